% An array and its sorted form, or the permutation that sorts it.

%! arg_sort.mzn
include "analyse_all_different.mzn";
include "fzn_arg_sort_int.mzn";
predicate arg_sort(array[$$E] of var $$T: xs, array[int] of var $$E: permutation) =
  assert(length(xs) = length(permutation), "arg_sort: the arrays must have the same length") /\
  forall(i in permutation)(i in index_set(xs)) /\ all_different(permutation) /\
  let { any: from = array1d(permutation); any: sorted = [xs[i] | i in from] } in
  forall(k in 2..length(xs))(
    sorted[k - 1] <= sorted[k] /\ (sorted[k - 1] < sorted[k] \/ from[k - 1] < from[k])
  );
predicate arg_sort(array[$$E] of var float: xs, array[int] of var $$E: permutation) =
  assert(length(xs) = length(permutation), "arg_sort: the arrays must have the same length") /\
  forall(i in permutation)(i in index_set(xs)) /\ all_different(permutation) /\
  let { any: from = array1d(permutation); any: sorted = [xs[i] | i in from] } in
  forall(k in 2..length(xs))(
    sorted[k - 1] <= sorted[k] /\ (sorted[k - 1] < sorted[k] \/ from[k - 1] < from[k])
  );
function array[int] of var $$E: arg_sort(array[$$E] of var $$T: xs) =
  to_enum(index_set(xs), arg_sort_int(xs));
function array[int] of var $$E: arg_sort(array[$$E] of var float: xs) =
  to_enum(index_set(xs), arg_sort_float(xs));
function array[int] of var int: arg_sort_int(array[int] of var int: x) =
  if mznlint_propagates() /\ length(x) > 0 /\ not is_fixed(x) then
    let { array[1..length(x)] of var index_set(x): order; constraint arg_sort(x, order) } in order
  elseif is_fixed(x) then arg_sort(fix(x))
  else
    let {
      any: rank = arrayXd(x, [
        count(j in index_set(x))(if j <= i then x[j] <= x[i] else x[j] < x[i] endif) | i in index_set(x)
      ]);
    } in [mznlint_first(arrayXd(x, [r = k | r in rank])) | k in 1..length(x)]
  endif;
function array[int] of var int: arg_sort_float(array[int] of var float: x) =
  if mznlint_propagates() /\ length(x) > 0 /\ not is_fixed(x) then
    let { array[1..length(x)] of var index_set(x): order; constraint arg_sort(x, order) } in order
  elseif is_fixed(x) then arg_sort(fix(x))
  else
    let {
      any: rank = arrayXd(x, [
        count(j in index_set(x))(if j <= i then x[j] <= x[i] else x[j] < x[i] endif) | i in index_set(x)
      ]);
    } in [mznlint_first(arrayXd(x, [r = k | r in rank])) | k in 1..length(x)]
  endif;

%! sort.mzn
include "fzn_sort.mzn";
include "fzn_sort_reif.mzn";
predicate sort(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) =
  assert(length(xs) = length(ys), "sort: the arrays must have the same length") /\
  increasing(ys) /\ mznlint_same(array1d(ys), mznlint_sorted(array1d(xs)));

%! sort_fn.mzn
include "sort.mzn";
function array[$$E] of var $$T: sort(array[$$E] of var $$T: xs) = arrayXd(xs, mznlint_sorted(array1d(xs)));

%! mzn-lint/backend.mzn

% Batcher's odd-even merge sort, which needs no variable for the permutation.
function array[int] of var int: mznlint_sorted(array[int] of var int: xs) =
  if length(xs) <= 1 then xs
  elseif is_fixed(xs) then sort(fix(xs))
  else mznlint_merged(
    mznlint_sorted(mznlint_alternate(xs, 1)), mznlint_sorted(mznlint_alternate(xs, 0))
  ) endif;

function array[int] of var int: mznlint_alternate(array[int] of var int: xs, int: parity) =
  [xs[i] | i in index_set(xs) where i mod 2 = parity];

function array[int] of var int: mznlint_merged(array[int] of var int: xs, array[int] of var int: ys) =
  if length(xs) = 0 \/ length(ys) = 0 then xs ++ ys
  elseif length(xs) = 1 /\ length(ys) = 1 then [min(xs[1], ys[1]), max(xs[1], ys[1])]
  else
    let {
      array[int] of var int: odd = mznlint_merged(mznlint_alternate(xs, 1), mznlint_alternate(ys, 1));
      array[int] of var int: even = mznlint_merged(mznlint_alternate(xs, 0), mznlint_alternate(ys, 0));
      int: pairs = min(length(even), length(odd) - 1);
    } in
    [odd[1]] ++ [x | k in 1..pairs, x in [min(even[k], odd[k + 1]), max(even[k], odd[k + 1])]] ++
      [even[k] | k in pairs + 1..length(even)] ++ [odd[k] | k in pairs + 2..length(odd)]
  endif;
