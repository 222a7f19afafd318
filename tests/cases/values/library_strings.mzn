% Text.
% values
enum Tide = {Low, High};

array [int] of tuple(string, string): rows = [
  (show(show_int(4, 12) ++ show_int(-3, 5) ++ show_float(5, 1, 2.26) = "  125    2.3"), "true"),
  (show(join("-", string_split("a b c", " ")) ++ concat(["d", "e"]) = "a-b-cde"), "true"),
  (show(string_length("naïve")), "5"),
  (show(showJSON((at: High, rows: [| 1 | 2 |])) = "{\"at\": {\"e\":\"High\"}, \"rows\": [[1], [2]]}"), "true"),
  (show(trace("unseen", 3)), "3"),
];
constraint forall(r in rows)(assert(r.1 = r.2, "\(r.1) is not \(r.2)"));
% An unknown value would pass above, and would keep this from failing.
constraint assert(exists(r in rows)(r.1 != r.2), "all are known"); % error: assertion-failed
enum City = {'New York'};
constraint assert(show(['New York']) = "[New York]" /\ showDzn('New York') = "'New York'", "quotes");
