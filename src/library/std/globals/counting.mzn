% Globals that count occurrences, over a whole array or a sliding window.

%! among.mzn
include "among_fn.mzn";
include "fzn_among.mzn";
include "fzn_among_reif.mzn";
predicate among(var int@$$E: n, array[$X] of var $$E: xs, set of $$E: values) = n = among(xs, values);

%! among_fn.mzn
include "fzn_among.mzn";
function var int@$$E: among(array[$X] of var $$E: xs, set of $$E: values) = count(x in xs)(x in values);
function int@$$E: among(array[$X] of $$E: xs, set of $$E: values) = count(x in xs)(x in values);

%! at_least.mzn at_least.mzn.deprecated.mzn atleast.mzn
include "fzn_at_least_int.mzn";
predicate at_least(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) >= n") = count(x in xs)(x = value) >= n;
predicate at_least(int: n, array[$X] of var set of $$E: xs, set of $$E: value) =
  count(x in xs)(x = value) >= n;
predicate atleast(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) >= n") = count(x in xs)(x = value) >= n;
predicate atleast(int: n, array[$X] of var set of $$E: xs, set of $$E: value) =
  count(x in xs)(x = value) >= n;

%! at_most.mzn at_most.mzn.deprecated.mzn atmost.mzn
include "fzn_at_most_int.mzn";
predicate at_most(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) <= n") = count(x in xs)(x = value) <= n;
predicate at_most(int: n, array[$X] of var set of $$E: xs, set of $$E: value) =
  count(x in xs)(x = value) <= n;
predicate atmost(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) <= n") = count(x in xs)(x = value) <= n;
predicate atmost(int: n, array[$X] of var set of $$E: xs, set of $$E: value) = count(x in xs)(x = value) <= n;

%! count.mzn
include "count_eq.mzn";
predicate count(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n) = n = count(x in xs)(x = value);

%! count_eq.mzn
include "fzn_count_eq.mzn";
predicate count_eq(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n) = n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var bool: xs, var bool: value, var int: n) = n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var float@$any: xs, var float@$any: value, var int: n) =
  n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n) =
  n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var opt bool: xs, var bool: value, var int: n) =
  n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var $$E: xs, $$E: value, int@$$E: n) = n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var bool: xs, bool: value, int: n) = n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var float@$any: xs, float@$any: value, int: n) =
  n = count(x in xs)(x = value);
predicate count_eq(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  n = count(x in xs)(x = value);
test count_eq(array[$X] of $$E: xs, $$E: value, int@$$E: n) = n = count(x in xs)(x = value);
function var int@$$E: count_eq(array[$X] of var opt $$E: xs, var $$E: value) = count(x in xs)(x = value);
function int@$$E: count_eq(array[$X] of opt $$E: xs, $$E: value) = count(x in xs)(x = value);

%! count_fn.mzn
include "count_eq.mzn";
function var int@$$E: count(array[$X] of var opt $$E: xs, var $$E: value) = count(x in xs)(x = value);
function int@$$E: count(array[$X] of opt $$E: xs, $$E: value) = count(x in xs)(x = value);

%! count_geq.mzn
include "fzn_count_eq.mzn";
predicate count_geq(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n) =
  n >= count(x in xs)(x = value);
predicate count_geq(array[$X] of var bool: xs, var bool: value, var int: n) = n >= count(x in xs)(x = value);
predicate count_geq(array[$X] of var float@$any: xs, var float@$any: value, var int: n) =
  n >= count(x in xs)(x = value);
predicate count_geq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  n >= count(x in xs)(x = value);
predicate count_geq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n) =
  n >= count(x in xs)(x = value);
predicate count_geq(array[$X] of var $$E: xs, $$E: value, int@$$E: n) = n >= count(x in xs)(x = value);
predicate count_geq(array[$X] of var bool: xs, bool: value, int: n) = n >= count(x in xs)(x = value);
predicate count_geq(array[$X] of var float@$any: xs, float@$any: value, int: n) =
  n >= count(x in xs)(x = value);
