% A name between backquotes is an infix call, which binds tighter than `*`.
function string: times(string: s, int: n) = concat([s | _ in 1..n]);
int: lost = 1 `nothing` 2; % error: undefined-name; nothing
%? 3 `max` 4.5  =>  float
%? 1 `min` 2 `max` 3  =>  int
%? "ab" `times` 2 ++ "c"  =>  string
%? "ab" `times` 2 * 3  =>  reject
