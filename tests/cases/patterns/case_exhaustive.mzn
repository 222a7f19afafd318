% These arms cover their types.
% dialect: extended
enum Hand = {Left, Right};
enum Part = {Tacet} ++ Play(Hand);
opt Hand: lead;
int: a = case Tacet of Play(Left) => 1, Tacet => 2, Play(Right) => 3 endcase;
int: b = case lead of <> => 0, Left => 1, Right => 2 endcase;
int: c = case (true, Left) of (true, _) => 1, (_, Left) => 2, (false, Right) => 3 endcase;
int: d = case (on: true, n: 1) of (on: true) => 1, (on: false, n: n) => n endcase;
