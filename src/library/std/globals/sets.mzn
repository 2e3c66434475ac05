% Globals on set variables, and sums selected by a set.

%! all_disjoint.mzn
include "fzn_all_disjoint.mzn";
predicate all_disjoint(array[$X] of var set of $$E: xs) =
  forall(v in array_union(s in xs)(ub(s)))(count(s in xs)(v in s) <= 1);

%! at_most1.mzn atmost1.mzn
include "fzn_at_most1.mzn";
predicate at_most1(array[$X] of var set of $$E: xs) =
  let { any: sets = array1d(xs) } in
  forall(i, j in index_set(sets) where i < j)(card(sets[i] intersect sets[j]) <= 1);
predicate atmost1(array[$X] of var set of $$E: xs) = at_most1(xs);

%! disjoint.mzn
include "fzn_disjoint.mzn";
include "fzn_disjoint_reif.mzn";
predicate disjoint(var set of $$E: s, var set of $$E: t) =
  forall(v in ub(s) intersect ub(t))(not (v in s /\ v in t));

%! partition_set.mzn
include "fzn_partition_set.mzn";
predicate partition_set(array[$X] of var set of $$E: xs, set of $$E: universe) =
  forall(s in xs)(s subset universe) /\ forall(v in universe)(count(s in xs)(v in s) = 1);

%! range.mzn
include "fzn_range.mzn";
predicate range(array[$$X] of var $$Y: xs, var set of $$X: domain, var set of $$Y: image) =
  assert(ub(domain) subset index_set(xs), "range: the domain may hold a value that is no index") /\
  forall(i in ub(domain))(i in domain -> xs[i] in image) /\
  forall(v in ub(image))(v in image -> exists(i in ub(domain))(i in domain /\ xs[i] = v));

%! range_fn.mzn
include "range.mzn";
function var set of int@$any: range(array[int] of var int@$any: xs, var set of int: domain) =
  assert(
    ub(domain) subset index_set(xs), "range: the domain may hold a value that is no index",
    array2set([if i in domain then xs[i] else <> endif | i in ub(domain)])
  );

%! roots.mzn
include "fzn_roots.mzn";
predicate roots(array[$$X] of var $$Y: xs, var set of $$X: preimage, var set of $$Y: image) =
  assert(ub(preimage) subset index_set(xs), "roots: the preimage may hold a value that is no index") /\
  forall(i in index_set(xs))(i in preimage <-> xs[i] in image);

%! roots_fn.mzn
include "roots.mzn";
function var set of $$X: roots(array[$$X] of var $$Y: xs, var set of $$Y: image) =
  array2set([if xs[i] in image then i else <> endif | i in index_set(xs)]);

%! sum_pred.mzn
include "fzn_sum_pred.mzn";
predicate sum_pred(
  var $$X: idx, array[$$X] of set of $$Y: sets, array[$$Y] of int@$u: coefficients, var int@$u: total
) = total = arrayXd(sets, [sum(k in s)(coefficients[k]) | s in sets])[idx];

%! sum_set.mzn
include "fzn_sum_set.mzn";
predicate sum_set(
  array[$$X] of $$Y: values, array[$$X] of int@$u: weights, var set of $$Y: selected, var int@$u: total
) :: parallel(values, weights) =
  mznlint_agree("sum_set", [index_set(values), index_set(weights)]) /\
  total = sum(i in index_set(values))(weights[i] * (values[i] in selected));
