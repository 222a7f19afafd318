% Global constraints that fit items into bins and shapes into space.

%% bin_packing.mzn
include "fzn_bin_packing.mzn";
include "fzn_bin_packing_reif.mzn";
include "fzn_bin_packing_opt.mzn";

predicate fzn_bin_packing(int: capacity, array [int] of var int: bin, array [int] of int: weight) :: native;

predicate fzn_bin_packing_opt(int: capacity, array [int] of var opt int: bin, array [int] of int: weight) :: native;

/** With item `i` placed in `bin[i]`, no bin holds more `weight` than `capacity`. */
predicate bin_packing(int: capacity, array [$$I] of var $$B: bin, array [$$I] of int: weight);
predicate bin_packing(int: capacity, array [$$I] of var opt $$B: bin, array [$$I] of int: weight);
define predicate bin_packing(int: capacity, array [$$I] of var opt $$B: bin, array [$$I] of int: weight) =
  assert(index_set(weight) = index_set(bin), "`weight` has the index set \(index_set(weight)), but `bin` has \(index_set(bin))")
  /\ forall(i in index_set(weight))(assert(weight[i] >= 0, "`weight` must not be negative, but holds \(weight[i]) at index \(i)"))
  /\ assert(capacity >= 0, "`capacity` must not be negative, but is \(capacity)");

%% bin_packing_capa.mzn
include "fzn_bin_packing_capa.mzn";
include "fzn_bin_packing_capa_reif.mzn";
include "fzn_bin_packing_capa_opt.mzn";

predicate fzn_bin_packing_capa(array [int] of int: capacity, array [int] of var int: bin, array [int] of int: weight) :: native;

predicate fzn_bin_packing_capa_opt(array [int] of int: capacity, array [int] of var opt int: bin, array [int] of int: weight) :: native;

/** With item `i` placed in `bin[i]`, no bin `b` holds more `weight` than `capacity[b]`. */
predicate bin_packing_capa(array [$$B] of int: capacity, array [$$I] of var $$B: bin, array [$$I] of int: weight);
predicate bin_packing_capa(array [$$B] of int: capacity, array [$$I] of var opt $$B: bin, array [$$I] of int: weight);
define predicate bin_packing_capa(array [$$B] of int: capacity, array [$$I] of var opt $$B: bin, array [$$I] of int: weight) =
  assert(index_set(weight) = index_set(bin), "`weight` has the index set \(index_set(weight)), but `bin` has \(index_set(bin))")
  /\ forall(i in index_set(weight))(assert(weight[i] >= 0, "`weight` must not be negative, but holds \(weight[i]) at index \(i)"))
  /\ forall(i in index_set(capacity))(assert(capacity[i] >= 0, "`capacity` must not be negative, but holds \(capacity[i]) at index \(i)"));

%% bin_packing_load.mzn
include "bin_packing_load_fn.mzn";
include "fzn_bin_packing_load.mzn";
include "fzn_bin_packing_load_opt.mzn";
include "fzn_bin_packing_load_reif.mzn";

predicate fzn_bin_packing_load(array [int] of var int: load, array [int] of var int: bin, array [int] of int: weight) :: native;

predicate fzn_bin_packing_load_opt(array [int] of var int: load, array [int] of var opt int: bin, array [int] of int: weight) :: native;

/** With item `i` placed in `bin[i]`, each bin `b` holds a `weight` of exactly `load[b]`. */
predicate bin_packing_load(array [$$B] of var int: load, array [$$I] of var $$B: bin, array [$$I] of int: weight);
predicate bin_packing_load(array [$$B] of var int: load, array [$$I] of var opt $$B: bin, array [$$I] of int: weight);
define predicate bin_packing_load(array [$$B] of var int: load, array [$$I] of var opt $$B: bin, array [$$I] of int: weight) =
  assert(index_set(weight) = index_set(bin), "`weight` has the index set \(index_set(weight)), but `bin` has \(index_set(bin))")
  /\ forall(i in index_set(weight))(assert(weight[i] >= 0, "`weight` must not be negative, but holds \(weight[i]) at index \(i)"));

%% bin_packing_load_fn.mzn
include "bin_packing_load.mzn";

