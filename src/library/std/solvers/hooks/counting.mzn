% The predicates that a solver overrides to implement the counting globals.

%! fzn_among.mzn
predicate fzn_among(var int: n, array[int] of var int: xs, set of int: values) = among(n, xs, values);

%! fzn_among_reif.mzn
predicate fzn_among_reif(var int: n, array[int] of var int: xs, set of int: values, var bool: b) =
  b <-> among(n, xs, values);

%! fzn_at_least_int.mzn fzn_at_least_int_reif.mzn fzn_at_least_set.mzn fzn_at_least_set_reif.mzn
include "count_fn.mzn";
predicate fzn_at_least_int(int: n, array[int] of var int: xs, int: value) = at_least(n, xs, value);
predicate fzn_at_least_int_reif(int: n, array[int] of var int: xs, int: value, var bool: b) =
  b <-> at_least(n, xs, value);
predicate fzn_at_least_set(int: n, array[int] of var set of int: xs, set of int: value) =
  at_least(n, xs, value);
predicate fzn_at_least_set_reif(int: n, array[int] of var set of int: xs, set of int: value, var bool: b) =
  b <-> at_least(n, xs, value);

%! fzn_at_most_int.mzn fzn_at_most_int_reif.mzn fzn_at_most_set.mzn fzn_at_most_set_reif.mzn
include "count_fn.mzn";
predicate fzn_at_most_int(int: n, array[int] of var int: xs, int: value) = at_most(n, xs, value);
predicate fzn_at_most_int_reif(int: n, array[int] of var int: xs, int: value, var bool: b) =
  b <-> at_most(n, xs, value);
predicate fzn_at_most_set(int: n, array[int] of var set of int: xs, set of int: value) =
  at_most(n, xs, value);
predicate fzn_at_most_set_reif(int: n, array[int] of var set of int: xs, set of int: value, var bool: b) =
  b <-> at_most(n, xs, value);

