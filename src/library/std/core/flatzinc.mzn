% The primitive constraints of FlatZinc, which a model may also call directly.

%! stdlib.mzn

predicate int_abs(var int@$u: x, var int@$u: y) :: primitive = y = abs(x);
predicate int_eq(var int@$any: x, var int@$any: y) :: primitive = x = y;
predicate int_eq_reif(var int@$any: x, var int@$any: y, var bool: b) :: primitive = b <-> x = y;
predicate int_le(var int@$any: x, var int@$any: y) :: primitive = x <= y;
predicate int_le_reif(var int@$any: x, var int@$any: y, var bool: b) :: primitive = b <-> x <= y;
predicate int_lin_eq(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive =
  mznlint_dot(as, xs) = y;
predicate int_lin_eq_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b)
  :: primitive =
  b <-> mznlint_dot(as, xs) = y;
predicate int_lin_ne(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive =
  mznlint_dot(as, xs) != y;
predicate int_lin_ne_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b)
  :: primitive =
  b <-> mznlint_dot(as, xs) != y;
predicate int_lin_le(array[int] of int: as, array[int] of var int: xs, int: y) :: primitive =
  mznlint_dot(as, xs) <= y;
predicate int_lin_le_reif(array[int] of int: as, array[int] of var int: xs, int: y, var bool: b)
  :: primitive =
  b <-> mznlint_dot(as, xs) <= y;
predicate int_ne(var int@$any: x, var int@$any: y) :: primitive = x != y;
predicate int_ne_reif(var int@$any: x, var int@$any: y, var bool: b) :: primitive = b <-> x != y;
predicate int_plus(var int: x, var int: y, var int: z) :: primitive = z = x + y;
predicate int_div(var int: x, var int: y, var int: z) :: primitive = z = x div y;
predicate int_lt(var int@$any: x, var int@$any: y) :: primitive = x < y;
predicate int_lt_reif(var int@$any: x, var int@$any: y, var bool: b) :: primitive = b <-> x < y;
predicate int_max(var int@$any: x, var int@$any: y, var int@$any: z) :: primitive = z = max(x, y);
predicate int_min(var int@$any: x, var int@$any: y, var int@$any: z) :: primitive = z = min(x, y);
predicate int_mod(var int@$u: x, var int@$u: y, var int@$u: z) :: primitive = z = x mod y;
predicate int_times(var int@$u: x, var int@$v: y, var int@($u*$v): z) :: primitive = z = x * y;
predicate int_pow(var int: x, var int: y, var int: z) :: primitive = z = pow(x, y);
predicate set_in(var int@$any: x, set of int@$any: s) :: primitive = x in s;
predicate set_in(var int@$any: x, var set of int@$any: s) :: primitive = x in s;
predicate bool2int(var bool: x, var int: y) :: primitive = y = bool2int(x);
predicate bool_and(var bool: x, var bool: y, var bool: b) :: primitive = b = (x /\ y);
predicate bool_clause(array[int] of var bool: xs, array[int] of var bool: ys) :: primitive = clause(xs, ys);
predicate bool_eq(var bool: x, var bool: y) :: primitive = x = y;
predicate bool_eq_reif(var bool: x, var bool: y, var bool: b) :: primitive = b <-> x = y;
predicate bool_le(var bool: x, var bool: y) :: primitive = x <= y;
predicate bool_le_reif(var bool: x, var bool: y, var bool: b) :: primitive = b <-> x <= y;
predicate bool_lin_eq(array[int] of int@$u: as, array[int] of var bool: xs, var int@$u: y) :: primitive =
  mznlint_dot(as, xs) = y;
predicate bool_lin_le(array[int] of int@$u: as, array[int] of var bool: xs, int@$u: y) :: primitive =
  mznlint_dot(as, xs) <= y;
predicate bool_lt(var bool: x, var bool: y) :: primitive = x < y;
predicate bool_lt_reif(var bool: x, var bool: y, var bool: b) :: primitive = b <-> x < y;
predicate bool_not(var bool: x, var bool: y) :: primitive = x != y;
predicate bool_or(var bool: x, var bool: y, var bool: b) :: primitive = b = (x \/ y);
predicate bool_xor(var bool: x, var bool: y, var bool: b) :: primitive = b <-> (x xor y);
predicate set_card(var set of int: s, var int: x) :: primitive = x = card(s);
predicate set_in_reif(var int@$any: x, set of int@$any: s, var bool: b) :: primitive = b <-> x in s;
predicate set_in_reif(var int@$any: x, var set of int@$any: s, var bool: b) :: primitive = b <-> x in s;
predicate set_subset(var set of int@$any: s, var set of int@$any: t) :: primitive = s subset t;
predicate set_superset(var set of int@$any: s, var set of int@$any: t) :: primitive = s superset t;
predicate set_subset_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive =
  b <-> s subset t;
predicate set_superset_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive =
  b <-> s superset t;
predicate set_le(var set of int@$any: s, var set of int@$any: t) :: primitive = s <= t;
predicate set_le_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive =
  b <-> s <= t;
