% Every operator parses in its plain form.
%? (true <-> false) xor (true -> false) \/ (true <- false) /\ not false  =>  bool
%? [1 < 2, 1 <= 2, 1 > 2, 1 >= 2, 1 = 2, 1 == 2, 1 != 2]  =>  array [int] of bool
%? [1 in {1}, {1} subset {2}, {1} superset {2}]  =>  array [int] of bool
%? {1} union {2} diff {3} symdiff {4} intersect {5}  =>  set of int
%? +1 + 2 - -3 * 4 div 5 mod 6 ^ 7  =>  int
%? 1 / 2  =>  float
%? [1] ++ [2] ++ [3]  =>  array [int] of int
%? <> default 3  =>  int
