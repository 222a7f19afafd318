% A string that is joined to a list is put in brackets.
output ["a"] ++ "\n"; % error: no-matching-overload; make the string a list; fix
output "head" ++ [show(i) | i in 1..2]; % error: no-matching-overload; fix
string: a = concat(["a"] ++ "b"); % error: no-matching-overload; fix
