% Globals on how many distinct values an array takes.

%! all_different.mzn alldifferent.mzn
include "analyse_all_different.mzn";
include "fzn_all_different_int.mzn";
include "fzn_all_different_int_opt.mzn";
include "fzn_alldifferent_except.mzn";
predicate all_different(array[$X] of var $$E: xs, set of $$E: except = {});
predicate all_different(array[$X] of var set of $$E: xs);
predicate all_different(array[$X] of var opt $$E: xs);
predicate alldifferent(array[$X] of var $$E: xs, set of $$E: except = {});
predicate alldifferent(array[$X] of var set of $$E: xs);
predicate alldifferent(array[$X] of var opt $$E: xs);

%! all_equal.mzn
include "fzn_all_equal_int.mzn";
predicate all_equal(array[$X] of var $$E: xs);
predicate all_equal(array[$X] of var set of $$E: xs);

%! analyse_all_different.mzn
predicate analyse_all_different(array[$X] of var opt $$E: x);

%! nvalue.mzn
include "fzn_nvalue.mzn";
predicate nvalue(var int@$$E: n, array[$X] of var $$E: xs);
predicate nvalue(var int@$$E: n, array[$X] of var opt $$E: xs);

%! nvalue_fn.mzn
include "nvalue.mzn";
function var int@$$E: nvalue(array[$X] of var $$E: xs);
function var int@$$E: nvalue(array[$X] of var opt $$E: xs);

%! symmetric_all_different.mzn
include "analyse_all_different.mzn";
include "fzn_symmetric_all_different.mzn";
include "fzn_symmetric_all_different_reif.mzn";
predicate symmetric_all_different(array[int] of var int: xs);
