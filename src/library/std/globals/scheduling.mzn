% Tasks with a start and a duration that share resources.

%! alternative.mzn
include "fzn_alternative.mzn";
predicate alternative(
  var opt int@coord($time): span_start, var int@$time: span_duration,
  array[int] of var opt int@coord($time): start :: by_position, array[int] of var int@$time: duration
) :: parallel(start, duration);

%! cumulative.mzn
include "all_different.mzn";
include "disjunctive.mzn";
include "fzn_cumulative.mzn";
predicate cumulative(
  array[$$E] of var int@coord($time): start, array[$$E] of var int@$time: duration,
  array[$$E] of var int@$resource: resource, var int@$resource: capacity
) :: parallel(start, duration, resource);

%! cumulative_opt.mzn
include "fzn_cumulative_opt.mzn";
predicate cumulative(
  array[$$E] of var opt int@coord($time): start :: by_position, array[$$E] of var int@$time: duration,
  array[$$E] of var int@$resource: resource, var int@$resource: capacity
) :: parallel(start, duration, resource);

%! cumulatives.mzn cumulatives.mzn.deprecated.mzn
include "fzn_cumulatives.mzn";
predicate cumulatives_helper(
  array[$$E] of var int@coord($time): start, array[$$E] of var int@$time: duration,
  array[$$E] of var int@$resource: resource, array[$$E] of var $$M: machine,
  array[$$M] of var int@$resource: bound, bool: is_upper_bound
) :: parallel(start, duration, resource, machine);
predicate cumulatives(
  array[$$E] of var int@coord($time): start, array[$$E] of var int@$time: duration,
  array[$$E] of var int@$resource: resource, array[$$E] of var $$M: machine,
  array[$$M] of var int@$resource: upper_bound
) :: parallel(start, duration, resource, machine);
predicate cumulatives(
  array[$$E] of var int@coord($time): start, array[$$E] of var int@$time: duration,
  array[$$E] of var int@$resource: resource, array[$$E] of var $$M: machine,
  array[$$M] of var int@$resource: lower_bound
) :: parallel(start, duration, resource, machine);
predicate cumulatives(
  array[$$E] of var int@coord($time): s, array[$$E] of var int@$time: d, array[$$E] of var int@$resource: r,
  array[$$E] of var $$M: m, array[$$M] of var int@$resource: b, bool: upper
) :: parallel(s, d, r, m)
  :: deprecated("2.10", "cumulatives(s, d, r, m, upper_bound: b), or the same with lower_bound: b");

%! cumulatives_opt.mzn cumulatives_opt.mzn.deprecated.mzn
include "fzn_cumulatives_opt.mzn";
predicate cumulatives_helper(
  array[$$E] of var opt int@coord($time): start :: by_position, array[$$E] of var int@$time: duration,
  array[$$E] of var int@$resource: resource, array[$$E] of var $$M: machine,
  array[$$M] of var int@$resource: bound, bool: is_upper_bound
) :: parallel(start, duration, resource, machine);
predicate cumulatives(
  array[$$E] of var opt int@coord($time): start :: by_position, array[$$E] of var int@$time: duration,
  array[$$E] of var int@$resource: resource, array[$$E] of var $$M: machine,
  array[$$M] of var int@$resource: upper_bound
) :: parallel(start, duration, resource, machine);
predicate cumulatives(
  array[$$E] of var opt int@coord($time): start :: by_position, array[$$E] of var int@$time: duration,
  array[$$E] of var int@$resource: resource, array[$$E] of var $$M: machine,
  array[$$M] of var int@$resource: lower_bound
) :: parallel(start, duration, resource, machine);
predicate cumulatives(
  array[$$E] of var opt int@coord($time): s :: by_position, array[$$E] of var int@$time: d,
  array[$$E] of var int@$resource: r, array[$$E] of var $$M: m, array[$$M] of var int@$resource: b,
  bool: upper
) :: parallel(s, d, r, m)
  :: deprecated("2.10", "cumulatives(s, d, r, m, upper_bound: b), or the same with lower_bound: b");

%! disjunctive.mzn
include "disjunctive_strict.mzn";
include "fzn_disjunctive.mzn";
predicate disjunctive(array[$$T] of var int@coord($time): start, array[$$T] of var int@$time: duration)
  :: parallel(start, duration);

%! disjunctive_opt.mzn
include "disjunctive_strict_opt.mzn";
include "fzn_disjunctive_opt.mzn";
predicate disjunctive(
  array[$$T] of var opt int@coord($time): start :: by_position, array[$$T] of var int@$time: duration
) :: parallel(start, duration);

%! disjunctive_strict.mzn
include "fzn_disjunctive_strict.mzn";
predicate disjunctive_strict(
  array[$$T] of var int@coord($time): start, array[$$T] of var int@$time: duration
) :: parallel(start, duration);

%! disjunctive_strict_opt.mzn
include "fzn_disjunctive_strict_opt.mzn";
predicate disjunctive_strict(
  array[$$T] of var opt int@coord($time): start :: by_position, array[$$T] of var int@$time: duration
) :: parallel(start, duration);

%! span.mzn
include "fzn_span.mzn";
predicate span(
  var opt int@coord($time): span_start, var int@$time: span_duration,
  array[$$E] of var opt int@coord($time): start :: by_position, array[$$E] of var int@$time: duration
) :: parallel(start, duration);
