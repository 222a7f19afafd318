% `any` and `_` are filled at any depth, and a written `var` or `opt` is kept.
% dialect: extended
enum Key = {Flat, Sharp};
var 1..3: bar;
array [_, _] of opt any: a = [| Flat: 0.5 | Sharp: 1 |];
record(var any: key, list of _: beats): b = (key: Flat, beats: [bar]);
tuple(float, set of any): c = (1, {Sharp});
%? a  =>  array [Key, int] of opt float
%? b  =>  record(array [int] of var int: beats, var Key: key)
%? c  =>  tuple(float, set of Key)
