% Each of these has a type only if the operators bind as MiniZinc says.
%? 1 + 2..3 * 4  =>  set of int
%? 1..2 union 4..5  =>  set of int
%? 1 in 1..2 union {7}  =>  bool
%? 1 in {1} = true  =>  bool
%? "a" ++ "b" = "ab"  =>  bool
%? 1 < 2 /\ 2 < 3 -> 1 < 3  =>  bool
%? 7 div 2 / 3  =>  float
%? 7 / 2 div 3  =>  reject
%? -(1, 2.5).2  =>  float
%? not 1 = 2  =>  reject
