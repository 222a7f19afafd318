% An arm that those above it cover is a warning.
% dialect: extended
enum Hand = {Left, Right};
int: a = case Left of Left => 1, Right => 2, _ => 3 endcase; % warning: unreachable-arm
int: b = case 1 of 5 => 1, 5 => 2, _ => 3 endcase; % warning: unreachable-arm
int: c = case Left of other => 1, Right => 2 endcase; % warning: unreachable-arm; matches everything
int: d = case (true, 1) of (_, _) => 1, (true, 2) => 2 endcase; % warning: unreachable-arm
