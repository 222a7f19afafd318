% An `if` has any number of `elseif` arms, and is an operand like any other.
%? if true then 1 elseif false then 2 elseif true then 3 else 4.5 endif  =>  float
%? 1 + if true then 1 else 2 endif * 3  =>  int
%? if true then if false then "a" else "b" endif else "c" endif  =>  string
%? if true then [1] else [2] endif[1]  =>  int
