% MiniZinc fills `any` after it has typed the top-level types, and never inside a structure.
% dialect: minizinc
any: hives = 4;
list of any: loads = [2, 3];
array [1..hives] of int: queens; % error: cannot-infer; `hives`; extended
type Load = 0..loads[1]; % error: cannot-infer; `loads`
predicate busy(1..hives: hive); % error: cannot-infer
enum Hive = anon_enum(hives); % error: cannot-infer
int: copied = hives;
var 1..copied: chosen = let { var 1..hives: local } in local;
list of record(any: weight, int: age): jars = [(weight: 2, age: 1)];
int: heavy = jars[1].weight * 2; % error: cannot-infer; field
int: old = jars[1].age * 2;
