% `div` and `mod` on floats are answered with `/`.
var 0.0..9.0: level;
float: a = 7.5 div 2; % error: no-matching-overload; divide floats
constraint abs(level mod 2) > 1; % error: no-matching-overload; are for integers
