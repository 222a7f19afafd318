% A declaration whose value is broken still has its type.
string: title = "a" ++ ; % error: syntax-error
int: pages = title; % error: type-mismatch
