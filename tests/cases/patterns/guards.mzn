% dialect: extended
% An arm with a guard covers nothing, and an arm `<>` leaves the names below it present.
opt int: cap;
var 0..9: load;
int | string: tag;
int: a = case true of true where cap > 1 => 1, false => 0 endcase; % error: missing-case; `true`
int: b = case 1 of _ => 0, n where n > 1 => 1 endcase; % warning: unreachable-arm
int: c = case 1 of n where "yes" => 1, _ => 0 endcase; % error: type-mismatch
%? case 1 of n where n > 1 => 1, n where n < 0 => 2, _ => 0 endcase  =>  int
%? case 1 of n where n > load => 1, _ => 0 endcase  =>  var int
%? case 1 of n where n > load => "over", _ => "" endcase  =>  reject var-choice
%? case tag of t where t isa int => t + 1, _ => 0 endcase  =>  int
%? case cap of <> => 0, n => n endcase  =>  int
%? case cap of <> where false => 0, n => n endcase  =>  opt int
%? case (cap, cap) of (<>, _) => 0, (_, <>) => 0, (m, n) => if true then m else n endif endcase  =>  int
%? case (cap, cap) of (<>, <>) => 0, (m, _) => m endcase  =>  opt int
