% What mathematics and array libraries leave unsaid is spelt out.
enum Site = {Hill, Dale};
array [1..3] of var 0..9: xs;
array [1..3] of int: ws = [1, 2, 3];
array [1..2, 1..2] of var 0..1: on;
var 0..9: y;
constraint xs >= 0; % error: no-matching-overload; forall(i in xs); fix
constraint xs in 1..5; % error: no-matching-overload; fix
constraint y={1, 3}; % error: no-matching-overload; `in`; fix
constraint sum(xs * ws) < 9; % error: no-matching-overload; xs[i] * ws[i]; fix
constraint sum(on[1]) = 1; % error: invalid-access; , ..; fix
constraint on[1, 1] -> on[2, 2]; % error: no-matching-overload; > 0); fix
constraint not on[1, 2]; % error: no-matching-overload; fix
constraint exists(i in 1..2)(on[i, i]); % error: no-matching-overload; fix
constraint sum(i in 1..3, y) > 1; % error: undefined-name; own brackets; fix
constraint sum(y, i in 1..3) > 1; % error: undefined-name; fix
array [1..Site] of int: a; % error: no-matching-overload; a set already; fix
