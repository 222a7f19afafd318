% Global constraints that keep two views of the same decision in step.

%% int_set_channel.mzn
include "fzn_int_set_channel.mzn";
include "fzn_int_set_channel_reif.mzn";

predicate fzn_int_set_channel(array [int] of var int: ints, array [int] of var set of int: sets) :: native;

/** Makes `ints[i]` equal `j` exactly when `sets[j]` contains `i`. */
predicate int_set_channel(array [$$I] of var $$J: ints, array [$$J] of var set of $$I: sets);

%% inverse.mzn
include "fzn_inverse.mzn";
include "fzn_inverse_opt.mzn";
include "fzn_inverse_reif.mzn";
include "analyse_all_different.mzn";

predicate fzn_inverse(array [int] of var int: f, array [int] of var int: invf) :: native;

predicate fzn_inverse_opt(array [int] of var opt int: f, array [int] of var opt int: invf) :: native;

/** Makes `f[i]` equal `j` exactly when `invf[j]` equals `i`. */
predicate inverse(array [$$X] of var $$Y: f, array [$$Y] of var $$X: invf);
predicate inverse(array [$$X] of var opt $$Y: f, array [$$Y] of var opt $$X: invf);

%% inverse_fn.mzn
include "inverse.mzn";

/** The array that undoes `f`: it holds `i` at position `f[i]`. */
function array [$$E] of var $$F: inverse(array [$$F] of var $$E: f);
function array [$$E] of var opt $$F: inverse(array [$$F] of var opt $$E: f);
function array [$$E] of $$F: inverse(array [$$F] of $$E: f) :: native;
define function array [$$E] of $$F: inverse(array [$$F] of $$E: f) = [f[i]: i | i in index_set(f)];

%% inverse_in_range.mzn
include "fzn_inverse_in_range.mzn";
include "fzn_inverse_in_range_reif.mzn";

predicate fzn_inverse_in_range(array [int] of var int: xs, array [int] of var int: ys) :: native;

/** Whenever an element of `xs` or `ys` is a valid index of the other array, that entry points back. */
predicate inverse_in_range(array [$$A] of var $$B: xs, array [$$B] of var $$A: ys);

%% inverse_set.mzn
include "fzn_inverse_set.mzn";
include "fzn_inverse_set_reif.mzn";

predicate fzn_inverse_set(array [int] of var set of int: f, array [int] of var set of int: invf) :: native;

/** Makes `f[i]` contain `j` exactly when `invf[j]` contains `i`. */
predicate inverse_set(array [$$X] of var set of $$Y: f, array [$$Y] of var set of $$X: invf);

%% link_set_to_booleans.mzn
include "fzn_link_set_to_booleans.mzn";
include "fzn_link_set_to_booleans_reif.mzn";

predicate fzn_link_set_to_booleans(var set of int: s, array [int] of var bool: bs) :: native;

/** Makes `bs[i]` true exactly when `s` contains `i`. */
predicate link_set_to_booleans(var set of $$E: s, array [$$E] of var bool: bs);
define predicate link_set_to_booleans(var set of $$E: s, array [$$E] of var bool: bs) =
  assert(ub(s) subset index_set(bs), "`s` is \(ub(s)), which reaches outside \(index_set(bs)), the index set of `bs`");
