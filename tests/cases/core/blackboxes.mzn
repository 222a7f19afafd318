% A black-box propagator names its code, has no body, and takes decisions in lists.
include "experimental/blackbox.mzn";
predicate good(int: k, list of var int: xs, list of var float: ys)
  :: minizinc_bounds_propagator :: blackbox_exec("tool");
predicate sourceless(list of var int: xs) % error: invalid-blackbox; where its code is
  :: minizinc_bounds_propagator;
predicate bodied(list of var int: xs) % error: invalid-blackbox; body
  :: minizinc_bounds_propagator :: blackbox_dll("lib") = true;
predicate scalar(var int: x) % error: invalid-blackbox; only as
  :: minizinc_bounds_propagator :: blackbox_dll("lib");
predicate doubled(list of var int: xs, list of var int: ys) % error: invalid-blackbox; at most
  :: minizinc_bounds_propagator :: blackbox_dll("lib");
