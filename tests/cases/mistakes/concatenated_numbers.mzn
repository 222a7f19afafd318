% `++` on numbers is answered with `+`.
var 0..9: x;
int: a = 1 ++ 2; % error: no-matching-overload; added with `+`
constraint abs(x ++ 0.5) > 1; % error: no-matching-overload; added with `+`
