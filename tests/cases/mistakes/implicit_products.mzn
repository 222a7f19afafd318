% A number beside a name or a bracket is answered with `*`.
var 0..9: x;
constraint 3x <= 12; % error: syntax-error; needs its `*`
constraint 2(x + 1) > 4; % error: syntax-error; needs its `*`
constraint abs(0.5x) > 1; % error: syntax-error; needs its `*`