%! fzn_count_eq.mzn fzn_count_eq_bool.mzn fzn_count_eq_bool_par.mzn fzn_count_eq_bool_par_reif.mzn
%! fzn_count_eq.mzn fzn_count_eq_bool_reif.mzn fzn_count_eq_float.mzn fzn_count_eq_float_par.mzn
%! fzn_count_eq.mzn fzn_count_eq_float_par_reif.mzn fzn_count_eq_float_reif.mzn fzn_count_eq_par.mzn
%! fzn_count_eq.mzn fzn_count_eq_par_reif.mzn fzn_count_eq_reif.mzn fzn_count_eq_set.mzn
%! fzn_count_eq.mzn fzn_count_eq_set_par.mzn fzn_count_eq_set_par_reif.mzn fzn_count_eq_set_reif.mzn
%! fzn_count_eq.mzn fzn_count_geq.mzn fzn_count_geq_bool.mzn fzn_count_geq_bool_par.mzn
%! fzn_count_eq.mzn fzn_count_geq_bool_par_reif.mzn fzn_count_geq_bool_reif.mzn fzn_count_geq_float.mzn
%! fzn_count_eq.mzn fzn_count_geq_float_par.mzn fzn_count_geq_float_par_reif.mzn fzn_count_geq_float_reif.mzn
%! fzn_count_eq.mzn fzn_count_geq_par.mzn fzn_count_geq_par_reif.mzn fzn_count_geq_reif.mzn
%! fzn_count_eq.mzn fzn_count_geq_set.mzn fzn_count_geq_set_par.mzn fzn_count_geq_set_par_reif.mzn
%! fzn_count_eq.mzn fzn_count_geq_set_reif.mzn fzn_count_gt.mzn fzn_count_gt_bool.mzn
%! fzn_count_eq.mzn fzn_count_gt_bool_par.mzn fzn_count_gt_bool_par_reif.mzn fzn_count_gt_bool_reif.mzn
%! fzn_count_eq.mzn fzn_count_gt_float.mzn fzn_count_gt_float_par.mzn fzn_count_gt_float_par_reif.mzn
%! fzn_count_eq.mzn fzn_count_gt_float_reif.mzn fzn_count_gt_par.mzn fzn_count_gt_par_reif.mzn
%! fzn_count_eq.mzn fzn_count_gt_reif.mzn fzn_count_gt_set.mzn fzn_count_gt_set_par.mzn
%! fzn_count_eq.mzn fzn_count_gt_set_par_reif.mzn fzn_count_gt_set_reif.mzn fzn_count_leq.mzn
%! fzn_count_eq.mzn fzn_count_leq_bool.mzn fzn_count_leq_bool_par.mzn fzn_count_leq_bool_par_reif.mzn
%! fzn_count_eq.mzn fzn_count_leq_bool_reif.mzn fzn_count_leq_float.mzn fzn_count_leq_float_par.mzn
%! fzn_count_eq.mzn fzn_count_leq_float_par_reif.mzn fzn_count_leq_float_reif.mzn fzn_count_leq_par.mzn
%! fzn_count_eq.mzn fzn_count_leq_par_reif.mzn fzn_count_leq_reif.mzn fzn_count_leq_set.mzn
%! fzn_count_eq.mzn fzn_count_leq_set_par.mzn fzn_count_leq_set_par_reif.mzn fzn_count_leq_set_reif.mzn
%! fzn_count_eq.mzn fzn_count_lt.mzn fzn_count_lt_bool.mzn fzn_count_lt_bool_par.mzn
%! fzn_count_eq.mzn fzn_count_lt_bool_par_reif.mzn fzn_count_lt_bool_reif.mzn fzn_count_lt_float.mzn
%! fzn_count_eq.mzn fzn_count_lt_float_par.mzn fzn_count_lt_float_par_reif.mzn fzn_count_lt_float_reif.mzn
%! fzn_count_eq.mzn fzn_count_lt_par.mzn fzn_count_lt_par_reif.mzn fzn_count_lt_reif.mzn fzn_count_lt_set.mzn
%! fzn_count_eq.mzn fzn_count_lt_set_par.mzn fzn_count_lt_set_par_reif.mzn fzn_count_lt_set_reif.mzn
%! fzn_count_eq.mzn fzn_count_neq.mzn fzn_count_neq_bool.mzn fzn_count_neq_bool_par.mzn
%! fzn_count_eq.mzn fzn_count_neq_bool_par_reif.mzn fzn_count_neq_bool_reif.mzn fzn_count_neq_float.mzn
%! fzn_count_eq.mzn fzn_count_neq_float_par.mzn fzn_count_neq_float_par_reif.mzn fzn_count_neq_float_reif.mzn
%! fzn_count_eq.mzn fzn_count_neq_par.mzn fzn_count_neq_par_reif.mzn fzn_count_neq_reif.mzn
%! fzn_count_eq.mzn fzn_count_neq_set.mzn fzn_count_neq_set_par.mzn fzn_count_neq_set_par_reif.mzn
%! fzn_count_eq.mzn fzn_count_neq_set_reif.mzn
include "count_fn.mzn";
predicate fzn_count_eq(array[int] of var int: xs, var int: value, var int: n) = count_eq(xs, value, n);
predicate fzn_count_eq_bool(array[int] of var bool: xs, var bool: value, var int: n) = count_eq(xs, value, n);
predicate fzn_count_eq_bool_par(array[int] of var bool: xs, bool: value, int: n) = count_eq(xs, value, n);
predicate fzn_count_eq_bool_par_reif(array[int] of var bool: xs, bool: value, int: n, var bool: b) =
  b <-> count_eq(xs, value, n);
predicate fzn_count_eq_bool_reif(array[int] of var bool: xs, var bool: value, var int: n, var bool: b) =
  b <-> count_eq(xs, value, n);
