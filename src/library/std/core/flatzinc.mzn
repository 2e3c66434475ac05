% The primitive constraints of FlatZinc, which a model may also call directly.

%! stdlib.mzn

predicate int_abs(var int@$u: x, var int@$u: y) :: primitive;
predicate int_eq(var int@$any: x, var int@$any: y) :: primitive;
predicate int_eq_reif(var int@$any: x, var int@$any: y, var bool: b) :: primitive;
predicate int_le(var int@$any: x, var int@$any: y) :: primitive;
predicate int_le_reif(var int@$any: x, var int@$any: y, var bool: b) :: primitive;
predicate int_lin_eq(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive;
predicate int_lin_eq_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b) :: primitive;
predicate int_lin_ne(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive;
predicate int_lin_ne_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b) :: primitive;
predicate int_lin_le(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive;
predicate int_lin_le_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b) :: primitive;
predicate int_ne(var int@$any: x, var int@$any: y) :: primitive;
predicate int_ne_reif(var int@$any: x, var int@$any: y, var bool: b) :: primitive;
predicate int_plus(var int: x, var int: y, var int: z) :: primitive;
predicate int_div(var int: x, var int: y, var int: z) :: primitive;
predicate int_lt(var int@$any: x, var int@$any: y) :: primitive;
predicate int_lt_reif(var int@$any: x, var int@$any: y, var bool: b) :: primitive;
predicate int_max(var int@$any: x, var int@$any: y, var int@$any: z) :: primitive;
predicate int_min(var int@$any: x, var int@$any: y, var int@$any: z) :: primitive;
predicate int_mod(var int@$u: x, var int@$u: y, var int@$u: z) :: primitive;
predicate int_times(var int@$u: x, var int@$v: y, var int@($u*$v): z) :: primitive;
predicate int_pow(var int: x, var int: y, var int: z) :: primitive;
predicate set_in(var int@$any: x, set of int@$any: s) :: primitive;
predicate set_in(var int@$any: x, var set of int@$any: s) :: primitive;
predicate bool2int(var bool: x, var int: y) :: primitive;
predicate bool_and(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_clause(array[int] of var bool: xs, array[int] of var bool: ys) :: primitive;
predicate bool_eq(var bool: x, var bool: y) :: primitive;
predicate bool_eq_reif(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_le(var bool: x, var bool: y) :: primitive;
predicate bool_le_reif(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_lin_eq(array[int] of int@$u: as, array[int] of var bool: xs, var int@$u: y) :: primitive;
predicate bool_lin_le(array[int] of int@$u: as, array[int] of var bool: xs, int@$u: y) :: primitive;
predicate bool_lt(var bool: x, var bool: y) :: primitive;
predicate bool_lt_reif(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_not(var bool: x, var bool: y) :: primitive;
predicate bool_or(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_xor(var bool: x, var bool: y, var bool: b) :: primitive;
predicate set_card(var set of int: s, var int: x) :: primitive;
predicate set_in_reif(var int@$any: x, set of int@$any: s, var bool: b) :: primitive;
predicate set_in_reif(var int@$any: x, var set of int@$any: s, var bool: b) :: primitive;
predicate set_subset(var set of int@$any: s, var set of int@$any: t) :: primitive;
predicate set_superset(var set of int@$any: s, var set of int@$any: t) :: primitive;
predicate set_subset_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive;
predicate set_superset_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive;
predicate set_le(var set of int@$any: s, var set of int@$any: t) :: primitive;
predicate set_le_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive;
predicate set_lt(var set of int@$any: s, var set of int@$any: t) :: primitive;
predicate set_lt_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive;
predicate set_eq(var set of int@$any: s, var set of int@$any: t) :: primitive;
predicate set_eq_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive;
predicate set_ne(var set of int@$any: s, var set of int@$any: t) :: primitive;
predicate set_ne_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive;
predicate set_intersect(var set of int@$any: s, var set of int@$any: t, var set of int@$any: r) :: primitive;
predicate set_union(var set of int@$any: s, var set of int@$any: t, var set of int@$any: r) :: primitive;
predicate set_diff(var set of int@$any: s, var set of int@$any: t, var set of int@$any: r) :: primitive;
predicate set_symdiff(var set of int@$any: s, var set of int@$any: t, var set of int@$any: r) :: primitive;
predicate float_abs(var float@$u: x, var float@$u: y) :: primitive;
predicate float_acos(var float@1: x, var float@1: y) :: primitive;
predicate float_acosh(var float@1: x, var float@1: y) :: primitive;
predicate float_asin(var float@1: x, var float@1: y) :: primitive;
predicate float_asinh(var float@1: x, var float@1: y) :: primitive;
predicate float_atan(var float@1: x, var float@1: y) :: primitive;
predicate float_atanh(var float@1: x, var float@1: y) :: primitive;
predicate float_cos(var float@1: x, var float@1: y) :: primitive;
predicate float_cosh(var float@1: x, var float@1: y) :: primitive;
predicate float_exp(var float@1: x, var float@1: y) :: primitive;
predicate float_ln(var float@1: x, var float@1: y) :: primitive;
predicate float_log10(var float@1: x, var float@1: y) :: primitive;
predicate float_log2(var float@1: x, var float@1: y) :: primitive;
predicate float_sqrt(var float: x, var float: y) :: primitive;
predicate float_pow(var float: x, var float: y, var float: z) :: primitive;
predicate float_sin(var float@1: x, var float@1: y) :: primitive;
predicate float_sinh(var float@1: x, var float@1: y) :: primitive;
predicate float_tan(var float@1: x, var float@1: y) :: primitive;
predicate float_tanh(var float@1: x, var float@1: y) :: primitive;
predicate float_eq(var float@$any: x, var float@$any: y) :: primitive;
predicate float_eq_reif(var float@$any: x, var float@$any: y, var bool: b) :: primitive;
predicate float_le(var float@$any: x, var float@$any: y) :: primitive;
predicate float_le_reif(var float@$any: x, var float@$any: y, var bool: b) :: primitive;
predicate float_lt(var float@$any: x, var float@$any: y) :: primitive;
predicate float_lt_reif(var float@$any: x, var float@$any: y, var bool: b) :: primitive;
predicate float_ne(var float@$any: x, var float@$any: y) :: primitive;
predicate float_ne_reif(var float@$any: x, var float@$any: y, var bool: b) :: primitive;
predicate float_lin_eq(array[int] of float: as, array[int] of var float: xs, float: y) :: primitive;
predicate float_lin_eq_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b)
  :: primitive;
predicate float_lin_le(array[int] of float: as, array[int] of var float: xs, float: y) :: primitive;
predicate float_lin_le_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b)
  :: primitive;
predicate float_lin_lt(array[int] of float: as, array[int] of var float: xs, float: y) :: primitive;
predicate float_lin_lt_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b)
  :: primitive;
predicate float_lin_ne(array[int] of float: as, array[int] of var float: xs, float: y) :: primitive;
predicate float_lin_ne_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b)
  :: primitive;
predicate float_max(var float@$any: x, var float@$any: y, var float@$any: z) :: primitive;
predicate float_min(var float@$any: x, var float@$any: y, var float@$any: z) :: primitive;
predicate float_plus(var float: x, var float: y, var float: z) :: primitive;
predicate float_div(var float@$u: x, var float@$v: y, var float@($u/$v): z) :: primitive;
predicate float_times(var float@$u: x, var float@$v: y, var float@($u*$v): z) :: primitive;
predicate int2float(var int@$any: x, var float@$any: y) :: primitive;
predicate array_bool_and(array[int] of var bool: xs, var bool: b) :: primitive;
predicate array_bool_xor(array[int] of var bool: xs) :: primitive;
predicate array_bool_element(var int: idx, array[int] of bool: xs, var bool: y) :: primitive;
predicate array_int_element(var int: idx, array[int] of int@$any: xs, var int@$any: y) :: primitive;
predicate array_float_element(var int: idx, array[int] of float@$any: xs, var float@$any: y) :: primitive;
predicate array_set_element(var int: idx, array[int] of set of int@$any: xs, var set of int@$any: y)
  :: primitive;
predicate array_var_bool_element(var int: idx, array[int] of var bool: xs, var bool: y) :: primitive;
predicate array_var_int_element(var int: idx, array[int] of var int@$any: xs, var int@$any: y) :: primitive;
predicate array_var_float_element(var int: idx, array[int] of var float@$any: xs, var float@$any: y)
  :: primitive;
predicate array_var_set_element(var int: idx, array[int] of var set of int@$any: xs, var set of int@$any: y)
  :: primitive;
predicate bool_clause_reif(array[int] of var bool: xs, array[int] of var bool: ys, var bool: b);
predicate array_int_maximum(var int@$any: m, array[int] of var int@$any: xs);
predicate array_float_maximum(var float@$any: m, array[int] of var float@$any: xs);
predicate array_int_minimum(var int@$any: m, array[int] of var int@$any: xs);
predicate array_float_minimum(var float@$any: m, array[int] of var float@$any: xs);
predicate array_var_bool_element_nonshifted(var int: idx, array[int] of var bool: xs, var bool: y);
predicate array_var_int_element_nonshifted(var int: idx, array[int] of var int@$any: xs, var int@$any: y);
predicate array_var_float_element_nonshifted(
  var int: idx, array[int] of var float@$any: xs, var float@$any: y
);
predicate array_var_set_element_nonshifted(
  var int: idx, array[int] of var set of int@$any: xs, var set of int@$any: y
);
predicate float_in(var float@$any: x, float@$any: l, float@$any: u);
predicate float_dom(var float@$any: x, array[int] of float@$any: as);
function var $$E: min(var set of $$E: s);
function var $$E: max(var set of $$E: s);
predicate int_pow_fixed(var int: x, int: y, var int: z);
predicate float_set_in(var float@$any: x, set of float@$any: s);
predicate array_var_int_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var int@$any: xs, var int@$any: y
);
predicate array_var_bool_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var bool: xs, var bool: y
);
predicate array_var_float_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var float@$any: xs, var float@$any: y
);
predicate array_var_set_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var set of int@$any: xs, var set of int@$any: y
);
predicate float_ceil(var float@$any: x, var int@$any: y);
predicate float_floor(var float@$any: x, var int@$any: y);
predicate float_round(var float@$any: x, var int@$any: y);
predicate array_bool_or(array[int] of var bool: xs, var bool: b)
  :: primitive :: deprecated("2.7", "b <-> exists(xs)");
