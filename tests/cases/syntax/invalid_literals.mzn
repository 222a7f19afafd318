% A literal that cannot be read is one error, and the next item is checked.
int: huge = 9223372036854775808; % error: invalid-literal; too large
int: huge_hex = 0x1FFFFFFFFFFFFFFFF; % error: invalid-literal; too large
float: vast = 1e999; % error: invalid-literal; too large
string: path = "C:\data"; % error: invalid-literal; escape
string: unclosed = "no end; % error: invalid-literal; not closed
int: after = 0.5; % error: type-mismatch