predicate fzn_count_eq_float(array[int] of var float: xs, var float: value, var int: n) =
  count_eq(xs, value, n);
predicate fzn_count_eq_float_par(array[int] of var float: xs, float: value, int: n) = count_eq(xs, value, n);
predicate fzn_count_eq_float_par_reif(array[int] of var float: xs, float: value, int: n, var bool: b) =
  b <-> count_eq(xs, value, n);
predicate fzn_count_eq_float_reif(array[int] of var float: xs, var float: value, var int: n, var bool: b) =
  b <-> count_eq(xs, value, n);
predicate fzn_count_eq_par(array[int] of var int: xs, int: value, int: n) = count_eq(xs, value, n);
predicate fzn_count_eq_par_reif(array[int] of var int: xs, int: value, int: n, var bool: b) =
  b <-> count_eq(xs, value, n);
predicate fzn_count_eq_reif(array[int] of var int: xs, var int: value, var int: n, var bool: b) =
  b <-> count_eq(xs, value, n);
predicate fzn_count_eq_set(array[int] of var set of int: xs, var set of int: value, var int: n) =
  count_eq(xs, value, n);
predicate fzn_count_eq_set_par(array[int] of var set of int: xs, set of int: value, int: n) =
  count_eq(xs, value, n);
predicate fzn_count_eq_set_par_reif(
  array[int] of var set of int: xs, set of int: value, int: n, var bool: b
) =
  b <-> count_eq(xs, value, n);
predicate fzn_count_eq_set_reif(
  array[int] of var set of int: xs, var set of int: value, var int: n, var bool: b
) = b <-> count_eq(xs, value, n);
predicate fzn_count_geq(array[int] of var int: xs, var int: value, var int: n) = count_geq(xs, value, n);
predicate fzn_count_geq_bool(array[int] of var bool: xs, var bool: value, var int: n) =
  count_geq(xs, value, n);
predicate fzn_count_geq_bool_par(array[int] of var bool: xs, bool: value, int: n) = count_geq(xs, value, n);
predicate fzn_count_geq_bool_par_reif(array[int] of var bool: xs, bool: value, int: n, var bool: b) =
  b <-> count_geq(xs, value, n);
predicate fzn_count_geq_bool_reif(array[int] of var bool: xs, var bool: value, var int: n, var bool: b) =
  b <-> count_geq(xs, value, n);
predicate fzn_count_geq_float(array[int] of var float: xs, var float: value, var int: n) =
  count_geq(xs, value, n);
predicate fzn_count_geq_float_par(array[int] of var float: xs, float: value, int: n) =
  count_geq(xs, value, n);
predicate fzn_count_geq_float_par_reif(array[int] of var float: xs, float: value, int: n, var bool: b) =
  b <-> count_geq(xs, value, n);
predicate fzn_count_geq_float_reif(array[int] of var float: xs, var float: value, var int: n, var bool: b) =
  b <-> count_geq(xs, value, n);
predicate fzn_count_geq_par(array[int] of var int: xs, int: value, int: n) = count_geq(xs, value, n);
predicate fzn_count_geq_par_reif(array[int] of var int: xs, int: value, int: n, var bool: b) =
  b <-> count_geq(xs, value, n);
predicate fzn_count_geq_reif(array[int] of var int: xs, var int: value, var int: n, var bool: b) =
  b <-> count_geq(xs, value, n);
predicate fzn_count_geq_set(array[int] of var set of int: xs, var set of int: value, var int: n) =
  count_geq(xs, value, n);
predicate fzn_count_geq_set_par(array[int] of var set of int: xs, set of int: value, int: n) =
  count_geq(xs, value, n);