predicate set_lt(var set of int@$any: s, var set of int@$any: t) :: primitive = s < t;
predicate set_lt_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive = b <-> s < t;
predicate set_eq(var set of int@$any: s, var set of int@$any: t) :: primitive = s = t;
predicate set_eq_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive = b <-> s = t;
predicate set_ne(var set of int@$any: s, var set of int@$any: t) :: primitive = s != t;
predicate set_ne_reif(var set of int@$any: s, var set of int@$any: t, var bool: b) :: primitive =
  b <-> s != t;
predicate set_intersect(var set of int@$any: s, var set of int@$any: t, var set of int@$any: r) :: primitive =
  r = (s intersect t);
predicate set_union(var set of int@$any: s, var set of int@$any: t, var set of int@$any: r) :: primitive =
  r = (s union t);
predicate set_diff(var set of int@$any: s, var set of int@$any: t, var set of int@$any: r) :: primitive =
  r = (s diff t);
predicate set_symdiff(var set of int@$any: s, var set of int@$any: t, var set of int@$any: r) :: primitive =
  r = (s symdiff t);
predicate float_abs(var float@$u: x, var float@$u: y) :: primitive = y = abs(x);
predicate float_acos(var float@1: x, var float@1: y) :: primitive = y = acos(x);
predicate float_acosh(var float@1: x, var float@1: y) :: primitive = y = acosh(x);
predicate float_asin(var float@1: x, var float@1: y) :: primitive = y = asin(x);
predicate float_asinh(var float@1: x, var float@1: y) :: primitive = y = asinh(x);
predicate float_atan(var float@1: x, var float@1: y) :: primitive = y = atan(x);
predicate float_atanh(var float@1: x, var float@1: y) :: primitive = y = atanh(x);
predicate float_cos(var float@1: x, var float@1: y) :: primitive = y = cos(x);
predicate float_cosh(var float@1: x, var float@1: y) :: primitive = y = cosh(x);
predicate float_exp(var float@1: x, var float@1: y) :: primitive = y = exp(x);
predicate float_ln(var float@1: x, var float@1: y) :: primitive = y = ln(x);
predicate float_log10(var float@1: x, var float@1: y) :: primitive = y = log10(x);
predicate float_log2(var float@1: x, var float@1: y) :: primitive = y = log2(x);
predicate float_sqrt(var float: x, var float: y) :: primitive = y = sqrt(x);
predicate float_pow(var float: x, var float: y, var float: z) :: primitive = z = pow(x, y);
predicate float_sin(var float@1: x, var float@1: y) :: primitive = y = sin(x);
predicate float_sinh(var float@1: x, var float@1: y) :: primitive = y = sinh(x);
predicate float_tan(var float@1: x, var float@1: y) :: primitive = y = tan(x);
predicate float_tanh(var float@1: x, var float@1: y) :: primitive = y = tanh(x);
predicate float_eq(var float@$any: x, var float@$any: y) :: primitive = x = y;
predicate float_eq_reif(var float@$any: x, var float@$any: y, var bool: b) :: primitive = b <-> x = y;
predicate float_le(var float@$any: x, var float@$any: y) :: primitive = x <= y;
predicate float_le_reif(var float@$any: x, var float@$any: y, var bool: b) :: primitive = b <-> x <= y;
predicate float_lt(var float@$any: x, var float@$any: y) :: primitive = x < y;
predicate float_lt_reif(var float@$any: x, var float@$any: y, var bool: b) :: primitive = b <-> x < y;
predicate float_ne(var float@$any: x, var float@$any: y) :: primitive = x != y;
predicate float_ne_reif(var float@$any: x, var float@$any: y, var bool: b) :: primitive = b <-> x != y;
predicate float_lin_eq(array[int] of float: as, array[int] of var float: xs, float: y) :: primitive =
  mznlint_dot(as, xs) = y;
predicate float_lin_eq_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b)
  :: primitive = b <-> mznlint_dot(as, xs) = y;
predicate float_lin_le(array[int] of float: as, array[int] of var float: xs, float: y) :: primitive =
  mznlint_dot(as, xs) <= y;
predicate float_lin_le_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b)
  :: primitive = b <-> mznlint_dot(as, xs) <= y;
predicate float_lin_lt(array[int] of float: as, array[int] of var float: xs, float: y) :: primitive =
  mznlint_dot(as, xs) < y;
predicate float_lin_lt_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b)
  :: primitive = b <-> mznlint_dot(as, xs) < y;
predicate float_lin_ne(array[int] of float: as, array[int] of var float: xs, float: y) :: primitive =
  mznlint_dot(as, xs) != y;
predicate float_lin_ne_reif(array[int] of float: as, array[int] of var float: xs, float: y, var bool: b)
  :: primitive = b <-> mznlint_dot(as, xs) != y;
