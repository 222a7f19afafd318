% `<>` joins with a par set, wherever the two meet.
type Slots = opt set of int;
list of Slots: aliased = [{8}, <>, 1..2];
%? [<>, {3}]  =>  array [int] of opt set of int
%? [(<>, 1), ({3}, 2)]  =>  array [int] of tuple(opt set of int, int)
%? if true then <> else 1..2 endif  =>  opt set of int
%? [| <>, {} | {3}, <> |]  =>  array [int, int] of opt set of int
