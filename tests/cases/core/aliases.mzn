% An alias stands for its type, takes modifiers, and is no value.
Point: origin = (x: 0, y: 0);
type Point = record(Coordinate: x, Coordinate: y);
type Coordinate = -5..5;
type Path = list of Point;
type Choice = var bool;
var Point: target;
opt Coordinate: offset;
par Choice: settled = true;
Path: path = [origin];
any: misused = Point; % error: type-as-value
%? target  =>  record(var int: x, var int: y)
%? (offset, settled)  =>  tuple(opt int, bool)
%? path  =>  array [int] of record(int: x, int: y)
