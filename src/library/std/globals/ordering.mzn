% Monotone arrays, and the order in which values first appear.

%! decreasing.mzn
include "increasing.mzn";
predicate decreasing(array[$X] of var bool: xs);
predicate decreasing(array[$X] of var opt float@$any: xs);
predicate decreasing(array[$X] of var opt $$E: xs);
predicate decreasing(array[$X] of var set of $$E: xs);

%! increasing.mzn
include "fzn_increasing_int.mzn";
predicate increasing(array[$X] of var bool: xs);
predicate increasing(array[$X] of var float@$any: xs);
predicate increasing(array[$X] of var opt float@$any: xs);
predicate increasing(array[$X] of var $$E: xs);
predicate increasing(array[$X] of var opt $$E: xs);
predicate increasing(array[$X] of var set of $$E: xs);

%! seq_precede_chain.mzn
include "fzn_seq_precede_chain_int.mzn";
predicate seq_precede_chain(array[int] of var int: xs) :: not_reifiable;
predicate seq_precede_chain(array[int] of var set of int: xs) :: not_reifiable;

%! strictly_decreasing.mzn
include "strictly_increasing.mzn";
predicate strictly_decreasing(array[$X] of var bool: xs);
predicate strictly_decreasing(array[$X] of var opt $$E: xs);
predicate strictly_decreasing(array[$X] of var opt float@$any: xs);
predicate strictly_decreasing(array[$X] of var set of $$E: xs);

%! strictly_increasing.mzn
include "analyse_all_different.mzn";
include "fzn_strictly_increasing_int.mzn";
predicate strictly_increasing(array[$X] of var bool: xs);
predicate strictly_increasing(array[$X] of var $$E: xs);
predicate strictly_increasing(array[$X] of var opt $$E: xs);
predicate strictly_increasing(array[$X] of var float@$any: xs);
predicate strictly_increasing(array[$X] of var opt float@$any: xs);
predicate strictly_increasing(array[$X] of var set of $$E: xs);

%! value_precede.mzn
include "fzn_value_precede_int.mzn";
include "fzn_value_precede_int_opt.mzn";
predicate value_precede($$E: before, $$E: after, array[$$X] of var $$E: xs) :: not_reifiable;
predicate value_precede($$E: before, $$E: after, array[$$X] of var opt $$E: xs) :: not_reifiable;
predicate value_precede($$E: before, $$E: after, array[$$X] of var set of $$E: xs) :: not_reifiable;

%! value_precede_chain.mzn
include "fzn_value_precede_chain_int.mzn";
include "fzn_value_precede_chain_int_opt.mzn";
include "fzn_value_precede_chain_int_reif.mzn";
include "fzn_value_precede_chain_set.mzn";
predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var $$E: xs) :: not_reifiable;
predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var opt $$E: xs) :: not_reifiable;
predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var set of $$E: xs) :: not_reifiable;
