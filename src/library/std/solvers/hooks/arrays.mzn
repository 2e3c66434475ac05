% The predicates that a solver overrides to implement the array and channelling globals.

%! fzn_arg_max_bool.mzn
predicate fzn_maximum_arg_bool(array[int] of var bool: xs, var int: idx);

%! fzn_arg_max_int.mzn fzn_arg_max_float.mzn
predicate fzn_maximum_arg_float(array[int] of var float: xs, var int: idx);
predicate fzn_maximum_arg_int(array[int] of var int: xs, var int: idx);

%! fzn_arg_max_int_opt.mzn fzn_arg_max_bool_opt.mzn fzn_arg_max_float_opt.mzn
include "arg_max.mzn";
predicate fzn_maximum_arg_bool_opt(array[int] of var opt bool: xs, var int: idx);
predicate fzn_maximum_arg_float_opt(array[int] of var opt float: xs, var int: idx);
predicate fzn_maximum_arg_int_opt(array[int] of var opt int: xs, var int: idx);

%! fzn_arg_min_bool.mzn
predicate fzn_minimum_arg_bool(array[int] of var bool: xs, var int: idx);

%! fzn_arg_min_int.mzn fzn_arg_min_float.mzn
predicate fzn_minimum_arg_float(array[int] of var float: xs, var int: idx);
predicate fzn_minimum_arg_int(array[int] of var int: xs, var int: idx);

%! fzn_arg_min_int_opt.mzn fzn_arg_min_bool_opt.mzn fzn_arg_min_float_opt.mzn
include "arg_min.mzn";
predicate fzn_minimum_arg_bool_opt(array[int] of var opt bool: xs, var int: idx);
predicate fzn_minimum_arg_float_opt(array[int] of var opt float: xs, var int: idx);
predicate fzn_minimum_arg_int_opt(array[int] of var opt int: xs, var int: idx);

%! fzn_arg_val_int.mzn fzn_arg_val_bool.mzn fzn_arg_val_bool_opt.mzn fzn_arg_val_float.mzn
%! fzn_arg_val_int.mzn fzn_arg_val_float_opt.mzn fzn_arg_val_int_opt.mzn
include "fzn_arg_max_bool.mzn";
include "fzn_arg_min_bool.mzn";
predicate fzn_arg_val_bool(array[int] of var bool: xs, var bool: value, var int: idx);
predicate fzn_arg_val_bool_opt(array[int] of var opt bool: xs, var opt bool: value, var int: idx);
predicate fzn_arg_val_float(array[int] of var float: xs, var float: value, var int: idx);
predicate fzn_arg_val_float_opt(array[int] of var opt float: xs, var opt float: value, var int: idx);
predicate fzn_arg_val_int(array[int] of var int: xs, var int: value, var int: idx);
predicate fzn_arg_val_int_opt(array[int] of var opt int: xs, var opt int: value, var int: idx);

%! fzn_int_set_channel.mzn fzn_int_set_channel_reif.mzn
predicate fzn_int_set_channel(array[int] of var int: ints, array[int] of var set of int: sets);
predicate fzn_int_set_channel_reif(
  array[int] of var int: ints, array[int] of var set of int: sets, var bool: b
);

%! fzn_inverse.mzn fzn_inverse_reif.mzn
predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf);
predicate fzn_inverse_reif(array[int] of var int: f, array[int] of var int: invf, var bool: b);

%! fzn_inverse_in_range.mzn
include "global_cardinality.mzn";
predicate fzn_inverse_in_range(array[int] of var int: xs, array[int] of var int: ys);
predicate strengthen_injection_for_inverse_in_range(array[int] of var int: f, array[int] of var int: invf);

%! fzn_inverse_in_range_reif.mzn
predicate fzn_inverse_in_range_reif(array[int] of var int: xs, array[int] of var int: ys, var bool: b);

%! fzn_inverse_opt.mzn
include "all_different.mzn";
predicate fzn_inverse_opt(array[int] of var opt int: f, array[int] of var opt int: invf);

%! fzn_inverse_set.mzn fzn_inverse_set_reif.mzn
predicate fzn_inverse_set(array[int] of var set of int: f, array[int] of var set of int: invf);
predicate fzn_inverse_set_reif(
  array[int] of var set of int: f, array[int] of var set of int: invf, var bool: b
);

%! fzn_link_set_to_booleans.mzn fzn_link_set_to_booleans_reif.mzn
predicate fzn_link_set_to_booleans(var set of int: s, array[int] of var bool: bs);
predicate fzn_link_set_to_booleans_reif(var set of int: s, array[int] of var bool: bs, var bool: bb);

%! fzn_member_int.mzn fzn_member_bool.mzn fzn_member_bool_reif.mzn fzn_member_float.mzn
%! fzn_member_int.mzn fzn_member_float_reif.mzn fzn_member_int_reif.mzn fzn_member_set.mzn
%! fzn_member_int.mzn fzn_member_set_reif.mzn
predicate fzn_member_bool(array[int] of var bool: x, var bool: y);
predicate fzn_member_bool_reif(array[int] of var bool: x, var bool: y, var bool: b);
predicate fzn_member_float(array[int] of var float: x, var float: y);
predicate fzn_member_float_reif(array[int] of var float: x, var float: y, var bool: b);
predicate fzn_member_int(array[int] of var int: x, var int: y);
predicate fzn_member_int_reif(array[int] of var int: x, var int: y, var bool: b);
predicate fzn_member_set(array[int] of var set of int: x, var set of int: y);
predicate fzn_member_set_reif(array[int] of var set of int: x, var set of int: y, var bool: b);

%! fzn_set_member.mzn fzn_set_member_reif.mzn
predicate fzn_set_member(var set of int: x, var int: y);
predicate fzn_set_member_reif(var set of int: x, var int: y, var bool: b);

%! fzn_write.mzn fzn_write_reif.mzn
predicate fzn_write(array[int] of var int: I, var int: i, var int: v, array[int] of var int: O);
predicate fzn_write_reif(
  array[int] of var int: I, var int: i, var int: v, array[int] of var int: O, var bool: b
);

%! fzn_writes.mzn fzn_writes_reif.mzn
predicate fzn_writes(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O
);
predicate fzn_writes_reif(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O,
  var bool: b
);

%! fzn_writes_seq.mzn fzn_writes_seq_reif.mzn
include "arg_max.mzn";
predicate fzn_writes_seq(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O
);
predicate fzn_writes_seq_reif(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O,
  var bool: b
);
