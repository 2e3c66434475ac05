% The predicates that a solver overrides to implement conditionals and set aggregates.

%! fzn_array_int_union.mzn fzn_array_opt_int_union.mzn fzn_array_set_intersect.mzn fzn_array_set_union.mzn
%! fzn_array_int_union.mzn fzn_if_then_else_bool.mzn fzn_if_then_else_float.mzn fzn_if_then_else_int.mzn
%! fzn_array_int_union.mzn fzn_if_then_else_opt_bool.mzn fzn_if_then_else_opt_float.mzn
%! fzn_array_int_union.mzn fzn_if_then_else_opt_int.mzn fzn_if_then_else_partiality.mzn
%! fzn_array_int_union.mzn fzn_if_then_else_set.mzn fzn_if_then_else_var_bool.mzn
%! fzn_array_int_union.mzn fzn_if_then_else_var_float.mzn fzn_if_then_else_var_int.mzn
%! fzn_array_int_union.mzn fzn_if_then_else_var_opt_bool.mzn fzn_if_then_else_var_opt_float.mzn
%! fzn_array_int_union.mzn fzn_if_then_else_var_opt_int.mzn fzn_if_then_else_var_set.mzn
predicate fzn_array_int_union(array[int] of var int: x, var set of int: y) = y = array2set(x);
predicate fzn_array_opt_int_union(array[int] of var opt int: x, var set of int: y) = y = array2set(x);
predicate fzn_array_set_intersect(array[int] of var set of int: x, var set of int: z) =
  z = array_intersect(x);
predicate fzn_array_set_union(array[int] of var set of int: x, var set of int: z) = z = array_union(x);
predicate fzn_if_then_else_bool(array[int] of var bool: c, array[int] of bool: x, var bool: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_float(array[int] of var bool: c, array[int] of float: x, var float: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_int(array[int] of var bool: c, array[int] of int: x, var int: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_opt_bool(array[int] of var bool: c, array[int] of opt bool: x, var opt bool: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_opt_float(
  array[int] of var bool: c, array[int] of opt float: x, var opt float: y
) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_opt_int(array[int] of var bool: c, array[int] of opt int: x, var opt int: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_partiality(array[int] of var bool: c, array[int] of var bool: def, var bool: b) =
  if_then_else_partiality(c, def, b);
predicate fzn_if_then_else_set(array[int] of var bool: c, array[int] of set of int: x, var set of int: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_var_bool(array[int] of var bool: c, array[int] of var bool: x, var bool: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_var_float(array[int] of var bool: c, array[int] of var float: x, var float: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_var_int(array[int] of var bool: c, array[int] of var int: x, var int: y) =
  if_then_else(c, x, y);
predicate fzn_if_then_else_var_opt_bool(
  array[int] of var bool: c, array[int] of var opt bool: x, var opt bool: y
) = if_then_else(c, x, y);
predicate fzn_if_then_else_var_opt_float(
  array[int] of var bool: c, array[int] of var opt float: x, var opt float: y
) = if_then_else(c, x, y);
predicate fzn_if_then_else_var_opt_int(
  array[int] of var bool: c, array[int] of var opt int: x, var opt int: y
) = if_then_else(c, x, y);
predicate fzn_if_then_else_var_set(
  array[int] of var bool: c, array[int] of var set of int: x, var set of int: y
) = if_then_else(c, x, y);