/** The total `weight` in each bin when item `i` is placed in `bin[i]`. */
function array [$$B] of var int: bin_packing_load(array [$$I] of var $$B: bin, array [$$I] of int: weight);
function array [$$B] of var int: bin_packing_load(array [$$I] of var opt $$B: bin, array [$$I] of int: weight);
% The index set of the result depends on the bounds of `bin`, so it is left unknown.
define predicate bin_packing_load(array [$$I] of var opt $$B: bin, array [$$I] of int: weight) =
  assert(index_set(weight) = index_set(bin), "`weight` has the index set \(index_set(weight)), but `bin` has \(index_set(bin))")
  /\ forall(i in index_set(weight))(assert(weight[i] >= 0, "`weight` must not be negative, but holds \(weight[i]) at index \(i)"));

%% diffn.mzn
include "fzn_diffn.mzn";
include "fzn_diffn_reif.mzn";

predicate fzn_diffn(array [int] of var int: x, array [int] of var int: y, array [int] of var int: dx, array [int] of var int: dy) :: native;

/** Keeps apart the rectangles with corners (`x`, `y`) and sizes `dx` by `dy`, even those of no area. */
predicate diffn(array [$$E] of var int: x, array [$$E] of var int: y, array [$$E] of var int: dx, array [$$E] of var int: dy);
define predicate diffn(array [$$E] of var int: x, array [$$E] of var int: y, array [$$E] of var int: dx, array [$$E] of var int: dy) =
  assert(index_set(y) = index_set(x), "`y` has the index set \(index_set(y)), but `x` has \(index_set(x))")
  /\ assert(index_set(dx) = index_set(x), "`dx` has the index set \(index_set(dx)), but `x` has \(index_set(x))")
  /\ assert(index_set(dy) = index_set(x), "`dy` has the index set \(index_set(dy)), but `x` has \(index_set(x))");

%% diffn_k.mzn
include "fzn_diffn_k.mzn";
include "fzn_diffn_k_reif.mzn";

predicate fzn_diffn_k(array [int, int] of var int: box_posn, array [int, int] of var int: box_size) :: native;

/** Keeps apart boxes in any number of dimensions, each a row of `box_posn` and `box_size`. */
predicate diffn_k(array [$$E, $$F] of var int: box_posn, array [$$E, $$F] of var int: box_size);
define predicate diffn_k(array [$$E, $$F] of var int: box_posn, array [$$E, $$F] of var int: box_size) =
  assert(index_set_1of2(box_size) = index_set_1of2(box_posn) /\ index_set_2of2(box_size) = index_set_2of2(box_posn), "`box_size` has the index sets \(index_set_1of2(box_size)) and \(index_set_2of2(box_size)), but `box_posn` has \(index_set_1of2(box_posn)) and \(index_set_2of2(box_posn))");

%% diffn_nonstrict.mzn
include "fzn_diffn_nonstrict.mzn";
include "fzn_diffn_nonstrict_reif.mzn";

predicate fzn_diffn_nonstrict(array [int] of var int: x, array [int] of var int: y, array [int] of var int: dx, array [int] of var int: dy) :: native;

/** Like `diffn`, but a rectangle of no area may lie anywhere. */
predicate diffn_nonstrict(array [$$E] of var int: x, array [$$E] of var int: y, array [$$E] of var int: dx, array [$$E] of var int: dy);
define predicate diffn_nonstrict(array [$$E] of var int: x, array [$$E] of var int: y, array [$$E] of var int: dx, array [$$E] of var int: dy) =
  assert(index_set(y) = index_set(x), "`y` has the index set \(index_set(y)), but `x` has \(index_set(x))")
  /\ assert(index_set(dx) = index_set(x), "`dx` has the index set \(index_set(dx)), but `x` has \(index_set(x))")
  /\ assert(index_set(dy) = index_set(x), "`dy` has the index set \(index_set(dy)), but `x` has \(index_set(x))");

%% diffn_nonstrict_k.mzn
include "fzn_diffn_nonstrict_k.mzn";
include "fzn_diffn_nonstrict_k_reif.mzn";

predicate fzn_diffn_nonstrict_k(array [int, int] of var int: box_posn, array [int, int] of var int: box_size) :: native;

