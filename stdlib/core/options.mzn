%% stdlib/stdlib_language.mzn
function int: mzn_compiler_version() :: native;

function string: mzn_version_to_string(int: v);

opt int: mzn_min_version_required :: native;

opt int: mzn_max_version_required :: native;

opt bool: mzn_opt_only_range_domains :: native;

test mzn_check_only_range_domains();

opt bool: mzn_opt_annotate_defines_var :: native;

test mzn_check_annotate_defines_var();

opt bool: mzn_opt_annotate_computed_domains :: native;

test mzn_check_annotate_computed_domains();

opt bool: mzn_ignore_symmetry_breaking_constraints :: native;

test mzn_check_ignore_symmetry_breaking_constraints();

opt bool: mzn_ignore_redundant_constraints :: native;

test mzn_check_ignore_redundant_constraints();

opt bool: mzn_absent_zero :: native;

test mzn_check_absent_zero();

opt bool: mzn_half_reify_clause :: native;

test mzn_check_half_reify_clause();
