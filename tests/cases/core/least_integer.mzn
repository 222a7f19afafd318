% The least integer can be written, though its magnitude cannot.
type Deep = -9223372036854775808..0;
opt int: a = -9223372036854775808;
tuple(int, int): b = (-9223372036854775808, 9223372036854775807);
list of int: c = [0, -9223372036854775808];
int: d = -9223372036854775809; % error: invalid-literal