predicate fzn_count_geq_set_par_reif(
  array[int] of var set of int: xs, set of int: value, int: n, var bool: b
) = b <-> count_geq(xs, value, n);
predicate fzn_count_geq_set_reif(
  array[int] of var set of int: xs, var set of int: value, var int: n, var bool: b
) = b <-> count_geq(xs, value, n);
predicate fzn_count_gt(array[int] of var int: xs, var int: value, var int: n) = count_gt(xs, value, n);
predicate fzn_count_gt_bool(array[int] of var bool: xs, var bool: value, var int: n) = count_gt(xs, value, n);
predicate fzn_count_gt_bool_par(array[int] of var bool: xs, bool: value, int: n) = count_gt(xs, value, n);
predicate fzn_count_gt_bool_par_reif(array[int] of var bool: xs, bool: value, int: n, var bool: b) =
  b <-> count_gt(xs, value, n);
predicate fzn_count_gt_bool_reif(array[int] of var bool: xs, var bool: value, var int: n, var bool: b) =
  b <-> count_gt(xs, value, n);
predicate fzn_count_gt_float(array[int] of var float: xs, var float: value, var int: n) =
  count_gt(xs, value, n);
predicate fzn_count_gt_float_par(array[int] of var float: xs, float: value, int: n) = count_gt(xs, value, n);
predicate fzn_count_gt_float_par_reif(array[int] of var float: xs, float: value, int: n, var bool: b) =
  b <-> count_gt(xs, value, n);
predicate fzn_count_gt_float_reif(array[int] of var float: xs, var float: value, var int: n, var bool: b) =
  b <-> count_gt(xs, value, n);
predicate fzn_count_gt_par(array[int] of var int: xs, int: value, int: n) = count_gt(xs, value, n);
predicate fzn_count_gt_par_reif(array[int] of var int: xs, int: value, int: n, var bool: b) =
  b <-> count_gt(xs, value, n);
predicate fzn_count_gt_reif(array[int] of var int: xs, var int: value, var int: n, var bool: b) =
  b <-> count_gt(xs, value, n);
predicate fzn_count_gt_set(array[int] of var set of int: xs, var set of int: value, var int: n) =
  count_gt(xs, value, n);
predicate fzn_count_gt_set_par(array[int] of var set of int: xs, set of int: value, int: n) =
  count_gt(xs, value, n);
predicate fzn_count_gt_set_par_reif(
  array[int] of var set of int: xs, set of int: value, int: n, var bool: b
) =
  b <-> count_gt(xs, value, n);
predicate fzn_count_gt_set_reif(
  array[int] of var set of int: xs, var set of int: value, var int: n, var bool: b
) = b <-> count_gt(xs, value, n);
predicate fzn_count_leq(array[int] of var int: xs, var int: value, var int: n) = count_leq(xs, value, n);
predicate fzn_count_leq_bool(array[int] of var bool: xs, var bool: value, var int: n) =
  count_leq(xs, value, n);
predicate fzn_count_leq_bool_par(array[int] of var bool: xs, bool: value, int: n) = count_leq(xs, value, n);
predicate fzn_count_leq_bool_par_reif(array[int] of var bool: xs, bool: value, int: n, var bool: b) =
  b <-> count_leq(xs, value, n);
predicate fzn_count_leq_bool_reif(array[int] of var bool: xs, var bool: value, var int: n, var bool: b) =
  b <-> count_leq(xs, value, n);
predicate fzn_count_leq_float(array[int] of var float: xs, var float: value, var int: n) =
  count_leq(xs, value, n);
predicate fzn_count_leq_float_par(array[int] of var float: xs, float: value, int: n) =
  count_leq(xs, value, n);
predicate fzn_count_leq_float_par_reif(array[int] of var float: xs, float: value, int: n, var bool: b) =
  b <-> count_leq(xs, value, n);
predicate fzn_count_leq_float_reif(array[int] of var float: xs, var float: value, var int: n, var bool: b) =
  b <-> count_leq(xs, value, n);
predicate fzn_count_leq_par(array[int] of var int: xs, int: value, int: n) = count_leq(xs, value, n);
predicate fzn_count_leq_par_reif(array[int] of var int: xs, int: value, int: n, var bool: b) =
  b <-> count_leq(xs, value, n);
