% Mathematical symbols stand for their operators.
var bool: lit;
var set of 1..4: rooms;
%? lit ∧ ¬lit ∨ lit  =>  var bool
%? (lit → lit) ↔ (lit ← lit)  =>  var bool
%? [1 ≤ 2, 1 ≥ 2, 1 ≠ 2]  =>  array [int] of bool
%? 2 ∈ rooms  =>  var bool
%? [rooms ⊆ 1..3, rooms ⊇ {1}]  =>  array [int] of var bool
%? rooms ∪ {1} ∩ {2}  =>  var set of int
%? [i | i ∈ 1..3]  =>  array [int] of int
