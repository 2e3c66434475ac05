% Globals on set variables, and sums selected by a set.

%! all_disjoint.mzn
include "fzn_all_disjoint.mzn";
predicate all_disjoint(array[$X] of var set of $$E: xs);

%! at_most1.mzn atmost1.mzn
include "fzn_at_most1.mzn";
predicate at_most1(array[$X] of var set of $$E: xs);
predicate atmost1(array[$X] of var set of $$E: xs);

%! disjoint.mzn
include "fzn_disjoint.mzn";
include "fzn_disjoint_reif.mzn";
predicate disjoint(var set of $$E: s, var set of $$E: t);

%! partition_set.mzn
include "fzn_partition_set.mzn";
predicate partition_set(array[$X] of var set of $$E: xs, set of $$E: universe);

%! range.mzn
include "fzn_range.mzn";
predicate range(array[$$X] of var $$Y: xs, var set of $$X: domain, var set of $$Y: image);

%! range_fn.mzn
include "range.mzn";
function var set of int@$any: range(array[int] of var int@$any: xs, var set of int: domain);

%! roots.mzn
include "fzn_roots.mzn";
predicate roots(array[$$X] of var $$Y: xs, var set of $$X: preimage, var set of $$Y: image);

%! roots_fn.mzn
include "roots.mzn";
function var set of $$X: roots(array[$$X] of var $$Y: xs, var set of $$Y: image);

%! sum_pred.mzn
include "fzn_sum_pred.mzn";
predicate sum_pred(
  var $$X: idx, array[$$X] of set of $$Y: sets, array[$$Y] of int@$u: coefficients, var int@$u: total
);

%! sum_set.mzn
include "fzn_sum_set.mzn";
predicate sum_set(
  array[$$X] of $$Y: values, array[$$X] of int@$u: weights, var set of $$Y: selected, var int@$u: total
) :: parallel(values, weights);
