% The predicates that a solver overrides to implement the ordering and sorting globals.

%! fzn_arg_sort_int.mzn fzn_arg_sort_float.mzn
include "all_different.mzn";
predicate fzn_arg_sort_float(array[int] of var float: xs, array[int] of var int: permutation) =
  arg_sort(xs, permutation);
predicate fzn_arg_sort_int(array[int] of var int: xs, array[int] of var int: permutation) =
  arg_sort(xs, permutation);

%! fzn_arg_sort_int_reif.mzn fzn_arg_sort_float_reif.mzn
include "all_different.mzn";
predicate fzn_arg_sort_float_reif(
  array[int] of var float: xs, array[int] of var int: permutation, var bool: b
) = b <-> arg_sort(xs, permutation);
predicate fzn_arg_sort_int_reif(array[int] of var int: xs, array[int] of var int: permutation, var bool: b) =
  b <-> arg_sort(xs, permutation);

%! fzn_increasing_bool_opt.mzn
include "increasing.mzn";
predicate fzn_increasing_bool(array[int] of var opt bool: xs) = increasing(xs);

%! fzn_increasing_int.mzn fzn_increasing_bool.mzn fzn_increasing_bool_reif.mzn fzn_increasing_float.mzn
%! fzn_increasing_int.mzn fzn_increasing_float_opt.mzn fzn_increasing_float_opt_reif.mzn
%! fzn_increasing_int.mzn fzn_increasing_float_reif.mzn fzn_increasing_int_opt.mzn
%! fzn_increasing_int.mzn fzn_increasing_int_opt_reif.mzn fzn_increasing_int_reif.mzn fzn_increasing_set.mzn
%! fzn_increasing_int.mzn fzn_increasing_set_reif.mzn
predicate fzn_increasing_bool(array[int] of var bool: xs) = increasing(xs);
predicate fzn_increasing_bool_reif(array[int] of var bool: xs, var bool: b) = b <-> increasing(xs);
predicate fzn_increasing_float(array[int] of var float: xs) = increasing(xs);
predicate fzn_increasing_float_opt(array[int] of var opt float: xs) = increasing(xs);
predicate fzn_increasing_float_opt_reif(array[int] of var opt float: xs, var bool: b) = b <-> increasing(xs);
predicate fzn_increasing_float_reif(array[int] of var float: xs, var bool: b) = b <-> increasing(xs);
predicate fzn_increasing_int(array[int] of var int: xs) = increasing(xs);
predicate fzn_increasing_int_opt(array[int] of var opt int: xs) = increasing(xs);
predicate fzn_increasing_int_opt_reif(array[int] of var opt int: xs, var bool: b) = b <-> increasing(xs);
predicate fzn_increasing_int_reif(array[int] of var int: xs, var bool: b) = b <-> increasing(xs);
predicate fzn_increasing_set(array[int] of var set of int: xs) = increasing(xs);
predicate fzn_increasing_set_reif(array[int] of var set of int: xs, var bool: b) = b <-> increasing(xs);

%! fzn_lex2.mzn
include "lex_chain_lesseq.mzn";
predicate fzn_lex2(array[int, int] of var int: xs) = lex2(xs);

%! fzn_lex2_reif.mzn
include "lex_lesseq.mzn";
predicate fzn_lex2_reif(array[int, int] of var int: xs, var bool: b) = b <-> lex2(xs);

%! fzn_lex_chain_less_int.mzn fzn_lex_chain_less_bool.mzn fzn_lex_chain_less_bool_reif.mzn
%! fzn_lex_chain_less_int.mzn fzn_lex_chain_less_int_reif.mzn
include "lex_less.mzn";
predicate fzn_lex_chain_less_bool(array[int, int] of var bool: xs) = lex_chain_less(xs);
predicate fzn_lex_chain_less_bool_reif(array[int, int] of var bool: xs, var bool: b) =
  b <-> lex_chain_less(xs);
predicate fzn_lex_chain_less_int(array[int, int] of var int: xs) = lex_chain_less(xs);
predicate fzn_lex_chain_less_int_reif(array[int, int] of var int: xs, var bool: b) = b <-> lex_chain_less(xs);

%! fzn_lex_chain_lesseq_int.mzn fzn_lex_chain_lesseq_bool.mzn fzn_lex_chain_lesseq_bool_reif.mzn
%! fzn_lex_chain_lesseq_int.mzn fzn_lex_chain_lesseq_int_reif.mzn
include "lex_lesseq.mzn";
predicate fzn_lex_chain_lesseq_bool(array[int, int] of var bool: xs) = lex_chain_lesseq(xs);
predicate fzn_lex_chain_lesseq_bool_reif(array[int, int] of var bool: xs, var bool: b) =
  b <-> lex_chain_lesseq(xs);
predicate fzn_lex_chain_lesseq_int(array[int, int] of var int: xs) = lex_chain_lesseq(xs);
predicate fzn_lex_chain_lesseq_int_reif(array[int, int] of var int: xs, var bool: b) =
  b <-> lex_chain_lesseq(xs);

