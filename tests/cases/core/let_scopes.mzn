% A local name is seen after its declaration, inside the `let`, and may hide another.
string: tag = "outer";
int: a = let { int: tag = 1 } in tag + 1;
int: b = let { int: p = later; int: later = 1 } in p; % error: undefined-name
int: c = (let { int: inner = 1 } in inner) + inner; % error: undefined-name
int: d = let { int: twin = 1; int: twin = 2 } in twin; % error: duplicate-name
int: e = sum(step in 1..3)(step) + step; % error: undefined-name
