% The predicates that a solver overrides to implement the array and channelling globals.

%! fzn_arg_max_bool.mzn
predicate fzn_maximum_arg_bool(array[int] of var bool: xs, var int: idx) = maximum_arg(xs, idx);

%! fzn_arg_max_int.mzn fzn_arg_max_float.mzn
predicate fzn_maximum_arg_float(array[int] of var float: xs, var int: idx) = maximum_arg(xs, idx);
predicate fzn_maximum_arg_int(array[int] of var int: xs, var int: idx) = maximum_arg(xs, idx);

%! fzn_arg_max_int_opt.mzn fzn_arg_max_bool_opt.mzn fzn_arg_max_float_opt.mzn
include "arg_max.mzn";
predicate fzn_maximum_arg_bool_opt(array[int] of var opt bool: xs, var int: idx) = idx = arg_max(xs);
predicate fzn_maximum_arg_float_opt(array[int] of var opt float: xs, var int: idx) = idx = arg_max(xs);
predicate fzn_maximum_arg_int_opt(array[int] of var opt int: xs, var int: idx) = idx = arg_max(xs);

%! fzn_arg_min_bool.mzn
predicate fzn_minimum_arg_bool(array[int] of var bool: xs, var int: idx) = minimum_arg(xs, idx);

%! fzn_arg_min_int.mzn fzn_arg_min_float.mzn
predicate fzn_minimum_arg_float(array[int] of var float: xs, var int: idx) = minimum_arg(xs, idx);
predicate fzn_minimum_arg_int(array[int] of var int: xs, var int: idx) = minimum_arg(xs, idx);

%! fzn_arg_min_int_opt.mzn fzn_arg_min_bool_opt.mzn fzn_arg_min_float_opt.mzn
include "arg_min.mzn";
predicate fzn_minimum_arg_bool_opt(array[int] of var opt bool: xs, var int: idx) = idx = arg_min(xs);
predicate fzn_minimum_arg_float_opt(array[int] of var opt float: xs, var int: idx) = idx = arg_min(xs);
predicate fzn_minimum_arg_int_opt(array[int] of var opt int: xs, var int: idx) = idx = arg_min(xs);

%! fzn_arg_val_int.mzn fzn_arg_val_bool.mzn fzn_arg_val_bool_opt.mzn fzn_arg_val_float.mzn
%! fzn_arg_val_int.mzn fzn_arg_val_float_opt.mzn fzn_arg_val_int_opt.mzn
include "fzn_arg_max_bool.mzn";
include "fzn_arg_min_bool.mzn";
predicate fzn_arg_val_bool(array[int] of var bool: xs, var bool: value, var int: idx) =
  idx = arg_val(xs, value);
predicate fzn_arg_val_bool_opt(array[int] of var opt bool: xs, var opt bool: value, var int: idx) =
  idx = arg_val(xs, value);
predicate fzn_arg_val_float(array[int] of var float: xs, var float: value, var int: idx) =
  idx = arg_val(xs, value);
predicate fzn_arg_val_float_opt(array[int] of var opt float: xs, var opt float: value, var int: idx) =
  idx = arg_val_total(xs, value);
predicate fzn_arg_val_int(array[int] of var int: xs, var int: value, var int: idx) = idx = arg_val(xs, value);
predicate fzn_arg_val_int_opt(array[int] of var opt int: xs, var opt int: value, var int: idx) =
  idx = arg_val(xs, value);

%! fzn_int_set_channel.mzn fzn_int_set_channel_reif.mzn
predicate fzn_int_set_channel(array[int] of var int: ints, array[int] of var set of int: sets) =
  int_set_channel(ints, sets);
predicate fzn_int_set_channel_reif(
  array[int] of var int: ints, array[int] of var set of int: sets, var bool: b
) = b <-> int_set_channel(ints, sets);

%! fzn_inverse.mzn fzn_inverse_reif.mzn
predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) = inverse(f, invf);
predicate fzn_inverse_reif(array[int] of var int: f, array[int] of var int: invf, var bool: b) =
  b <-> inverse(f, invf);

