% The predicates that a solver overrides to implement the set globals.

%! fzn_all_disjoint.mzn fzn_all_disjoint_reif.mzn
include "fzn_disjoint.mzn";
predicate fzn_all_disjoint(array[int] of var set of int: xs) = all_disjoint(xs);
predicate fzn_all_disjoint_reif(array[int] of var set of int: xs, var bool: b) = b <-> all_disjoint(xs);

%! fzn_at_most1.mzn fzn_at_most1_reif.mzn
predicate fzn_at_most1(array[int] of var set of int: xs) = at_most1(xs);
predicate fzn_at_most1_reif(array[int] of var set of int: xs, var bool: b) = b <-> at_most1(xs);

%! fzn_disjoint.mzn
predicate fzn_disjoint(var set of int: s, var set of int: t) = disjoint(s, t);

%! fzn_disjoint_reif.mzn
predicate fzn_disjoint_reif(var set of int: s, var set of int: t, var bool: b) = b <-> disjoint(s, t);

%! fzn_partition_set.mzn fzn_partition_set_reif.mzn
include "all_disjoint.mzn";
predicate fzn_partition_set(array[int] of var set of int: xs, set of int: universe) =
  partition_set(xs, universe);
predicate fzn_partition_set_reif(array[int] of var set of int: xs, set of int: universe, var bool: b) =
  b <-> partition_set(xs, universe);

%! fzn_range.mzn fzn_range_reif.mzn
predicate fzn_range(array[int] of var int: xs, var set of int: domain, var set of int: image) =
  range(xs, domain, image);
predicate fzn_range_reif(
  array[int] of var int: xs, var set of int: domain, var set of int: image, var bool: b
) = b <-> range(xs, domain, image);

%! fzn_roots.mzn fzn_roots_reif.mzn
predicate fzn_roots(array[int] of var int: xs, var set of int: preimage, var set of int: image) =
  roots(xs, preimage, image);
predicate fzn_roots_reif(
  array[int] of var int: xs, var set of int: preimage, var set of int: image, var bool: b
) = b <-> roots(xs, preimage, image);

%! fzn_sum_pred.mzn fzn_sum_pred_reif.mzn
predicate fzn_sum_pred(
  var int: idx, array[int] of set of int: sets, array[int] of int: coefficients, var int: total
) = sum_pred(idx, sets, coefficients, total);
predicate fzn_sum_pred_reif(
  var int: idx, array[int] of set of int: sets, array[int] of int: coefficients, var int: total, var bool: b
) = b <-> sum_pred(idx, sets, coefficients, total);

%! fzn_sum_set.mzn fzn_sum_set_reif.mzn
predicate fzn_sum_set(
  array[int] of int: values, array[int] of int: weights, var set of int: selected, var int: total
) = sum_set(values, weights, selected, total);
predicate fzn_sum_set_reif(
  array[int] of int: values, array[int] of int: weights, var set of int: selected, var int: total,
  var bool: b
) = b <-> sum_set(values, weights, selected, total);
