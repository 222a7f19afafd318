% A `case` has the join of its arms, and is var if its scrutinee is.
% dialect: extended
enum Note = {Rest} ++ Pitch(1..12);
var Note: played;
any: a = case 1 of 0 => 1, _ => "many" endcase; % error: no-common-type; arms
any: b = case played of Rest => "-", _ => "o" endcase; % error: var-choice; `case`
any: c = case Rest of Pitch(step) => 1, _ => step endcase; % error: undefined-name
%? case Rest of Rest => <>, Pitch(p) => p / 2 endcase  =>  opt float
%? case played of Rest => 0, Pitch(_) => 1 endcase  =>  var int
%? case -1 of -1 => "down", n => show(n), endcase  =>  string
%? case "f" of "p" => 0.5, _ => 2 endcase  =>  float
%? 1 + case true of true => case 1 of _ => 2 endcase, false => 3 endcase  =>  int
