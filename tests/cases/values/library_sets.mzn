% Ranges, sets and enums.
% values
enum Tide = {Low, Rising, High};

array [int] of tuple(string, string): rows = [
  (show([1<..4, 1..<4, 1..5 diff {2, 3}, {1, 2} symdiff {2, 3}]), "[2..4, 1..3, {1,4,5}, {1,3}]"),
  (show(card(1..1000000000000000000)), "1000000000000000000"),
  (show([array_union([{1}, {3}]), array_intersect([1..4, 3..9])]), "[{1,3}, 3..4]"),
  (show((0.0..2.0 intersect 1.0..3.0, {0.5, 1.5})), "(1.0..2.0, {0.5,1.5})"),
  (show([enum_next(Low), enum_prev(Tide, High), to_enum(Tide, 3)]), "[Rising, Rising, High]"),
  (show(enum_of(Low)), "{Low, Rising, High}"),
];
constraint forall(r in rows)(assert(r.1 = r.2, "\(r.1) is not \(r.2)"));
% An unknown value would pass above, and would keep this from failing.
constraint assert(exists(r in rows)(r.1 != r.2), "all are known"); % error: assertion-failed

Tide: after = enum_next(High); % error: index-out-of-range
Tide: fourth = to_enum(Tide, 4); % error: index-out-of-range
int: top = max(1..0); % error: undefined-result