%! fzn_inverse_in_range.mzn
include "global_cardinality.mzn";
predicate fzn_inverse_in_range(array[int] of var int: xs, array[int] of var int: ys) =
  inverse_in_range(xs, ys);
predicate strengthen_injection_for_inverse_in_range(array[int] of var int: f, array[int] of var int: invf);

%! fzn_inverse_in_range_reif.mzn
predicate fzn_inverse_in_range_reif(array[int] of var int: xs, array[int] of var int: ys, var bool: b) =
  b <-> inverse_in_range(xs, ys);

%! fzn_inverse_opt.mzn
include "all_different.mzn";
predicate fzn_inverse_opt(array[int] of var opt int: f, array[int] of var opt int: invf) = inverse(f, invf);

%! fzn_inverse_set.mzn fzn_inverse_set_reif.mzn
predicate fzn_inverse_set(array[int] of var set of int: f, array[int] of var set of int: invf) =
  inverse_set(f, invf);
predicate fzn_inverse_set_reif(
  array[int] of var set of int: f, array[int] of var set of int: invf, var bool: b
) = b <-> inverse_set(f, invf);

%! fzn_link_set_to_booleans.mzn fzn_link_set_to_booleans_reif.mzn
predicate fzn_link_set_to_booleans(var set of int: s, array[int] of var bool: bs) =
  link_set_to_booleans(s, bs);
predicate fzn_link_set_to_booleans_reif(var set of int: s, array[int] of var bool: bs, var bool: bb) =
  bb <-> link_set_to_booleans(s, bs);

%! fzn_member_int.mzn fzn_member_bool.mzn fzn_member_bool_reif.mzn fzn_member_float.mzn
%! fzn_member_int.mzn fzn_member_float_reif.mzn fzn_member_int_reif.mzn fzn_member_set.mzn
%! fzn_member_int.mzn fzn_member_set_reif.mzn
predicate fzn_member_bool(array[int] of var bool: x, var bool: y) = member(x, y);
predicate fzn_member_bool_reif(array[int] of var bool: x, var bool: y, var bool: b) = b <-> member(x, y);
predicate fzn_member_float(array[int] of var float: x, var float: y) = member(x, y);
predicate fzn_member_float_reif(array[int] of var float: x, var float: y, var bool: b) = b <-> member(x, y);
predicate fzn_member_int(array[int] of var int: x, var int: y) = member(x, y);
predicate fzn_member_int_reif(array[int] of var int: x, var int: y, var bool: b) = b <-> member(x, y);
predicate fzn_member_set(array[int] of var set of int: x, var set of int: y) = member(x, y);
predicate fzn_member_set_reif(array[int] of var set of int: x, var set of int: y, var bool: b) =
  b <-> member(x, y);

%! fzn_set_member.mzn fzn_set_member_reif.mzn
predicate fzn_set_member(var set of int: x, var int: y) = set_member(x, y);
predicate fzn_set_member_reif(var set of int: x, var int: y, var bool: b) = b <-> set_member(x, y);

%! fzn_write.mzn fzn_write_reif.mzn
predicate fzn_write(array[int] of var int: I, var int: i, var int: v, array[int] of var int: O) =
  write(I, i, v, O);
predicate fzn_write_reif(
  array[int] of var int: I, var int: i, var int: v, array[int] of var int: O, var bool: b
) = b <-> write(I, i, v, O);

%! fzn_writes.mzn fzn_writes_reif.mzn
predicate fzn_writes(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O
) = writes(I, P, V, O);
predicate fzn_writes_reif(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O,
  var bool: b
) = b <-> writes(I, P, V, O);

%! fzn_writes_seq.mzn fzn_writes_seq_reif.mzn
include "arg_max.mzn";
predicate fzn_writes_seq(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O
) = writes_seq(I, P, V, O);
predicate fzn_writes_seq_reif(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O,
  var bool: b
) = b <-> writes_seq(I, P, V, O);
