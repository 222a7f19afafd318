% dialect: extended
% values
enum Shift = {Early, Night};
enum Leave = {Rest};
enum Ward = {North, South};
type Duty = Shift | Leave;
var Duty: duty;
var (Leave | 1..2): level;
var (Leave | int): unbounded; % error: invalid-inst
array [Shift] of int: hours = [8, 10];
%? [Rest, Night]  =>  array [int] of (Leave | Shift)
%? [Rest, North]  =>  array [int] of int
%? level + 1  =>  reject
%? if level isa int then level + 1 else 0 endif  =>  var int
%? case level of Duty: away => away, _ => Rest endcase  =>  var Leave
%? case duty of Rest => 0, shift => hours[shift] endcase  =>  var int
