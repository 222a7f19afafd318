% A comment of another language is replaced by `%`.
int: a = 1;
// the width % error: syntax-error; fix
int: b = 2;
# the height % error: syntax-error; fix
int: c = a + b;
