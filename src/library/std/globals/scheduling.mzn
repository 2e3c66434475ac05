% Tasks with a start and a duration that share resources.

%! alternative.mzn
include "fzn_alternative.mzn";
predicate alternative(
  var opt int: span_start, var int: span_duration, array[int] of var opt int: start :: by_position,
  array[int] of var int: duration
);

%! cumulative.mzn
include "all_different.mzn";
include "disjunctive.mzn";
include "fzn_cumulative.mzn";
predicate cumulative(
  array[$$E] of var int: start, array[$$E] of var int: duration, array[$$E] of var int: resource,
  var int: capacity
);

%! cumulative_opt.mzn
include "fzn_cumulative_opt.mzn";
predicate cumulative(
  array[$$E] of var opt int: start :: by_position, array[$$E] of var int: duration,
  array[$$E] of var int: resource, var int: capacity
);

%! cumulatives.mzn cumulatives.mzn.deprecated.mzn
include "fzn_cumulatives.mzn";
predicate cumulatives_helper(
  array[$$E] of var int: start, array[$$E] of var int: duration, array[$$E] of var int: resource,
  array[$$E] of var $$M: machine, array[$$M] of var int: bound, bool: is_upper_bound
);
predicate cumulatives(
  array[$$E] of var int: start, array[$$E] of var int: duration, array[$$E] of var int: resource,
  array[$$E] of var $$M: machine, array[$$M] of var int: upper_bound
);
predicate cumulatives(
  array[$$E] of var int: start, array[$$E] of var int: duration, array[$$E] of var int: resource,
  array[$$E] of var $$M: machine, array[$$M] of var int: lower_bound
);
predicate cumulatives(
  array[$$E] of var int: s, array[$$E] of var int: d, array[$$E] of var int: r, array[$$E] of var $$M: m,
  array[$$M] of var int: b, bool: upper
) :: deprecated("2.10", "cumulatives(s, d, r, m, upper_bound: b), or the same with lower_bound: b");

%! cumulatives_opt.mzn cumulatives_opt.mzn.deprecated.mzn
include "fzn_cumulatives_opt.mzn";
predicate cumulatives_helper(
  array[$$E] of var opt int: start :: by_position, array[$$E] of var int: duration,
  array[$$E] of var int: resource, array[$$E] of var $$M: machine, array[$$M] of var int: bound,
  bool: is_upper_bound
);
predicate cumulatives(
  array[$$E] of var opt int: start :: by_position, array[$$E] of var int: duration,
  array[$$E] of var int: resource, array[$$E] of var $$M: machine, array[$$M] of var int: upper_bound
);
predicate cumulatives(
  array[$$E] of var opt int: start :: by_position, array[$$E] of var int: duration,
  array[$$E] of var int: resource, array[$$E] of var $$M: machine, array[$$M] of var int: lower_bound
);
predicate cumulatives(
  array[$$E] of var opt int: s :: by_position, array[$$E] of var int: d, array[$$E] of var int: r,
  array[$$E] of var $$M: m, array[$$M] of var int: b, bool: upper
) :: deprecated("2.10", "cumulatives(s, d, r, m, upper_bound: b), or the same with lower_bound: b");

%! disjunctive.mzn
include "disjunctive_strict.mzn";
include "fzn_disjunctive.mzn";
predicate disjunctive(array[$$T] of var int: start, array[$$T] of var int: duration);

%! disjunctive_opt.mzn
include "disjunctive_strict_opt.mzn";
include "fzn_disjunctive_opt.mzn";
predicate disjunctive(array[$$T] of var opt int: start :: by_position, array[$$T] of var int: duration);

%! disjunctive_strict.mzn
include "fzn_disjunctive_strict.mzn";
predicate disjunctive_strict(array[$$T] of var int: start, array[$$T] of var int: duration);

%! disjunctive_strict_opt.mzn
include "fzn_disjunctive_strict_opt.mzn";
predicate disjunctive_strict(
  array[$$T] of var opt int: start :: by_position, array[$$T] of var int: duration
);

%! span.mzn
include "fzn_span.mzn";
predicate span(
  var opt int: span_start, var int: span_duration, array[$$E] of var opt int: start :: by_position,
  array[$$E] of var int: duration
);
