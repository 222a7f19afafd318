% Array literals have one, two or three dimensions, and may end in a comma.
%? [1, 2, 3,]  =>  array [int] of int
%? [| 1, 2 | 3, 4.5 |]  =>  array [int, int] of float
%? [| 1, 2, | 3, 4, |]  =>  array [int, int] of int
%? [| |]  =>  array [int, int] of bot
%? [| |1, 2|3, 4|, |5, 6|7, 8| |]  =>  array [int, int, int] of int
%? [[1], [2, 3]]  =>  array [int] of array [int] of int
%? {1, 2,}  =>  set of int
