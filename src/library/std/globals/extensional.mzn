% Constraints given as data: tables, automata and decision diagrams.

%! cost_mdd.mzn
include "fzn_cost_mdd.mzn";
predicate cost_mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int@$cost: cost, array[int] of int: to,
  var int@$cost: total_cost
) :: parallel(from, label, cost, to) :: not_reifiable;

%! cost_regular.mzn
include "fzn_cost_regular.mzn";
predicate cost_regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int@$cost: cost, var int@$cost: total_cost
) :: parallel(d, cost) :: not_reifiable;

%! mdd.mzn
include "fzn_mdd.mzn";
predicate mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) :: parallel(from, label, to);

%! mdd_nondet.mzn
include "fzn_mdd_nondet.mzn";
predicate mdd_nondet(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) :: parallel(from, label, to);

%! regular.mzn regular_set.mzn
include "fzn_regular.mzn";
opt bool: fzn_regular_is_decomposed;
opt bool: fzn_regular_set_is_decomposed;
predicate regular(
  array[$$X] of var $$Val: xs, array[$$State, $$Val] of opt $$State: d :: by_position, $$State: q0,
  set of $$State: F
);
predicate regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F
);
predicate regular(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
);

%! regular_nfa.mzn
include "fzn_regular_nfa.mzn";
predicate regular_nfa(
  array[$$X] of var $$Val: xs, array[$$State, $$Val] of set of $$State: d, $$State: q0, set of $$State: F
) :: not_reifiable;
predicate regular_nfa(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of set of int: d, int: q0, set of int: F
) :: not_reifiable;
predicate regular_nfa(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of set of int: d, int: q0, set of int: F
) :: not_reifiable;

%! regular_regexp.mzn
include "regular.mzn";
include "fzn_regular_regexp.mzn";
predicate regular(array[int] of var $$E: xs, string: regexp);

%! table.mzn
include "fzn_table_int.mzn";
predicate table(array[$$E] of var bool: xs, array[$$X, $$E] of bool: tuples) :: not_reifiable :: mixed_units;
predicate table(array[$$E] of var int: xs, array[$$X, $$E] of int: tuples) :: mixed_units;
predicate table(
  array[$$E] of var opt int: xs :: by_position, array[$$X, $$E] of opt int: tuples :: by_position
) :: not_reifiable :: mixed_units;
