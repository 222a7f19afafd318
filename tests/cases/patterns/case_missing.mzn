% The error shows a value that no arm matches.
% dialect: extended
enum Hand = {Left, Right};
enum Part = {Tacet} ++ Play(Hand);
enum FromData;
opt Hand: lead;
1..2: small;
int: a = case Left of Left => 1 endcase; % error: missing-case; `Right`
int: b = case Tacet of Tacet => 1, Play(Right) => 2 endcase; % error: missing-case; Play(Left)
int: c = case lead of Left => 1, Right => 2 endcase; % error: missing-case; <>
int: d = case (true, Left) of (true, _) => 1, (_, Left) => 2 endcase; % error: missing-case; (false, Right)
int: e = case (on: true) of (on: true) => 1 endcase; % error: missing-case; on: false
int: f = case small of 1 => 1, 2 => 2 endcase; % error: missing-case; whatever the domain