predicate fzn_count_leq_reif(array[int] of var int: xs, var int: value, var int: n, var bool: b) =
  b <-> count_leq(xs, value, n);
predicate fzn_count_leq_set(array[int] of var set of int: xs, var set of int: value, var int: n) =
  count_leq(xs, value, n);
predicate fzn_count_leq_set_par(array[int] of var set of int: xs, set of int: value, int: n) =
  count_leq(xs, value, n);
predicate fzn_count_leq_set_par_reif(
  array[int] of var set of int: xs, set of int: value, int: n, var bool: b
) = b <-> count_leq(xs, value, n);
predicate fzn_count_leq_set_reif(
  array[int] of var set of int: xs, var set of int: value, var int: n, var bool: b
) = b <-> count_leq(xs, value, n);
predicate fzn_count_lt(array[int] of var int: xs, var int: value, var int: n) = count_lt(xs, value, n);
predicate fzn_count_lt_bool(array[int] of var bool: xs, var bool: value, var int: n) = count_lt(xs, value, n);
predicate fzn_count_lt_bool_par(array[int] of var bool: xs, bool: value, int: n) = count_lt(xs, value, n);
predicate fzn_count_lt_bool_par_reif(array[int] of var bool: xs, bool: value, int: n, var bool: b) =
  b <-> count_lt(xs, value, n);
predicate fzn_count_lt_bool_reif(array[int] of var bool: xs, var bool: value, var int: n, var bool: b) =
  b <-> count_lt(xs, value, n);
predicate fzn_count_lt_float(array[int] of var float: xs, var float: value, var int: n) =
  count_lt(xs, value, n);
predicate fzn_count_lt_float_par(array[int] of var float: xs, float: value, int: n) = count_lt(xs, value, n);
predicate fzn_count_lt_float_par_reif(array[int] of var float: xs, float: value, int: n, var bool: b) =
  b <-> count_lt(xs, value, n);
predicate fzn_count_lt_float_reif(array[int] of var float: xs, var float: value, var int: n, var bool: b) =
  b <-> count_lt(xs, value, n);
predicate fzn_count_lt_par(array[int] of var int: xs, int: value, int: n) = count_lt(xs, value, n);
predicate fzn_count_lt_par_reif(array[int] of var int: xs, int: value, int: n, var bool: b) =
  b <-> count_lt(xs, value, n);
predicate fzn_count_lt_reif(array[int] of var int: xs, var int: value, var int: n, var bool: b) =
  b <-> count_lt(xs, value, n);
predicate fzn_count_lt_set(array[int] of var set of int: xs, var set of int: value, var int: n) =
  count_lt(xs, value, n);
predicate fzn_count_lt_set_par(array[int] of var set of int: xs, set of int: value, int: n) =
  count_lt(xs, value, n);
predicate fzn_count_lt_set_par_reif(
  array[int] of var set of int: xs, set of int: value, int: n, var bool: b
) =
  b <-> count_lt(xs, value, n);
predicate fzn_count_lt_set_reif(
  array[int] of var set of int: xs, var set of int: value, var int: n, var bool: b
) = b <-> count_lt(xs, value, n);
predicate fzn_count_neq(array[int] of var int: xs, var int: value, var int: n) = count_neq(xs, value, n);
predicate fzn_count_neq_bool(array[int] of var bool: xs, var bool: value, var int: n) =
  count_neq(xs, value, n);
predicate fzn_count_neq_bool_par(array[int] of var bool: xs, bool: value, int: n) = count_neq(xs, value, n);
predicate fzn_count_neq_bool_par_reif(array[int] of var bool: xs, bool: value, int: n, var bool: b) =
  b <-> count_neq(xs, value, n);
predicate fzn_count_neq_bool_reif(array[int] of var bool: xs, var bool: value, var int: n, var bool: b) =
  b <-> count_neq(xs, value, n);