%! fzn_lex_chain_lesseq_orbitope.mzn fzn_lex_chain_lesseq_orbitope_reif.mzn
include "lex_lesseq.mzn";
predicate fzn_lex_chain_lesseq_orbitope(array[int, int] of var int: xs, int: _kind) =
  lex_chain_lesseq_orbitope(xs, _kind);
predicate fzn_lex_chain_lesseq_orbitope_reif(array[int, int] of var int: xs, int: _kind, var bool: b) =
  b <-> lex_chain_lesseq_orbitope(xs, _kind);

%! fzn_lex_less_int.mzn fzn_lex_less_bool.mzn fzn_lex_less_bool_reif.mzn fzn_lex_less_float.mzn
%! fzn_lex_less_int.mzn fzn_lex_less_float_reif.mzn fzn_lex_less_int_reif.mzn fzn_lex_less_set.mzn
%! fzn_lex_less_int.mzn fzn_lex_less_set_reif.mzn fzn_lex_lesseq_bool.mzn fzn_lex_lesseq_bool_reif.mzn
%! fzn_lex_less_int.mzn fzn_lex_lesseq_float.mzn fzn_lex_lesseq_float_reif.mzn fzn_lex_lesseq_int.mzn
%! fzn_lex_less_int.mzn fzn_lex_lesseq_int_reif.mzn fzn_lex_lesseq_set.mzn fzn_lex_lesseq_set_reif.mzn
predicate fzn_lex_less_bool(array[int] of var bool: xs, array[int] of var bool: ys) = lex_less(xs, ys);
predicate fzn_lex_less_bool_reif(array[int] of var bool: xs, array[int] of var bool: ys, var bool: c) =
  c <-> lex_less(xs, ys);
predicate fzn_lex_less_float(array[int] of var float: xs, array[int] of var float: ys) = lex_less(xs, ys);
predicate fzn_lex_less_float_reif(array[int] of var float: xs, array[int] of var float: ys, var bool: c) =
  c <-> lex_less(xs, ys);
predicate fzn_lex_less_int(array[int] of var int: xs, array[int] of var int: ys) = lex_less(xs, ys);
predicate fzn_lex_less_int_reif(array[int] of var int: xs, array[int] of var int: ys, var bool: c) =
  c <-> lex_less(xs, ys);
predicate fzn_lex_less_set(array[int] of var set of int: xs, array[int] of var set of int: ys) =
  lex_less(xs, ys);
predicate fzn_lex_less_set_reif(
  array[int] of var set of int: xs, array[int] of var set of int: ys, var bool: c
) = c <-> lex_less(xs, ys);
predicate fzn_lex_lesseq_bool(array[int] of var bool: xs, array[int] of var bool: ys) = lex_lesseq(xs, ys);
predicate fzn_lex_lesseq_bool_reif(array[int] of var bool: xs, array[int] of var bool: ys, var bool: c) =
  c <-> lex_lesseq(xs, ys);
predicate fzn_lex_lesseq_float(array[int] of var float: xs, array[int] of var float: ys) = lex_lesseq(xs, ys);
predicate fzn_lex_lesseq_float_reif(array[int] of var float: xs, array[int] of var float: ys, var bool: c) =
  c <-> lex_lesseq(xs, ys);
predicate fzn_lex_lesseq_int(array[int] of var int: xs, array[int] of var int: ys) = lex_lesseq(xs, ys);
predicate fzn_lex_lesseq_int_reif(array[int] of var int: xs, array[int] of var int: ys, var bool: c) =
  c <-> lex_lesseq(xs, ys);
predicate fzn_lex_lesseq_set(array[int] of var set of int: xs, array[int] of var set of int: ys) =
  lex_lesseq(xs, ys);
predicate fzn_lex_lesseq_set_reif(
  array[int] of var set of int: xs, array[int] of var set of int: ys, var bool: c
) = c <-> lex_lesseq(xs, ys);

%! fzn_seq_precede_chain_int.mzn fzn_seq_precede_chain_int_reif.mzn fzn_seq_precede_chain_set.mzn
%! fzn_seq_precede_chain_int.mzn fzn_seq_precede_chain_set_reif.mzn
predicate fzn_seq_precede_chain_int(array[int] of var int: xs) = seq_precede_chain(xs);
predicate fzn_seq_precede_chain_int_reif(array[int] of var int: xs, var bool: b) =
  b <-> seq_precede_chain(xs);
predicate fzn_seq_precede_chain_set(array[int] of var set of int: xs) = seq_precede_chain(xs);
predicate fzn_seq_precede_chain_set_reif(array[int] of var set of int: X);

%! fzn_sort.mzn
include "all_different.mzn";
include "increasing.mzn";
predicate fzn_sort(array[int] of var int: xs, array[int] of var int: ys) = sort(xs, ys);

%! fzn_sort_reif.mzn
include "sort_fn.mzn";
predicate fzn_sort_reif(array[int] of var int: xs, array[int] of var int: ys, var bool: b) =
  b <-> sort(xs, ys);

