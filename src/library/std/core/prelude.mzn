% What is loaded before any model: the other names of `stdlib.mzn`, and the globals that need no include.

%! stdlib.mzn flatzinc_builtins.mzn output.mzn output/array2d_bool.mzn output/gantt.mzn
%! stdlib.mzn redefinitions-2.0.2.mzn redefinitions-2.0.mzn redefinitions-2.1.1.mzn redefinitions-2.1.mzn
%! stdlib.mzn redefinitions-2.2.1.mzn redefinitions-2.3.3.mzn redefinitions-2.5.2.mzn redefinitions-2.7.1.mzn
%! stdlib.mzn redefinitions.mzn solver_redefinitions.mzn stdlib/stdlib_ann.mzn stdlib/stdlib_array.mzn
%! stdlib.mzn stdlib/stdlib_coercion.mzn stdlib/stdlib_compare.mzn stdlib/stdlib_debug.mzn
%! stdlib.mzn stdlib/stdlib_enum.mzn stdlib/stdlib_internal.mzn stdlib/stdlib_ite.mzn
%! stdlib.mzn stdlib/stdlib_language.mzn stdlib/stdlib_logic.mzn stdlib/stdlib_math.mzn stdlib/stdlib_opt.mzn
%! stdlib.mzn stdlib/stdlib_random.mzn stdlib/stdlib_reflect.mzn stdlib/stdlib_set.mzn stdlib/stdlib_sort.mzn
%! stdlib.mzn stdlib/stdlib_string.mzn
include "count_eq.mzn";
include "count_fn.mzn";
include "count_geq.mzn";
include "count_gt.mzn";
include "count_leq.mzn";
include "count_lt.mzn";
include "count_neq.mzn";
include "lex_less.mzn";
include "lex_lesseq.mzn";
include "table.mzn";
include "fzn_array_int_union.mzn";