predicate fzn_count_neq_float(array[int] of var float: xs, var float: value, var int: n) =
  count_neq(xs, value, n);
predicate fzn_count_neq_float_par(array[int] of var float: xs, float: value, int: n) =
  count_neq(xs, value, n);
predicate fzn_count_neq_float_par_reif(array[int] of var float: xs, float: value, int: n, var bool: b) =
  b <-> count_neq(xs, value, n);
predicate fzn_count_neq_float_reif(array[int] of var float: xs, var float: value, var int: n, var bool: b) =
  b <-> count_neq(xs, value, n);
predicate fzn_count_neq_par(array[int] of var int: xs, int: value, int: n) = count_neq(xs, value, n);
predicate fzn_count_neq_par_reif(array[int] of var int: xs, int: value, int: n, var bool: b) =
  b <-> count_neq(xs, value, n);
predicate fzn_count_neq_reif(array[int] of var int: xs, var int: value, var int: n, var bool: b) =
  b <-> count_neq(xs, value, n);
predicate fzn_count_neq_set(array[int] of var set of int: xs, var set of int: value, var int: n) =
  count_neq(xs, value, n);
predicate fzn_count_neq_set_par(array[int] of var set of int: xs, set of int: value, int: n) =
  count_neq(xs, value, n);
predicate fzn_count_neq_set_par_reif(
  array[int] of var set of int: xs, set of int: value, int: n, var bool: b
) = b <-> count_neq(xs, value, n);
predicate fzn_count_neq_set_reif(
  array[int] of var set of int: xs, var set of int: value, var int: n, var bool: b
) = b <-> count_neq(xs, value, n);

%! fzn_distribute.mzn
include "count.mzn";
predicate fzn_distribute(
  array[int] of var int: count, array[int] of var int: cover, array[int] of var int: xs
) = distribute(count, cover, xs);

%! fzn_distribute_reif.mzn
predicate fzn_distribute_reif(
  array[int] of var int: count, array[int] of var int: cover, array[int] of var int: xs, var bool: b
) = b <-> distribute(count, cover, xs);

%! fzn_exactly_int.mzn fzn_exactly_int_reif.mzn fzn_exactly_set.mzn fzn_exactly_set_reif.mzn
include "count_fn.mzn";
predicate fzn_exactly_int(int: n, array[int] of var int: xs, int: value) = exactly(n, xs, value);
predicate fzn_exactly_int_reif(int: n, array[int] of var int: xs, int: value, var bool: b) =
  b <-> exactly(n, xs, value);
predicate fzn_exactly_set(int: n, array[int] of var set of int: xs, set of int: value) =
  exactly(n, xs, value);
predicate fzn_exactly_set_reif(int: n, array[int] of var set of int: xs, set of int: value, var bool: b) =
  b <-> exactly(n, xs, value);

%! fzn_global_cardinality.mzn fzn_global_cardinality_reif.mzn
include "count.mzn";
predicate fzn_global_cardinality(
  array[int] of var int: xs, array[int] of int: cover, array[int] of var int: count
) = global_cardinality(xs, cover, count);
predicate fzn_global_cardinality_reif(
  array[int] of var int: xs, array[int] of int: cover, array[int] of var int: count, var bool: b
) = b <-> global_cardinality(xs, cover, count);

