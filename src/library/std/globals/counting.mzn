% Globals that count occurrences, over a whole array or a sliding window.

%! among.mzn
include "among_fn.mzn";
include "fzn_among.mzn";
include "fzn_among_reif.mzn";
predicate among(var int@$$E: n, array[$X] of var $$E: xs, set of $$E: values);

%! among_fn.mzn
include "fzn_among.mzn";
function var int@$$E: among(array[$X] of var $$E: xs, set of $$E: values);
function int@$$E: among(array[$X] of $$E: xs, set of $$E: values);

%! at_least.mzn at_least.mzn.deprecated.mzn atleast.mzn
include "fzn_at_least_int.mzn";
predicate at_least(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) >= n");
predicate at_least(int: n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate atleast(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) >= n");
predicate atleast(int: n, array[$X] of var set of $$E: xs, set of $$E: value);

%! at_most.mzn at_most.mzn.deprecated.mzn atmost.mzn
include "fzn_at_most_int.mzn";
predicate at_most(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) <= n");
predicate at_most(int: n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate atmost(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) <= n");
predicate atmost(int: n, array[$X] of var set of $$E: xs, set of $$E: value);

%! count.mzn
include "count_eq.mzn";
predicate count(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);

%! count_eq.mzn
include "fzn_count_eq.mzn";
predicate count_eq(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n);
predicate count_eq(array[$X] of var bool: xs, var bool: value, var int: n);
predicate count_eq(array[$X] of var float@$any: xs, var float@$any: value, var int: n);
predicate count_eq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_eq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_eq(array[$X] of var opt bool: xs, var bool: value, var int: n);
predicate count_eq(array[$X] of var $$E: xs, $$E: value, int@$$E: n);
predicate count_eq(array[$X] of var bool: xs, bool: value, int: n);
predicate count_eq(array[$X] of var float@$any: xs, float@$any: value, int: n);
predicate count_eq(array[$X] of var set of $$E: xs, set of $$E: value, int: n);
test count_eq(array[$X] of $$E: xs, $$E: value, int@$$E: n);
function var int@$$E: count_eq(array[$X] of var opt $$E: xs, var $$E: value);
function int@$$E: count_eq(array[$X] of opt $$E: xs, $$E: value);

%! count_fn.mzn
include "count_eq.mzn";
function var int@$$E: count(array[$X] of var opt $$E: xs, var $$E: value);
function int@$$E: count(array[$X] of opt $$E: xs, $$E: value);

%! count_geq.mzn
include "fzn_count_eq.mzn";
predicate count_geq(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n);
predicate count_geq(array[$X] of var bool: xs, var bool: value, var int: n);
predicate count_geq(array[$X] of var float@$any: xs, var float@$any: value, var int: n);
predicate count_geq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_geq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_geq(array[$X] of var $$E: xs, $$E: value, int@$$E: n);
predicate count_geq(array[$X] of var bool: xs, bool: value, int: n);
predicate count_geq(array[$X] of var float@$any: xs, float@$any: value, int: n);
predicate count_geq(array[$X] of var set of $$E: xs, set of $$E: value, int: n);

%! count_gt.mzn
include "fzn_count_eq.mzn";
predicate count_gt(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n);
predicate count_gt(array[$X] of var bool: xs, var bool: value, var int: n);
predicate count_gt(array[$X] of var float@$any: xs, var float@$any: value, var int: n);
predicate count_gt(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_gt(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_gt(array[$X] of var $$E: xs, $$E: value, int@$$E: n);
predicate count_gt(array[$X] of var bool: xs, bool: value, int: n);
predicate count_gt(array[$X] of var float@$any: xs, float@$any: value, int: n);
predicate count_gt(array[$X] of var set of $$E: xs, set of $$E: value, int: n);

%! count_leq.mzn
include "fzn_count_eq.mzn";
predicate count_leq(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n);
predicate count_leq(array[$X] of var bool: xs, var bool: value, var int: n);
predicate count_leq(array[$X] of var float@$any: xs, var float@$any: value, var int: n);
predicate count_leq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_leq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_leq(array[$X] of var $$E: xs, $$E: value, int@$$E: n);
predicate count_leq(array[$X] of var bool: xs, bool: value, int: n);
predicate count_leq(array[$X] of var float@$any: xs, float@$any: value, int: n);
predicate count_leq(array[$X] of var set of $$E: xs, set of $$E: value, int: n);

%! count_lt.mzn
include "fzn_count_eq.mzn";
predicate count_lt(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n);
predicate count_lt(array[$X] of var bool: xs, var bool: value, var int: n);
predicate count_lt(array[$X] of var float@$any: xs, var float@$any: value, var int: n);
predicate count_lt(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_lt(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_lt(array[$X] of var $$E: xs, $$E: value, int@$$E: n);
predicate count_lt(array[$X] of var bool: xs, bool: value, int: n);
predicate count_lt(array[$X] of var float@$any: xs, float@$any: value, int: n);
predicate count_lt(array[$X] of var set of $$E: xs, set of $$E: value, int: n);

%! count_neq.mzn
include "fzn_count_eq.mzn";
predicate count_neq(array[$X] of var $$E: xs, var $$E: value, var int@$$E: n);
predicate count_neq(array[$X] of var bool: xs, var bool: value, var int: n);
predicate count_neq(array[$X] of var float@$any: xs, var float@$any: value, var int: n);
predicate count_neq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n);
predicate count_neq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_neq(array[$X] of var $$E: xs, $$E: value, int@$$E: n);
predicate count_neq(array[$X] of var bool: xs, bool: value, int: n);
predicate count_neq(array[$X] of var float@$any: xs, float@$any: value, int: n);
predicate count_neq(array[$X] of var set of $$E: xs, set of $$E: value, int: n);

%! distribute.mzn
include "fzn_distribute.mzn";
include "fzn_distribute_reif.mzn";
predicate distribute(array[$X] of var int@$$E: count, array[$X] of var $$E: cover, array[$Y] of var $$E: xs)
  :: parallel(count, cover);

%! distribute_fn.mzn
include "distribute.mzn";
function array[$X] of var int@$$E: distribute(array[$X] of var $$E: cover, array[$Y] of var $$E: xs);

%! exactly.mzn exactly.mzn.deprecated.mzn
include "fzn_exactly_int.mzn";
predicate exactly(int@$$E: n, array[$X] of var $$E: xs, $$E: value)
  :: deprecated("2.4", "count(xs, value) = n");
predicate exactly(int: n, array[$X] of var set of $$E: xs, set of $$E: value);

%! global_cardinality.mzn
include "fzn_global_cardinality.mzn";
include "fzn_global_cardinality_opt.mzn";
include "fzn_global_cardinality_set.mzn";
predicate global_cardinality(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count);
predicate global_cardinality(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count);
predicate global_cardinality(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound);
predicate global_cardinality(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound);
predicate global_cardinality(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count);
predicate global_cardinality(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound);

%! global_cardinality_closed.mzn
include "fzn_global_cardinality_closed.mzn";
include "fzn_global_cardinality_low_up_closed.mzn";
predicate global_cardinality_closed(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count);
predicate global_cardinality_closed(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count);
predicate global_cardinality_closed(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound);
predicate global_cardinality_closed(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound);
predicate global_cardinality_closed(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int@$$E: count
) :: parallel(cover, count);
predicate global_cardinality_closed(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of int@$$E: lower_bound,
  array[$Y] of int@$$E: upper_bound
) :: parallel(cover, lower_bound, upper_bound);

%! global_cardinality_closed_fn.mzn
include "global_cardinality_closed.mzn";
function array[$Y] of var int@$$E: global_cardinality_closed(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover
);
function array[$Y] of var int@$$E: global_cardinality_closed(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover
);

%! global_cardinality_fn.mzn
include "global_cardinality.mzn";
function array[$Y] of var int@$$E: global_cardinality(array[$X] of var $$E: xs, array[$Y] of $$E: cover);
function array[$Y] of var int@$$E: global_cardinality(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover);

%! sliding_among.mzn
include "fzn_sliding_among_int.mzn";
predicate sliding_among(
  int@$$E: low, int@$$E: up, int: window_size, array[$X] of var $$E: xs, set of $$E: values
);
predicate sliding_among(int: low, int: up, int: window_size, array[$X] of var bool: xs, bool: value);

%! sliding_sum.mzn
include "fzn_sliding_sum.mzn";
predicate sliding_sum(int@$u: low, int@$u: up, int@$$E: window_size, array[$$E] of var int@$u: xs);
