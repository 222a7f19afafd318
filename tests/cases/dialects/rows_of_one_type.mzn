% MiniZinc coerces nothing in the arrays inside an array.
% dialect: minizinc
any: same = [[1], [2, 3]];
any: mixed = [[1.5], [2]]; % error: no-common-type; extended