%! fzn_strict_lex2.mzn fzn_strict_lex2_reif.mzn
include "lex_chain_less.mzn";
predicate fzn_strict_lex2(array[int, int] of var int: xs) = strict_lex2(xs);
predicate fzn_strict_lex2_reif(array[int, int] of var int: xs, var bool: b) = b <-> strict_lex2(xs);

%! fzn_strictly_increasing_int.mzn fzn_strictly_increasing_float.mzn fzn_strictly_increasing_float_opt.mzn
%! fzn_strictly_increasing_int.mzn fzn_strictly_increasing_float_opt_reif.mzn
%! fzn_strictly_increasing_int.mzn fzn_strictly_increasing_float_reif.mzn fzn_strictly_increasing_int_opt.mzn
%! fzn_strictly_increasing_int.mzn fzn_strictly_increasing_int_opt_reif.mzn
%! fzn_strictly_increasing_int.mzn fzn_strictly_increasing_int_reif.mzn fzn_strictly_increasing_set.mzn
%! fzn_strictly_increasing_int.mzn fzn_strictly_increasing_set_reif.mzn
predicate fzn_strictly_increasing_float(array[int] of var float: xs) = strictly_increasing(xs);
predicate fzn_strictly_increasing_float_opt(array[int] of var opt float: xs) = strictly_increasing(xs);
predicate fzn_strictly_increasing_float_opt_reif(array[int] of var opt float: xs, var bool: b) =
  b <-> strictly_increasing(xs);
predicate fzn_strictly_increasing_float_reif(array[int] of var float: xs, var bool: b) =
  b <-> strictly_increasing(xs);
predicate fzn_strictly_increasing_int(array[int] of var int: xs) = strictly_increasing(xs);
predicate fzn_strictly_increasing_int_opt(array[int] of var opt int: xs) = strictly_increasing(xs);
predicate fzn_strictly_increasing_int_opt_reif(array[int] of var opt int: xs, var bool: b) =
  b <-> strictly_increasing(xs);
predicate fzn_strictly_increasing_int_reif(array[int] of var int: xs, var bool: b) =
  b <-> strictly_increasing(xs);
predicate fzn_strictly_increasing_set(array[int] of var set of int: xs) = strictly_increasing(xs);
predicate fzn_strictly_increasing_set_reif(array[int] of var set of int: xs, var bool: b) =
  b <-> strictly_increasing(xs);

%! fzn_value_precede_chain_int.mzn
include "seq_precede_chain.mzn";
predicate fzn_value_precede_chain_int(array[int] of int: order, array[int] of var int: xs) =
  value_precede_chain(order, xs);

%! fzn_value_precede_chain_int_opt.mzn
include "value_precede_chain.mzn";
predicate fzn_value_precede_chain_int_opt(array[int] of int: order, array[int] of var opt int: xs) =
  value_precede_chain(order, xs);

%! fzn_value_precede_chain_int_reif.mzn fzn_value_precede_chain_set_reif.mzn
predicate fzn_value_precede_chain_int_reif(array[int] of int: order, array[int] of var int: xs, var bool: b) =
  b <-> value_precede_chain(order, xs);
predicate fzn_value_precede_chain_set_reif(
  array[int] of int: order, array[int] of var set of int: xs, var bool: b
) = b <-> value_precede_chain(order, xs);

%! fzn_value_precede_chain_set.mzn
include "value_precede.mzn";
predicate fzn_value_precede_chain_set(array[int] of int: order, array[int] of var set of int: xs) =
  value_precede_chain(order, xs);

%! fzn_value_precede_int.mzn fzn_value_precede_int_reif.mzn fzn_value_precede_set.mzn
%! fzn_value_precede_int.mzn fzn_value_precede_set_reif.mzn
predicate fzn_value_precede_int(int: before, int: after, array[int] of var int: xs) =
  value_precede(before, after, xs);
predicate fzn_value_precede_int_reif(int: before, int: after, array[int] of var int: xs, var bool: b) =
  b <-> value_precede(before, after, xs);
predicate fzn_value_precede_set(int: before, int: after, array[int] of var set of int: xs) =
  value_precede(before, after, xs);
predicate fzn_value_precede_set_reif(int: before, int: after, array[int] of var set of int: xs, var bool: b) =
  b <-> value_precede(before, after, xs);

%! fzn_value_precede_int_opt.mzn
include "value_precede.mzn";
predicate fzn_value_precede_int_opt(int: before, int: after, array[int] of var opt int: xs) =
  value_precede(before, after, xs);

%! fzn_var_perm_sym.mzn
include "lex_lesseq.mzn";
predicate fzn_var_perm_sym(array[int] of var int: xs, array[int, int] of int: permutations) =
  var_perm_sym(xs, permutations);
predicate fzn_var_perm_sym_pairwise(array[int] of var int: x, array[int] of int: p1, array[int] of int: p2);

%! fzn_var_sqr_sym.mzn
include "fzn_var_perm_sym.mzn";
predicate fzn_var_sqr_sym(array[int, int] of var int: xs) = var_sqr_sym(xs);
