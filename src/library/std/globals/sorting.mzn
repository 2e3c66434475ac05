% An array and its sorted form, or the permutation that sorts it.

%! arg_sort.mzn
include "analyse_all_different.mzn";
include "fzn_arg_sort_int.mzn";
predicate arg_sort(array[$$E] of var $$T: xs, array[int] of var $$E: permutation);
predicate arg_sort(array[$$E] of var float: xs, array[int] of var $$E: permutation);
function array[int] of var $$E: arg_sort(array[$$E] of var $$T: xs);
function array[int] of var $$E: arg_sort(array[$$E] of var float: xs);
function array[int] of var int: arg_sort_int(array[int] of var int: x);
function array[int] of var int: arg_sort_float(array[int] of var float: x);

%! sort.mzn
include "fzn_sort.mzn";
include "fzn_sort_reif.mzn";
predicate sort(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys);

%! sort_fn.mzn
include "sort.mzn";
function array[$$E] of var $$T: sort(array[$$E] of var $$T: xs);