/** Like `diffn_k`, but a box of no volume may lie anywhere. */
predicate diffn_nonstrict_k(array [$$E, $$F] of var int: box_posn, array [$$E, $$F] of var int: box_size);
define predicate diffn_nonstrict_k(array [$$E, $$F] of var int: box_posn, array [$$E, $$F] of var int: box_size) =
  assert(index_set_1of2(box_size) = index_set_1of2(box_posn) /\ index_set_2of2(box_size) = index_set_2of2(box_posn), "`box_size` has the index sets \(index_set_1of2(box_size)) and \(index_set_2of2(box_size)), but `box_posn` has \(index_set_1of2(box_posn)) and \(index_set_2of2(box_posn))");

%% geost.mzn
include "fzn_geost.mzn";
include "fzn_geost_reif.mzn";
include "fzn_geost_bb.mzn";
include "fzn_geost_bb_reif.mzn";
include "fzn_geost_smallest_bb.mzn";
include "fzn_geost_smallest_bb_reif.mzn";
include "fzn_geost_nonoverlap_k.mzn";
include "fzn_geost_nonoverlap_k_reif.mzn";

predicate fzn_geost(int: k, array [int, int] of int: rect_size, array [int, int] of int: rect_offset, array [int] of set of int: shape, array [int, int] of var int: xs, array [int] of var int: kind) :: native;

predicate fzn_geost_bb(int: k, array [int, int] of int: rect_size, array [int, int] of int: rect_offset, array [int] of set of int: shape, array [int, int] of var int: xs, array [int] of var int: kind, array [int] of var int: lower_bound, array [int] of var int: upper_bound) :: native;

predicate fzn_geost_smallest_bb(int: k, array [int, int] of int: rect_size, array [int, int] of int: rect_offset, array [int] of set of int: shape, array [int, int] of var int: xs, array [int] of var int: kind, array [int] of var int: lower_bound, array [int] of var int: upper_bound) :: native;

predicate fzn_geost_nonoverlap_k(array [int] of var int: x1, array [int] of int: w1, array [int] of var int: x2, array [int] of int: w2) :: native;

/** Keeps apart objects placed at `xs`, each being the group of boxes in `shape` that `kind` selects. */
predicate geost(array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind);
predicate geost(int: k, array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind);
define predicate geost(array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind) =
  assert(index_set_1of2(rect_offset) = index_set_1of2(rect_size) /\ index_set_2of2(rect_offset) = index_set_2of2(rect_size), "`rect_offset` has the index sets \(index_set_1of2(rect_offset)) and \(index_set_2of2(rect_offset)), but `rect_size` has \(index_set_1of2(rect_size)) and \(index_set_2of2(rect_size))")
  /\ assert(index_set(kind) = index_set_1of2(xs), "`kind` has the index set \(index_set(kind)), but `xs` has the rows \(index_set_1of2(xs))")
  /\ assert(index_set_2of2(xs) = index_set_2of2(rect_size), "`xs` has the columns \(index_set_2of2(xs)), but `rect_size` has \(index_set_2of2(rect_size))")
  /\ forall(i in index_set(shape))(assert(shape[i] subset index_set_1of2(rect_size), "`shape` holds \(shape[i]) at index \(i), but `rect_size` has the rows \(index_set_1of2(rect_size))"))
  /\ forall(i in index_set(shape))(assert(card(shape[i]) > 0, "`shape` must not hold an empty set, but does at index \(i)"));
define predicate geost(int: k, array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind) =
  geost(rect_size, rect_offset, shape, xs, kind)
  /\ assert(k = card(index_set_2of2(rect_size)), "`k` is \(k), but `rect_size` has the columns \(index_set_2of2(rect_size))");

/** A `geost` whose objects all lie in the box from `lower_bound` to `upper_bound`. */
predicate geost_bb(array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind, array [$$K] of var int: lower_bound, array [$$K] of var int: upper_bound);
predicate geost_bb(int: k, array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind, array [$$K] of var int: lower_bound, array [$$K] of var int: upper_bound);
define predicate geost_bb(array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind, array [$$K] of var int: lower_bound, array [$$K] of var int: upper_bound) =
  geost(rect_size, rect_offset, shape, xs, kind)
  /\ assert(index_set(upper_bound) = index_set(lower_bound), "`upper_bound` has the index set \(index_set(upper_bound)), but `lower_bound` has \(index_set(lower_bound))");
