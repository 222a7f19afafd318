% `[]` takes its element type from the other branch.
type Groups = list of set of int;
Groups: aliased = if false then [1..2] else [] endif;
%? if true then [] else [{0.5}] endif  =>  array [int] of set of float
%? if true then [] else [(1, "a")] endif  =>  array [int] of tuple(int, string)
%? if true then [] else [<>, 1] endif  =>  array [int] of opt int
%? if true then ([], 1) else ([true], 2) endif  =>  tuple(array [int] of bool, int)
%? if true then [[]] else [[1]] endif  =>  array [int] of array [int] of int