predicate float_max(var float@$any: x, var float@$any: y, var float@$any: z) :: primitive = z = max(x, y);
predicate float_min(var float@$any: x, var float@$any: y, var float@$any: z) :: primitive = z = min(x, y);
predicate float_plus(var float: x, var float: y, var float: z) :: primitive = z = x + y;
predicate float_div(var float@$u: x, var float@$v: y, var float@($u/$v): z) :: primitive = z = x / y;
predicate float_times(var float@$u: x, var float@$v: y, var float@($u*$v): z) :: primitive = z = x * y;
predicate int2float(var int@$any: x, var float@$any: y) :: primitive = y = int2float(x);
predicate array_bool_and(array[int] of var bool: xs, var bool: b) :: primitive = b <-> forall(xs);
predicate array_bool_xor(array[int] of var bool: xs) :: primitive = xorall(xs);
predicate array_bool_element(var int: idx, array[int] of bool: xs, var bool: y) :: primitive = y = xs[idx];
predicate array_int_element(var int: idx, array[int] of int@$any: xs, var int@$any: y) :: primitive =
  y = xs[idx];
predicate array_float_element(var int: idx, array[int] of float@$any: xs, var float@$any: y) :: primitive =
  y = xs[idx];
predicate array_set_element(var int: idx, array[int] of set of int@$any: xs, var set of int@$any: y)
  :: primitive = y = xs[idx];
predicate array_var_bool_element(var int: idx, array[int] of var bool: xs, var bool: y) :: primitive =
  y = xs[idx];
predicate array_var_int_element(var int: idx, array[int] of var int@$any: xs, var int@$any: y) :: primitive =
  y = xs[idx];
predicate array_var_float_element(var int: idx, array[int] of var float@$any: xs, var float@$any: y)
  :: primitive = y = xs[idx];
predicate array_var_set_element(var int: idx, array[int] of var set of int@$any: xs, var set of int@$any: y)
  :: primitive = y = xs[idx];
predicate bool_clause_reif(array[int] of var bool: xs, array[int] of var bool: ys, var bool: b) =
  b <-> clause(xs, ys);
predicate array_int_maximum(var int@$any: m, array[int] of var int@$any: xs) = m = max(xs);
predicate array_float_maximum(var float@$any: m, array[int] of var float@$any: xs) = m = max(xs);
predicate array_int_minimum(var int@$any: m, array[int] of var int@$any: xs) = m = min(xs);
predicate array_float_minimum(var float@$any: m, array[int] of var float@$any: xs) = m = min(xs);
predicate array_var_bool_element_nonshifted(var int: idx, array[int] of var bool: xs, var bool: y) =
  y = xs[idx];
predicate array_var_int_element_nonshifted(var int: idx, array[int] of var int@$any: xs, var int@$any: y) =
  y = xs[idx];
predicate array_var_float_element_nonshifted(
  var int: idx, array[int] of var float@$any: xs, var float@$any: y
) = y = xs[idx];
predicate array_var_set_element_nonshifted(
  var int: idx, array[int] of var set of int@$any: xs, var set of int@$any: y
) = y = xs[idx];
predicate float_in(var float@$any: x, float@$any: l, float@$any: u) = l <= x /\ x <= u;
predicate float_dom(var float@$any: x, array[int] of float@$any: as) =
  exists(k in 1..length(as) div 2)(as[2 * k - 1] <= x /\ x <= as[2 * k]);
function var $$E: min(var set of $$E: s);
function var $$E: max(var set of $$E: s);
predicate int_pow_fixed(var int: x, int: y, var int: z) = z = pow(x, y);
predicate float_set_in(var float@$any: x, set of float@$any: s) = x in s;
predicate array_var_int_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var int@$any: xs, var int@$any: y
) = y = xs[idx1, idx2];
predicate array_var_bool_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var bool: xs, var bool: y
) = y = xs[idx1, idx2];
predicate array_var_float_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var float@$any: xs, var float@$any: y
) = y = xs[idx1, idx2];
predicate array_var_set_element2d_nonshifted(
  var int: idx1, var int: idx2, array[int, int] of var set of int@$any: xs, var set of int@$any: y
) = y = xs[idx1, idx2];
predicate float_ceil(var float@$any: x, var int@$any: y) = y = ceil(x);
predicate float_floor(var float@$any: x, var int@$any: y) = y = floor(x);
predicate float_round(var float@$any: x, var int@$any: y) = y = round(x);
predicate array_bool_or(array[int] of var bool: xs, var bool: b)
  :: primitive :: deprecated("2.7", "b <-> exists(xs)") = b <-> exists(xs);

%! mzn-lint/backend.mzn

function var int: mznlint_dot(array[int] of int: as, array[int] of var int: xs) =
  let { constraint mznlint_agree("a linear constraint", [index_set(as), index_set(xs)]) } in
  sum(i in index_set(xs))(as[i] * xs[i]);
function var float: mznlint_dot(array[int] of float: as, array[int] of var float: xs) =
  let { constraint mznlint_agree("a linear constraint", [index_set(as), index_set(xs)]) } in
  sum(i in index_set(xs))(as[i] * xs[i]);
