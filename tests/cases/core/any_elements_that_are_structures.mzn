% `any` as an element takes a record or a tuple whole.
% dialect: extended
type Sack = record(float: kg, opt int: tag);
list of Sack: sacks = [(kg: 2.5, tag: <>)];
array [int] of any: copied = sacks;
array [_] of any: paired = [(s, 1) | s in copied];
var 0.0..sum(s in copied)(s.kg): carried;
%? copied  =>  array [int] of record(float: kg, opt int: tag)
%? paired[1].1.kg  =>  float