predicate count_geq(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  n >= count(x in xs)(x = value);

%! count_gt.mzn
include "fzn_count_eq.mzn";
predicate count_gt(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n) = n > count(x in xs)(x = value);
predicate count_gt(array[$X] of var bool: xs, var bool: value, var int: n) = n > count(x in xs)(x = value);
predicate count_gt(array[$X] of var float@$any: xs, var float@$any: value, var int: n) =
  n > count(x in xs)(x = value);
predicate count_gt(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  n > count(x in xs)(x = value);
predicate count_gt(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n) =
  n > count(x in xs)(x = value);
predicate count_gt(array[$X] of var $$E: xs, $$E: value, int@$$E: n) = n > count(x in xs)(x = value);
predicate count_gt(array[$X] of var bool: xs, bool: value, int: n) = n > count(x in xs)(x = value);
predicate count_gt(array[$X] of var float@$any: xs, float@$any: value, int: n) =
  n > count(x in xs)(x = value);
predicate count_gt(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  n > count(x in xs)(x = value);

%! count_leq.mzn
include "fzn_count_eq.mzn";
predicate count_leq(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n) =
  n <= count(x in xs)(x = value);
predicate count_leq(array[$X] of var bool: xs, var bool: value, var int: n) = n <= count(x in xs)(x = value);
predicate count_leq(array[$X] of var float@$any: xs, var float@$any: value, var int: n) =
  n <= count(x in xs)(x = value);
predicate count_leq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  n <= count(x in xs)(x = value);
predicate count_leq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n) =
  n <= count(x in xs)(x = value);
predicate count_leq(array[$X] of var $$E: xs, $$E: value, int@$$E: n) = n <= count(x in xs)(x = value);
predicate count_leq(array[$X] of var bool: xs, bool: value, int: n) = n <= count(x in xs)(x = value);
predicate count_leq(array[$X] of var float@$any: xs, float@$any: value, int: n) =
  n <= count(x in xs)(x = value);
predicate count_leq(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  n <= count(x in xs)(x = value);

%! count_lt.mzn
include "fzn_count_eq.mzn";
predicate count_lt(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n) = n < count(x in xs)(x = value);
predicate count_lt(array[$X] of var bool: xs, var bool: value, var int: n) = n < count(x in xs)(x = value);
predicate count_lt(array[$X] of var float@$any: xs, var float@$any: value, var int: n) =
  n < count(x in xs)(x = value);
predicate count_lt(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  n < count(x in xs)(x = value);
predicate count_lt(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n) =
  n < count(x in xs)(x = value);
predicate count_lt(array[$X] of var $$E: xs, $$E: value, int@$$E: n) = n < count(x in xs)(x = value);
predicate count_lt(array[$X] of var bool: xs, bool: value, int: n) = n < count(x in xs)(x = value);
predicate count_lt(array[$X] of var float@$any: xs, float@$any: value, int: n) =
  n < count(x in xs)(x = value);
predicate count_lt(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  n < count(x in xs)(x = value);

%! count_neq.mzn
include "fzn_count_eq.mzn";
predicate count_neq(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n) =
  n != count(x in xs)(x = value);
predicate count_neq(array[$X] of var bool: xs, var bool: value, var int: n) = n != count(x in xs)(x = value);
predicate count_neq(array[$X] of var float@$any: xs, var float@$any: value, var int: n) =
  n != count(x in xs)(x = value);
predicate count_neq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  n != count(x in xs)(x = value);
predicate count_neq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n) =
  n != count(x in xs)(x = value);
predicate count_neq(array[$X] of var $$E: xs, $$E: value, int@$$E: n) = n != count(x in xs)(x = value);
predicate count_neq(array[$X] of var bool: xs, bool: value, int: n) = n != count(x in xs)(x = value);
predicate count_neq(array[$X] of var float@$any: xs, float@$any: value, int: n) =
  n != count(x in xs)(x = value);
predicate count_neq(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  n != count(x in xs)(x = value);

%! distribute.mzn
include "fzn_distribute.mzn";
include "fzn_distribute_reif.mzn";
predicate distribute(array[$X] of var int@$$E: count, array[$X] of var $$E: cover, array[$Y] of var $$E: xs)
  :: parallel(count, cover) =
  assert(index_sets_agree(count, cover), "distribute: the arrays must have the same index sets") /\
  mznlint_same(array1d(count), array1d(distribute(cover, xs)));

%! distribute_fn.mzn
include "distribute.mzn";
function array[$X] of var int@$$E: distribute(array[$X] of var $$E: cover, array[$Y] of var $$E: xs) =
  arrayXd(cover, [count(x in xs)(x = v) | v in cover]);

%! exactly.mzn exactly.mzn.deprecated.mzn
include "fzn_exactly_int.mzn";
predicate exactly(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) = n") = n = count(x in xs)(x = value);
predicate exactly(int: n, array[$X] of var set of $$E: xs, set of $$E: value) = n = count(x in xs)(x = value);

%! global_cardinality.mzn
include "fzn_global_cardinality.mzn";
include "fzn_global_cardinality_opt.mzn";
include "fzn_global_cardinality_set.mzn";
predicate global_cardinality(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count) =
  assert(index_sets_agree(cover, count), "global_cardinality: the arrays must have the same index sets") /\
  mznlint_same(array1d(count), array1d(global_cardinality(xs, cover))) /\
  mznlint_total_count(array1d(xs), array1d(cover), sum(count), sum(count)) /\
  % MiniZinc requires this even of a cover that repeats a value.
  sum(count) <= length(xs);
predicate global_cardinality(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count) =
  assert(index_sets_agree(cover, count), "global_cardinality: the arrays must have the same index sets") /\
  mznlint_same(array1d(count), array1d(global_cardinality(xs, cover))) /\
  mznlint_total_count(array1d(xs), array1d(cover), sum(count), sum(count)) /\
  % MiniZinc requires this even of a cover that repeats a value.
  sum(count) <= length(xs);
predicate global_cardinality(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound) =
  mznlint_counts_between(global_cardinality(xs, cover), lower_bound, upper_bound) /\
  mznlint_total_count(array1d(xs), array1d(cover), sum(lower_bound), sum(upper_bound));
predicate global_cardinality(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound) =
  mznlint_counts_between(global_cardinality(xs, cover), lower_bound, upper_bound) /\
  mznlint_total_count(array1d(xs), array1d(cover), sum(lower_bound), sum(upper_bound));
predicate global_cardinality(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count) =
  assert(index_sets_agree(cover, count), "global_cardinality: the arrays must have the same index sets") /\
  mznlint_same(array1d(count), [count(s in xs)(v in s) | v in cover]);
predicate global_cardinality(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound) =
  mznlint_counts_between(arrayXd(cover, [count(s in xs)(v in s) | v in cover]), lower_bound, upper_bound);

%! global_cardinality_closed.mzn
include "fzn_global_cardinality_closed.mzn";
include "fzn_global_cardinality_low_up_closed.mzn";
predicate global_cardinality_closed(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count) =
  mznlint_covered(array1d(xs), array1d(cover)) /\ global_cardinality(xs, cover, count);
predicate global_cardinality_closed(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count) =
  mznlint_covered(array1d(xs), array1d(cover)) /\ global_cardinality(xs, cover, count);
predicate global_cardinality_closed(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound) =
  mznlint_covered(array1d(xs), array1d(cover)) /\ global_cardinality(xs, cover, lower_bound, upper_bound);
predicate global_cardinality_closed(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound) =
  mznlint_covered(array1d(xs), array1d(cover)) /\ global_cardinality(xs, cover, lower_bound, upper_bound);
predicate global_cardinality_closed(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count) =
  forall(s in xs)(s subset {v | v in cover}) /\ global_cardinality(xs, cover, count);
predicate global_cardinality_closed(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound) =
  forall(s in xs)(s subset {v | v in cover}) /\ global_cardinality(xs, cover, lower_bound, upper_bound);

%! global_cardinality_closed_fn.mzn
include "global_cardinality_closed.mzn";
function array[$Y] of var int@$$E: global_cardinality_closed(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover
) = let { constraint mznlint_covered(array1d(xs), array1d(cover)) } in global_cardinality(xs, cover);
function array[$Y] of var int@$$E: global_cardinality_closed(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover
) = let { constraint mznlint_covered(array1d(xs), array1d(cover)) } in global_cardinality(xs, cover);

%! global_cardinality_fn.mzn
include "global_cardinality.mzn";
function array[$Y] of var int@$$E: global_cardinality(array[$X] of var $$E: xs, array[$Y] of $$E: cover) =
  arrayXd(cover, [count(x in xs)(x = v) | v in cover]);
function array[$Y] of var int@$$E: global_cardinality(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover) =
  arrayXd(cover, [count(x in xs)(x = v) | v in cover]);

%! sliding_among.mzn
include "fzn_sliding_among_int.mzn";
predicate sliding_among(
  int@$$E: low, int@$$E: up, int: window_size, array[$X] of var $$E: xs, set of $$E: values
) = sliding_sum(low, up, window_size, [bool2int(x in values) | x in xs]);
predicate sliding_among(int: low, int: up, int: window_size, array[$X] of var bool: xs, bool: value) =
  sliding_sum(low, up, window_size, [bool2int(x = value) | x in xs]);

%! sliding_sum.mzn
include "fzn_sliding_sum.mzn";
predicate sliding_sum(int@$u: low, int@$u: up, int@$$E: window_size, array[$$E] of var int@$u: xs) =
  let { any: items = array1d(xs) } in forall(first in 1..length(items) - window_size + 1)(
    let { var int: total = sum(i in first..first + window_size - 1)(items[i]) } in low <= total /\ total <= up
  );

%! mzn-lint/backend.mzn

predicate mznlint_covered(array[int] of var opt int: xs, array[int] of int: cover) =
  let { set of int: values = array2set(cover) } in forall(x in xs)(occurs(x) -> mznlint_value(x) in values);

predicate mznlint_counts_between(
  array[$X] of var int: counts, array[$X] of int: low, array[$X] of int: high
) =
  assert(
    index_sets_agree(counts, low) /\ index_sets_agree(counts, high),
    "global_cardinality: the arrays must have the same index sets"
  ) /\
  let { any: items = array1d(counts); any: least = array1d(low); any: most = array1d(high) } in
  forall(i in index_set(items))(least[i] <= items[i] /\ items[i] <= most[i]);

% Implied by the single counts, but clause learning needs exponential time to add them up.
predicate mznlint_total_count(
  array[int] of var opt int: xs, array[int] of int: cover, var int: low, var int: high
) =
  let { set of int: values = array2set(cover) } in
  if mznlint_propagates() /\ card(values) = length(cover) then
    let { var int: covered = count(x in xs)(occurs(x) /\ mznlint_value(x) in values) } in
    low <= covered /\ covered <= high
  else true endif;