%! fzn_global_cardinality_closed.mzn fzn_global_cardinality_closed_opt.mzn
%! fzn_global_cardinality_closed.mzn fzn_global_cardinality_closed_reif.mzn
%! fzn_global_cardinality_closed.mzn fzn_global_cardinality_closed_set.mzn
%! fzn_global_cardinality_closed.mzn fzn_global_cardinality_low_up_closed_opt.mzn
%! fzn_global_cardinality_closed.mzn fzn_global_cardinality_low_up_closed_set.mzn
include "global_cardinality.mzn";
predicate fzn_global_cardinality_closed(
  array[int] of var int: xs, array[int] of int: cover, array[int] of var int: count
) = global_cardinality_closed(xs, cover, count);
predicate fzn_global_cardinality_closed_opt(
  array[int] of var opt int: xs, array[int] of int: cover, array[int] of var int: count
) = global_cardinality_closed(xs, cover, count);
predicate fzn_global_cardinality_closed_reif(
  array[int] of var int: xs, array[int] of int: cover, array[int] of var int: count, var bool: b
) = b <-> global_cardinality_closed(xs, cover, count);
predicate fzn_global_cardinality_closed_set(
  array[int] of var set of int: xs, array[int] of int: cover, array[int] of var int: count
) = global_cardinality_closed(xs, cover, count);
predicate fzn_global_cardinality_low_up_closed_opt(
  array[int] of var opt int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) = global_cardinality_closed(xs, cover, lower_bound, upper_bound);
predicate fzn_global_cardinality_low_up_closed_set(
  array[int] of var set of int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) = global_cardinality_closed(xs, cover, lower_bound, upper_bound);

%! fzn_global_cardinality_low_up_closed.mzn fzn_global_cardinality_low_up_closed_reif.mzn
include "global_cardinality_low_up.mzn";
predicate fzn_global_cardinality_low_up_closed(
  array[int] of var int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) = global_cardinality_closed(xs, cover, lower_bound, upper_bound);
predicate fzn_global_cardinality_low_up_closed_reif(
  array[int] of var int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound, var bool: b
) = b <-> global_cardinality_closed(xs, cover, lower_bound, upper_bound);

%! fzn_global_cardinality_opt.mzn fzn_global_cardinality_low_up_opt.mzn
include "global_cardinality.mzn";
predicate fzn_global_cardinality_low_up_opt(
  array[int] of var opt int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) = global_cardinality(xs, cover, lower_bound, upper_bound);
predicate fzn_global_cardinality_opt(
  array[int] of var opt int: xs, array[int] of int: cover, array[int] of var int: count
) = global_cardinality(xs, cover, count);

%! fzn_global_cardinality_set.mzn fzn_global_cardinality_low_up.mzn fzn_global_cardinality_low_up_reif.mzn
%! fzn_global_cardinality_set.mzn fzn_global_cardinality_low_up_set.mzn
include "count_fn.mzn";
predicate fzn_global_cardinality_low_up(
  array[int] of var int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) = global_cardinality(xs, cover, lower_bound, upper_bound);
predicate fzn_global_cardinality_low_up_reif(
  array[int] of var int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound, var bool: b
) = b <-> global_cardinality(xs, cover, lower_bound, upper_bound);
predicate fzn_global_cardinality_low_up_set(
  array[int] of var set of int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) = global_cardinality(xs, cover, lower_bound, upper_bound);
predicate fzn_global_cardinality_set(
  array[int] of var set of int: xs, array[int] of int: cover, array[int] of var int: count
) = global_cardinality(xs, cover, count);

%! fzn_sliding_among_int.mzn fzn_sliding_among_bool.mzn
include "sliding_sum.mzn";
predicate fzn_sliding_among_bool(
  int: low, int: up, int: window_size, array[int] of var bool: xs, bool: value
) = sliding_among(low, up, window_size, xs, value);
predicate fzn_sliding_among_int(
  int: low, int: up, int: window_size, array[int] of var int: xs, set of int: values
) = sliding_among(low, up, window_size, xs, values);

%! fzn_sliding_sum.mzn fzn_sliding_sum_reif.mzn
predicate fzn_sliding_sum(int: low, int: up, int: window_size, array[int] of var int: xs) =
  sliding_sum(low, up, window_size, xs);
predicate fzn_sliding_sum_reif(int: low, int: up, int: window_size, array[int] of var int: xs, var bool: b) =
  b <-> sliding_sum(low, up, window_size, xs);
