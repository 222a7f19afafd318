% The Gecode in MiniZinc 2.10.0's WebAssembly build misreads a `set_in` that stays in the FlatZinc:
% it gains and loses solutions of plain models. Every run therefore gets these decompositions.
predicate set_in(var int: x, set of int: values) = set_in_reif(x, values, true);

predicate set_in_reif(var int: x, set of int: values, var bool: holds) =
  let { list of int: ends = set_to_ranges(values) } in
  holds <-> exists(i in 1..length(ends) div 2)(ends[2 * i - 1] <= x /\ x <= ends[2 * i]);
