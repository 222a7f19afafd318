% No written union holds both enums, so MiniZinc's rule stays, though the model is extended.
enum Tram = {Red, Blue};
enum Bus = {Local, Express};
any: (numbers, _) = ([Blue, Local], 0);
output ["\(numbers)\n"];
%= [2, 1]
