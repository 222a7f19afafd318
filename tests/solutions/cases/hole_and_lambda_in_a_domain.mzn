% MiniZinc cannot type `any` in a top-level domain, so lowering must not put one there.
any: (low, high) = (1, 2);
var low..(lambda (int: end) => let { any: (more, _) = (end + 1, 0) } in more)(high): seats;
solve maximize seats;
output ["\(seats)\n"];
%= 3
