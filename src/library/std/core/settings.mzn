% Parameters that steer the MiniZinc compiler, and its version.

%! stdlib.mzn

function int: mzn_compiler_version() :: primitive = 30000;
function string: mzn_version_to_string(int: v) = "\(v div 10000).\(v div 1000 mod 10).\(v mod 100)";
opt int: mzn_min_version_required;
opt int: mzn_max_version_required;
opt bool: mzn_opt_only_range_domains;
test mzn_check_only_range_domains() = false;
opt bool: mzn_opt_annotate_defines_var;
test mzn_check_annotate_defines_var() = true;
opt bool: mzn_opt_annotate_computed_domains;
test mzn_check_annotate_computed_domains() = false;
opt bool: mzn_ignore_symmetry_breaking_constraints;
test mzn_check_ignore_symmetry_breaking_constraints() = false;
opt bool: mzn_ignore_redundant_constraints;
test mzn_check_ignore_redundant_constraints() = false;
opt bool: mzn_absent_zero;
test mzn_check_absent_zero() = true;
opt bool: mzn_half_reify_clause;
test mzn_check_half_reify_clause() = true;
