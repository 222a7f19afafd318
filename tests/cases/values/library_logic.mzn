% Comparisons and connectives, with absent and unknown operands.
% values
opt bool: none = <>;
var bool: open;
array [0..1] of var 1..3: pair;

array [int] of tuple(string, string): rows = [
  (show([none < false, none = false, none -> false, none \/ false]), "[true, false, true, false]"),
  (show([fix(open /\ false), fix(exists([open, true]))]), "[false, true]"),
  (show([{1, 4} < {2}, (1, 5) < (2, 0), lex_less([1, 2], [1, 2, 0])]), "[true, true, true]"),
  (show([xorall([true, true]), iffall([true, true]), clause([false], [true]), xorall([none])]), "[false, true, false, true]"),
];
constraint forall(r in rows)(assert(r.1 = r.2, "\(r.1) is not \(r.2)"));
% An unknown value would pass above, and would keep this from failing.
constraint assert(exists(r in rows)(r.1 != r.2), "all are known"); % error: assertion-failed

constraint pair = [1, 2]; % error: index-set-mismatch
constraint [1, 2] < [1, 2, 3]; % error: index-set-mismatch
constraint assert(not fix(forall([open, true])), "it is not known");