define predicate geost_bb(int: k, array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind, array [$$K] of var int: lower_bound, array [$$K] of var int: upper_bound) =
  geost(k, rect_size, rect_offset, shape, xs, kind)
  /\ assert(index_set(upper_bound) = index_set(lower_bound), "`upper_bound` has the index set \(index_set(upper_bound)), but `lower_bound` has \(index_set(lower_bound))");

/** A `geost_bb` whose enclosing box fits the objects tightly on every side. */
predicate geost_smallest_bb(array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind, array [$$K] of var int: lower_bound, array [$$K] of var int: upper_bound);
predicate geost_smallest_bb(int: k, array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind, array [$$K] of var int: lower_bound, array [$$K] of var int: upper_bound);
define predicate geost_smallest_bb(array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind, array [$$K] of var int: lower_bound, array [$$K] of var int: upper_bound) =
  geost(rect_size, rect_offset, shape, xs, kind)
  /\ assert(index_set(upper_bound) = index_set(lower_bound), "`upper_bound` has the index set \(index_set(upper_bound)), but `lower_bound` has \(index_set(lower_bound))");
define predicate geost_smallest_bb(int: k, array [$$R, $$K] of int: rect_size, array [$$R, $$K] of int: rect_offset, array [$$S] of set of $$R: shape, array [$$O, $$K] of var int: xs, array [$$O] of var $$S: kind, array [$$K] of var int: lower_bound, array [$$K] of var int: upper_bound) =
  geost(k, rect_size, rect_offset, shape, xs, kind)
  /\ assert(index_set(upper_bound) = index_set(lower_bound), "`upper_bound` has the index set \(index_set(upper_bound)), but `lower_bound` has \(index_set(lower_bound))");

/** The box at `x1` of size `w1` and the box at `x2` of size `w2` are apart in some dimension. */
predicate geost_nonoverlap_k(array [$$K] of var int: x1, array [$$K] of int: w1, array [$$K] of var int: x2, array [$$K] of int: w2);
test geost_nonoverlap_k(array [$$K] of int: x1, array [$$K] of int: w1, array [$$K] of int: x2, array [$$K] of int: w2);
define predicate geost_nonoverlap_k(array [$$K] of var int: x1, array [$$K] of int: w1, array [$$K] of var int: x2, array [$$K] of int: w2) =
  assert(index_set(w1) = index_set(x1), "`w1` has the index set \(index_set(w1)), but `x1` has \(index_set(x1))")
  /\ assert(index_set(x2) = index_set(x1), "`x2` has the index set \(index_set(x2)), but `x1` has \(index_set(x1))")
  /\ assert(index_set(w2) = index_set(x1), "`w2` has the index set \(index_set(w2)), but `x1` has \(index_set(x1))");

%% knapsack.mzn
include "fzn_knapsack.mzn";
include "fzn_knapsack_reif.mzn";

predicate fzn_knapsack(array [int] of int: weight, array [int] of int: profit, array [int] of var int: xs, var int: total_weight, var int: total_profit) :: native;

/** Taking `xs[i]` copies of each item `i` adds up to `total_weight` and `total_profit`. */
predicate knapsack(array [$$I] of int: weight, array [$$I] of int: profit, array [$$I] of var int: xs, var int: total_weight, var int: total_profit);
define predicate knapsack(array [$$I] of int: weight, array [$$I] of int: profit, array [$$I] of var int: xs, var int: total_weight, var int: total_profit) =
  assert(index_set(profit) = index_set(weight), "`profit` has the index set \(index_set(profit)), but `weight` has \(index_set(weight))")
  /\ assert(index_set(xs) = index_set(weight), "`xs` has the index set \(index_set(xs)), but `weight` has \(index_set(weight))")
  /\ assert(length(weight) > 0, "`weight` must not be empty")
  /\ forall(i in index_set(weight))(assert(weight[i] >= 0, "`weight` must not be negative, but holds \(weight[i]) at index \(i)"))
  /\ forall(i in index_set(profit))(assert(profit[i] >= 0, "`profit` must not be negative, but holds \(profit[i]) at index \(i)"));
