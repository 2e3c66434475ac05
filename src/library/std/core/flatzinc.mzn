% The primitive constraints of FlatZinc, which a model may also call directly.

%! stdlib.mzn

predicate int_abs(var int: x, var int: y) :: primitive;
predicate int_eq(var int: x, var int: y) :: primitive;
predicate int_eq_reif(var int: x, var int: y, var bool: b) :: primitive;
predicate int_le(var int: x, var int: y) :: primitive;
predicate int_le_reif(var int: x, var int: y, var bool: b) :: primitive;
predicate int_lin_eq(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive;
predicate int_lin_eq_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b) :: primitive;
predicate int_lin_ne(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive;
predicate int_lin_ne_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b) :: primitive;
predicate int_lin_le(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive;
predicate int_lin_le_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b) :: primitive;
predicate int_ne(var int: x, var int: y) :: primitive;
predicate int_ne_reif(var int: x, var int: y, var bool: b) :: primitive;
predicate int_plus(var int: x, var int: y, var int: z) :: primitive;
predicate int_div(var int: x, var int: y, var int: z) :: primitive;
predicate int_lt(var int: x, var int: y) :: primitive;
predicate int_lt_reif(var int: x, var int: y, var bool: b) :: primitive;
predicate int_max(var int: x, var int: y, var int: z) :: primitive;
predicate int_min(var int: x, var int: y, var int: z) :: primitive;
predicate int_mod(var int: x, var int: y, var int: z) :: primitive;
predicate int_times(var int: x, var int: y, var int: z) :: primitive;
predicate int_pow(var int: x, var int: y, var int: z) :: primitive;
predicate set_in(var int: x, set of int: s) :: primitive;
predicate set_in(var int: x, var set of int: s) :: primitive;
predicate bool2int(var bool: x, var int: y) :: primitive;
predicate bool_and(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_clause(array[int] of var bool: xs, array[int] of var bool: ys) :: primitive;
predicate bool_eq(var bool: x, var bool: y) :: primitive;
predicate bool_eq_reif(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_le(var bool: x, var bool: y) :: primitive;
predicate bool_le_reif(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_lin_eq(array[int] of int: as, array[int] of var bool: xs, var int: y) :: primitive;
predicate bool_lin_le(array[int] of int: as, array[int] of var bool: xs, int: y) :: primitive;
predicate bool_lt(var bool: x, var bool: y) :: primitive;
predicate bool_lt_reif(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_not(var bool: x, var bool: y) :: primitive;
predicate bool_or(var bool: x, var bool: y, var bool: b) :: primitive;
predicate bool_xor(var bool: x, var bool: y, var bool: b) :: primitive;
predicate set_card(var set of int: s, var int: x) :: primitive;
predicate set_in_reif(var int: x, set of int: s, var bool: b) :: primitive;
predicate set_in_reif(var int: x, var set of int: s, var bool: b) :: primitive;
predicate set_subset(var set of int: s, var set of int: t) :: primitive;
predicate set_superset(var set of int: s, var set of int: t) :: primitive;
predicate set_subset_reif(var set of int: s, var set of int: t, var bool: b) :: primitive;
predicate set_superset_reif(var set of int: s, var set of int: t, var bool: b) :: primitive;
predicate set_le(var set of int: s, var set of int: t) :: primitive;
predicate set_le_reif(var set of int: s, var set of int: t, var bool: b) :: primitive;
predicate set_lt(var set of int: s, var set of int: t) :: primitive;
predicate set_lt_reif(var set of int: s, var set of int: t, var bool: b) :: primitive;
predicate set_eq(var set of int: s, var set of int: t) :: primitive;
predicate set_eq_reif(var set of int: s, var set of int: t, var bool: b) :: primitive;
predicate set_ne(var set of int: s, var set of int: t) :: primitive;
predicate set_ne_reif(var set of int: s, var set of int: t, var bool: b) :: primitive;
predicate set_intersect(var set of int: s, var set of int: t, var set of int: r) :: primitive;
predicate set_union(var set of int: s, var set of int: t, var set of int: r) :: primitive;
predicate set_diff(var set of int: s, var set of int: t, var set of int: r) :: primitive;
predicate set_symdiff(var set of int: s, var set of int: t, var set of int: r) :: primitive;
predicate float_abs(var float: x, var float: y) :: primitive;
predicate float_acos(var float: x, var float: y) :: primitive;
predicate float_acosh(var float: x, var float: y) :: primitive;
predicate float_asin(var float: x, var float: y) :: primitive;
predicate float_asinh(var float: x, var float: y) :: primitive;
predicate float_atan(var float: x, var float: y) :: primitive;
predicate float_atanh(var float: x, var float: y) :: primitive;
predicate float_cos(var float: x, var float: y) :: primitive;
predicate float_cosh(var float: x, var float: y) :: primitive;
predicate float_exp(var float: x, var float: y) :: primitive;
predicate float_ln(var float: x, var float: y) :: primitive;
predicate float_log10(var float: x, var float: y) :: primitive;
predicate float_log2(var float: x, var float: y) :: primitive;
predicate float_sqrt(var float: x, var float: y) :: primitive;
predicate float_pow(var float: x, var float: y, var float: z) :: primitive;
predicate float_sin(var float: x, var float: y) :: primitive;
predicate float_sinh(var float: x, var float: y) :: primitive;
predicate float_tan(var float: x, var float: y) :: primitive;
predicate float_tanh(var float: x, var float: y) :: primitive;
predicate float_eq(var float: x, var float: y) :: primitive;
predicate float_eq_reif(var float: x, var float: y, var bool: b) :: primitive;
predicate float_le(var float: x, var float: y) :: primitive;
predicate float_le_reif(var float: x, var float: y, var bool: b) :: primitive;
predicate float_lt(var float: x, var float: y) :: primitive;
predicate float_lt_reif(var float: x, var float: y, var bool: b) :: primitive;
predicate float_ne(var float: x, var float: y) :: primitive;
predicate float_ne_reif(var float: x, var float: y, var bool: b) :: primitive;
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
predicate float_max(var float: x, var float: y, var float: z) :: primitive;
predicate float_min(var float: x, var float: y, var float: z) :: primitive;
predicate float_plus(var float: x, var float: y, var float: z) :: primitive;
predicate float_div(var float: x, var float: y, var float: z) :: primitive;
predicate float_times(var float: x, var float: y, var float: z) :: primitive;
predicate int2float(var int: x, var float: y) :: primitive;
predicate array_bool_and(array[int] of var bool: xs, var bool: b) :: primitive;
predicate array_bool_xor(array[int] of var bool: xs) :: primitive;
predicate array_bool_element(var int: idx, array[int] of bool: xs, var bool: y) :: primitive;
predicate array_int_element(var int: idx, array[int] of int: xs, var int: y) :: primitive;
predicate array_float_element(var int: idx, array[int] of float: xs, var float: y) :: primitive;
predicate array_set_element(var int: idx, array[int] of set of int: xs, var set of int: y) :: primitive;
predicate array_var_bool_element(var int: idx, array[int] of var bool: xs, var bool: y) :: primitive;
predicate array_var_int_element(var int: idx, array[int] of var int: xs, var int: y) :: primitive;
predicate array_var_float_element(var int: idx, array[int] of var float: xs, var float: y) :: primitive;
predicate array_var_set_element(var int: idx, array[int] of var set of int: xs, var set of int: y)
  :: primitive;
predicate bool_clause_reif(array[int] of var bool: xs, array[int] of var bool: ys, var bool: b);
predicate array_int_maximum(var int: m, array[int] of var int: xs);
predicate array_float_maximum(var float: m, array[int] of var float: xs);
predicate array_int_minimum(var int: m, array[int] of var int: xs);
predicate array_float_minimum(var float: m, array[int] of var float: xs);
predicate array_var_bool_element_nonshifted(var int: idx, array[int] of var bool: xs, var bool: y);
predicate array_var_int_element_nonshifted(var int: idx, array[int] of var int: xs, var int: y);
predicate array_var_float_element_nonshifted(var int: idx, array[int] of var float: xs, var float: y);
predicate array_var_set_element_nonshifted(var int: idx, array[int] of var set of int: xs, var set of int: y);
predicate float_in(var float: x, float: l, float: u);
predicate float_dom(var float: x, array[int] of float: as);
function var $$E: min(var set of $$E: s);
function var $$E: max(var set of $$E: s);
predicate int_pow_fixed(var int: x, int: y, var int: z);
predicate float_set_in(var float: x, set of float: s);
predicate array_var_int_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var int: xs, var int: y
);
predicate array_var_bool_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var bool: xs, var bool: y
);
predicate array_var_float_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var float: xs, var float: y
);
predicate array_var_set_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var set of int: xs, var set of int: y
);
predicate float_ceil(var float: x, var int: y);
predicate float_floor(var float: x, var int: y);
predicate float_round(var float: x, var int: y);
predicate array_bool_or(array[int] of var bool: xs, var bool: b)
  :: primitive :: deprecated("2.7", "b <-> exists(xs)");
