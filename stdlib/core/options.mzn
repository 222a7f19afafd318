% Compiler version queries and the parameters that tune compilation.

%% stdlib/stdlib_language.mzn
/** The running compiler's version as one integer, for use in comparisons. */
function int: mzn_compiler_version() :: native;

/** Turns the integer version `v` into dotted `major.minor.patch` text. */
function string: mzn_version_to_string(int: v);

/** Assign an integer version to reject compilers older than it. */
opt int: mzn_min_version_required :: native;

/** Assign an integer version to reject compilers newer than it. */
opt int: mzn_max_version_required :: native;

/** Set to true to keep holes out of the variable domains in the FlatZinc. */
opt bool: mzn_opt_only_range_domains :: native;

/** The setting of `mzn_opt_only_range_domains`, or its default when unset. */
test mzn_check_only_range_domains();

/** Controls whether the FlatZinc carries `defines_var` annotations. */
opt bool: mzn_opt_annotate_defines_var :: native;

/** The setting of `mzn_opt_annotate_defines_var`, or its default when unset. */
test mzn_check_annotate_defines_var();

/** Controls whether the FlatZinc marks inferred domains with `computed_domain`. */
opt bool: mzn_opt_annotate_computed_domains :: native;

/** The setting of `mzn_opt_annotate_computed_domains`, or its default when unset. */
test mzn_check_annotate_computed_domains();

/** Set to true to drop everything wrapped in `symmetry_breaking_constraint`. */
opt bool: mzn_ignore_symmetry_breaking_constraints :: native;

/** The setting of `mzn_ignore_symmetry_breaking_constraints`, or its default when unset. */
test mzn_check_ignore_symmetry_breaking_constraints();

/** Set to true to drop everything wrapped in `redundant_constraint`. */
opt bool: mzn_ignore_redundant_constraints :: native;

/** The setting of `mzn_ignore_redundant_constraints`, or its default when unset. */
test mzn_check_ignore_redundant_constraints();

/** Unless set to false, the hidden value of an absent variable is pinned to 0. */
opt bool: mzn_absent_zero :: native;

/** The setting of `mzn_absent_zero`, or its default when unset. */
test mzn_check_absent_zero();

/** Set to false to stop `bool_clause` from being half-reified. */
opt bool: mzn_half_reify_clause :: native;

/** The setting of `mzn_half_reify_clause`, or its default when unset. */
test mzn_check_half_reify_clause();
