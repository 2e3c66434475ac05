% The predicates that a solver overrides to implement the distinctness globals.

%! fzn_all_different_int.mzn fzn_all_different_int_reif.mzn fzn_all_different_set.mzn
%! fzn_all_different_int.mzn fzn_all_different_set_reif.mzn fzn_alldifferent_except_reif.mzn
predicate fzn_all_different_int(array[int] of var int: xs) = all_different(xs);
predicate fzn_all_different_int_reif(array[int] of var int: xs, var bool: b) = b <-> all_different(xs);
predicate fzn_all_different_set(array[int] of var set of int: xs) = all_different(xs);
predicate fzn_all_different_set_reif(array[int] of var set of int: xs, var bool: b) = b <-> all_different(xs);
predicate fzn_alldifferent_except_reif(array[int] of var int: xs, set of int: except, var bool: b) =
  b <-> alldifferent_except(xs, except);

%! fzn_all_different_int_opt.mzn
include "all_different_except.mzn";
include "all_different_except_0.mzn";
predicate fzn_all_different_int_opt(array[int] of var opt int: xs) = all_different(xs);

%! fzn_all_equal_int.mzn fzn_all_equal_int_reif.mzn fzn_all_equal_set.mzn fzn_all_equal_set_reif.mzn
predicate fzn_all_equal_int(array[int] of var int: xs) = all_equal(xs);
predicate fzn_all_equal_int_reif(array[int] of var int: xs, var bool: b) = b <-> all_equal(xs);
predicate fzn_all_equal_set(array[int] of var set of int: xs) = all_equal(xs);
predicate fzn_all_equal_set_reif(array[int] of var set of int: xs, var bool: b) = b <-> all_equal(xs);

%! fzn_alldifferent_except.mzn
include "global_cardinality_low_up.mzn";
predicate fzn_alldifferent_except(array[int] of var int: xs, set of int: except) =
  alldifferent_except(xs, except);

%! fzn_alldifferent_except_0.mzn
include "all_different_except.mzn";
predicate fzn_alldifferent_except_0(array[int] of var int: vs) = alldifferent_except_0(vs);

%! fzn_alldifferent_except_0_reif.mzn
include "fzn_all_different_int.mzn";
predicate fzn_alldifferent_except_0_reif(array[int] of var int: vs, var bool: b) =
  b <-> alldifferent_except_0(vs);

%! fzn_nvalue.mzn fzn_nvalue_reif.mzn
predicate fzn_nvalue(var int: n, array[int] of var int: xs) = nvalue(n, xs);
predicate fzn_nvalue_reif(var int: n, array[int] of var int: xs, var bool: b) = b <-> nvalue(n, xs);

%! fzn_symmetric_all_different.mzn
include "all_different.mzn";
include "inverse.mzn";
predicate fzn_symmetric_all_different(array[int] of var int: xs) = symmetric_all_different(xs);

%! fzn_symmetric_all_different_reif.mzn
include "all_different.mzn";
predicate fzn_symmetric_all_different_reif(array[int] of var int: xs, var bool: b) =
  b <-> symmetric_all_different(xs);
