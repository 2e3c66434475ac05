% Helpers of the MiniZinc compiler. Models seldom call them, but can see them and clash with them.

%! stdlib.mzn

predicate var_dom(var int: x, set of int: s);
predicate var_dom(var opt int: x, set of int: s);
predicate var_dom(array[$T] of var opt int: x, set of int: d);
test var_dom(opt int: x, set of int: s);
test var_dom(array[$T] of opt int: x, set of int: d);
predicate var_dom(var set of int: x, set of int: s);
predicate var_dom(set of int: x, set of int: s);
predicate var_dom(var float: x, float: l, float: u);
predicate var_dom(var float: x, set of float: d);
test var_dom(float: x, float: l, float: u);
test var_dom(float: x, set of float: d);
predicate var_dom(var opt bool: x, bool: d);
test var_dom(opt bool: x, bool: d);
predicate var_dom(array[$T] of var set of int: x, set of int: d);
predicate var_dom(array[$T] of var int: x, set of int: d);
predicate var_dom(array[$T] of var float: x, float: l, float: u);
predicate var_dom(array[$T] of var float: x, set of float: d);
test var_dom(array[$T] of set of int: x, set of int: d);
test var_dom(array[$T] of int: x, set of int: d);
test var_dom(array[$T] of float: x, float: l, float: u);
test var_dom(array[$T] of float: x, set of float: d);

predicate set_in(array[$T] of var int@$any: X, set of int@$any: s);
predicate set_in(var opt int@$any: x, set of int@$any: s);
predicate set_in(var opt int@$any: x, var set of int@$any: s);

predicate int_eq(array[$T] of var int@$any: X, int@$any: s);
predicate int_eq(var opt int@$any: x, var opt int@$any: y);

predicate float_eq(array[$T] of var int@$any: X, float@$any: s);
predicate float_eq(var opt float@$any: x, var opt float@$any: y);

predicate int_le(array[$T] of var int@$any: xs, int@$any: ub);
predicate int_le(int@$any: lb, array[$T] of var int@$any: xs);

predicate float_le(array[$T] of var float@$any: xs, float@$any: ub);
predicate float_le(float@$any: lb, array[$T] of var float@$any: xs);

function float@($u*$v): float_times(float@$u: x, float@$v: y);
predicate array_var_int_element(var int: idx, array[int] of int@$any: xs, var int@$any: y);
predicate array_var_bool_element(var int: idx, array[int] of bool: xs, var bool: y);
predicate array_var_float_element(var int: idx, array[int] of float@$any: xs, var float@$any: y);
predicate array_var_set_element(var int: idx, array[int] of set of int@$any: xs, var set of int@$any: y);

predicate mzn_alias_eq(var bool: x, var bool: y);
predicate mzn_alias_eq(var opt bool: x, var opt bool: y);
predicate mzn_alias_eq(var int: x, var int: y);
predicate mzn_alias_eq(var opt int: x, var opt int: y);
predicate mzn_alias_eq(var float: x, var float: y);
predicate mzn_alias_eq(var opt float: x, var opt float: y);
predicate mzn_alias_eq(var set of int: x, var set of int: y);

predicate bool_eq(var opt bool: x, var opt bool: y);
predicate bool_eq(var opt bool: x, var bool: y);
predicate bool_eq(var bool: x, var opt bool: y);

predicate bool_xor_reif(var bool: x, var bool: y, var bool: c);

predicate bool_xor(var opt bool: x, var opt bool: y);
predicate bool_xor(var bool: x, var bool: y) :: primitive;

predicate int_ne(var opt int@$any: x, var opt int@$any: y);
predicate float_dom(var opt float@$any: x, array[int] of float@$any: as);
predicate float_ne(var opt float@$any: x, var opt float@$any: y);
predicate xorall_reif(array[$T] of var bool: x, var bool: c);

function var int: lin_exp(array[int] of int, array[int] of var int, int) :: primitive;
function var float: lin_exp(array[int] of float, array[int] of var float, float) :: primitive;

test mzn_in_root_context() :: primitive;
test mzn_in_root_context(var $T) :: primitive;

test mzn_in_redundant_constraint() :: primitive;
test mzn_in_symmetry_breaking_constraint() :: primitive;
function var float: objective_deopt_(var opt float: x, bool: direction);

function any $T: element(int: idx, array[int] of any $T: x);
function any $T: element(int: idx1, int: idx2, array[int, int] of any $T: x);
function any $T: element(int: idx1, int: idx2, int: idx3, array[int, int, int] of any $T: x);
function any $T: element(int: idx1, int: idx2, int: idx3, int: idx4, array[int, int, int, int] of any $T: x);
function any $T: element(
  int: idx1, int: idx2, int: idx3, int: idx4, int: idx5, array[int, int, int, int, int] of any $T: x
);
function any $T: element(
  int: idx1, int: idx2, int: idx3, int: idx4, int: idx5, int: idx6,
  array[int, int, int, int, int, int] of any $T: x
);
function var int: element(var int: idx, array[int] of var int: x);
function var int: element(var int: idx1, var int: idx2, array[int, int] of var int: x);
function var int: element(var int: idx1, var int: idx2, var int: idx3, array[int, int, int] of var int: x);
function var int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, array[int, int, int, int] of var int: x
);
function var int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5,
  array[int, int, int, int, int] of var int: x
);
function var int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5, var int: idx6,
  array[int, int, int, int, int, int] of var int: x
);
function var opt int: element(var opt int: idx, array[int] of var int: x);
function var opt int: element(var opt int: idx1, var opt int: idx2, array[int, int] of var int: x);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, array[int, int, int] of var int: x
);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4,
  array[int, int, int, int] of var int: x
);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  array[int, int, int, int, int] of var int: x
);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  var opt int: idx6, array[int, int, int, int, int, int] of var int: x
);
function var opt int: element(var int: idx, array[int] of var opt int: x :: by_position);
function var opt int: element(var int: idx1, var int: idx2, array[int, int] of var opt int: x :: by_position);
function var opt int: element(
  var int: idx1, var int: idx2, var int: idx3, array[int, int, int] of var opt int: x :: by_position
);
function var opt int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4,
  array[int, int, int, int] of var opt int: x :: by_position
);
function var opt int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5,
  array[int, int, int, int, int] of var opt int: x :: by_position
);
function var opt int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5, var int: idx6,
  array[int, int, int, int, int, int] of var opt int: x :: by_position
);
function var opt int: element(var opt int: idx, array[int] of var opt int: x :: by_position);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, array[int, int] of var opt int: x :: by_position
);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3,
  array[int, int, int] of var opt int: x :: by_position
);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4,
  array[int, int, int, int] of var opt int: x :: by_position
);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  array[int, int, int, int, int] of var opt int: x :: by_position
);
function var opt int: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  var opt int: idx6, array[int, int, int, int, int, int] of var opt int: x :: by_position
);
function var float: element(var int: idx, array[int] of var float: x);
function var float: element(var int: idx1, var int: idx2, array[int, int] of var float: x);
function var float: element(
  var int: idx1, var int: idx2, var int: idx3, array[int, int, int] of var float: x
);
function var float: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, array[int, int, int, int] of var float: x
);
function var float: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5,
  array[int, int, int, int, int] of var float: x
);
function var float: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5, var int: idx6,
  array[int, int, int, int, int, int] of var float: x
);
function var opt float: element(var opt int: idx, array[int] of var float: x);
function var opt float: element(var opt int: idx1, var opt int: idx2, array[int, int] of var float: x);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, array[int, int, int] of var float: x
);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4,
  array[int, int, int, int] of var float: x
);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  array[int, int, int, int, int] of var float: x
);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  var opt int: idx6, array[int, int, int, int, int, int] of var float: x
);
function var opt float: element(var int: idx, array[int] of var opt float: x :: by_position);
function var opt float: element(
  var int: idx1, var int: idx2, array[int, int] of var opt float: x :: by_position
);
function var opt float: element(
  var int: idx1, var int: idx2, var int: idx3, array[int, int, int] of var opt float: x :: by_position
);
function var opt float: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4,
  array[int, int, int, int] of var opt float: x :: by_position
);
function var opt float: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5,
  array[int, int, int, int, int] of var opt float: x :: by_position
);
function var opt float: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5, var int: idx6,
  array[int, int, int, int, int, int] of var opt float: x :: by_position
);
function var opt float: element(var opt int: idx, array[int] of var opt float: x :: by_position);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, array[int, int] of var opt float: x :: by_position
);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3,
  array[int, int, int] of var opt float: x :: by_position
);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4,
  array[int, int, int, int] of var opt float: x :: by_position
);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  array[int, int, int, int, int] of var opt float: x :: by_position
);
function var opt float: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  var opt int: idx6, array[int, int, int, int, int, int] of var opt float: x :: by_position
);
function var set of int: element(var int: idx, array[int] of var set of int: x);
function var set of int: element(var int: idx1, var int: idx2, array[int, int] of var set of int: x);
function var set of int: element(
  var int: idx1, var int: idx2, var int: idx3, array[int, int, int] of var set of int: x
);
function var set of int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, array[int, int, int, int] of var set of int: x
);
function var set of int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5,
  array[int, int, int, int, int] of var set of int: x
);
function var set of int: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5, var int: idx6,
  array[int, int, int, int, int, int] of var set of int: x
);
function var bool: element(var int: idx, array[int] of var bool: x);
function var bool: element(var int: idx1, var int: idx2, array[int, int] of var bool: x);
function var bool: element(var int: idx1, var int: idx2, var int: idx3, array[int, int, int] of var bool: x);
function var bool: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, array[int, int, int, int] of var bool: x
);
function var bool: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5,
  array[int, int, int, int, int] of var bool: x
);
function var bool: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5, var int: idx6,
  array[int, int, int, int, int, int] of var bool: x
);
function var opt bool: element(var opt int: idx, array[int] of var bool: x);
function var opt bool: element(var opt int: idx1, var opt int: idx2, array[int, int] of var bool: x);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, array[int, int, int] of var bool: x
);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4,
  array[int, int, int, int] of var bool: x
);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  array[int, int, int, int, int] of var bool: x
);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  var opt int: idx6, array[int, int, int, int, int, int] of var bool: x
);
function var opt bool: element(var int: idx, array[int] of var opt bool: x :: by_position);
function var opt bool: element(
  var int: idx1, var int: idx2, array[int, int] of var opt bool: x :: by_position
);
function var opt bool: element(
  var int: idx1, var int: idx2, var int: idx3, array[int, int, int] of var opt bool: x :: by_position
);
function var opt bool: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4,
  array[int, int, int, int] of var opt bool: x :: by_position
);
function var opt bool: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5,
  array[int, int, int, int, int] of var opt bool: x :: by_position
);
function var opt bool: element(
  var int: idx1, var int: idx2, var int: idx3, var int: idx4, var int: idx5, var int: idx6,
  array[int, int, int, int, int, int] of var opt bool: x :: by_position
);
function var opt bool: element(var opt int: idx, array[int] of var opt bool: x :: by_position);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, array[int, int] of var opt bool: x :: by_position
);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3,
  array[int, int, int] of var opt bool: x :: by_position
);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4,
  array[int, int, int, int] of var opt bool: x :: by_position
);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  array[int, int, int, int, int] of var opt bool: x :: by_position
);
function var opt bool: element(
  var opt int: idx1, var opt int: idx2, var opt int: idx3, var opt int: idx4, var opt int: idx5,
  var opt int: idx6, array[int, int, int, int, int, int] of var opt bool: x :: by_position
);

function var int: element_t(var int: idx, array[int] of var int: x);
function var int: element_t(var int: idx1, var int: idx2, array[int, int] of var int: x);
function var float: element_t(var int: idx, array[int] of var float: x);
function var float: element_t(var int: idx1, var int: idx2, array[int, int] of var float: x);
function var set of int: element_t(var int: idx, array[int] of var set of int: x);
function var set of int: element_t(var int: idx1, var int: idx2, array[int, int] of var set of int: x);
function var bool: element_t(var int: idx, array[int] of var bool: x);
function var bool: element_t(var int: idx1, var int: idx2, array[int, int] of var bool: x);

function var int: element_mt(var int: idx, array[int] of var int: x);
function var int: element_mt(var int: idx1, var int: idx2, array[int, int] of var int: x);
function var float: element_mt(var int: idx, array[int] of var float: x);
function var float: element_mt(var int: idx1, var int: idx2, array[int, int] of var float: x);
function var set of int: element_mt(var int: idx, array[int] of var set of int: x);
function var set of int: element_mt(var int: idx1, var int: idx2, array[int, int] of var set of int: x);
function var bool: element_mt(var int: idx, array[int] of var bool: x);
function var bool: element_mt(var int: idx1, var int: idx2, array[int, int] of var bool: x);

function set of int: compute_div_bounds(var int: x, var int: y) :: primitive;
function set of int: compute_mod_bounds(var int: x, var int: y) :: primitive;
function set of float: compute_float_div_bounds(var float: x, var float: y) :: primitive;
function set of int: compute_pow_bounds(var int: x, var int: y) :: primitive;
function var int: div_t(var int: x, var int: y);
function var int: div_mt(var int: x, var int: y);

function var float: fldiv_t(var float: x, float: y);
function var float: fldiv_t(var float: x, var float: y);

function var float: fldiv_mt(var float: x, var float: y);
function var int: mod_t(var int: x, var int: y);
function var int: mod_mt(var int: x, var int: y);
function var float: sqrt_t(var float: x);
function var float: sqrt_mt(var float: x);

function var int: product_rec(array[int] of var int: x);
function var float: product_rec(array[int] of var float: x);

function var int: max_t(array[int] of var int: x);
function var float: max_t(array[int] of var float: x);

function var int: min_t(array[int] of var int: x);
function var float: min_t(array[int] of var float: x);

function var int: pow_fixed_t(var int: x, int: y);
function var int: pow_fixed_mt(var int: x, int: y);
function var int: pow_t(var int: x, var int: y);
function var int: pow_mt(var int: x, var int: y);
predicate mzn_symmetry_breaking_constraint(var bool: b) :: primitive;
predicate mzn_redundant_constraint(var bool: b) :: primitive;
annotation mzn_was_undefined;

predicate mzn_set_in_internal(var int: x, set of int: s);
predicate mzn_set_in_internal(var opt float: x, set of float: s);

test mzn_set_is_contiguous(set of $$E: X);
function int: mzn_min_or_0(set of $$E: X);
predicate lex_less_std_decomposition(array[int] of var $T: x, array[int] of var $T: y) :: mixed_units;
predicate lex_lesseq_std_decomposition(array[int] of var $T: x, array[int] of var $T: y) :: mixed_units;
function set of int: set_min_to_max(set of int: x);
function int: mzn_increment_counter(string: key) :: primitive;
function ann: mzn_internal_bool_search(array[$X] of var bool: x, ann: select, ann: choice, ann: explore);
function ann: mzn_internal_float_search(
  array[$X] of var float: x, float: prec, ann: select, ann: choice, ann: explore
);
function ann: mzn_internal_int_search(array[$X] of var $$E: x, ann: select, ann: choice, ann: explore);
function ann: mzn_internal_set_search(array[$X] of var set of int: x, ann: select, ann: choice, ann: explore);

function ann: mzn_internal_warm_start(array[$X] of var bool: x, array[$X] of bool: v);
function ann: mzn_internal_warm_start(array[$X] of var $$E: x, array[$X] of $$E: v);
function ann: mzn_internal_warm_start(array[$X] of var float: x, array[$X] of float: v);
function ann: mzn_internal_warm_start(array[$X] of var set of $$E: x, array[$X] of set of $$E: v);

function ann: mzn_internal_seq_search(array[int] of ann: s);
function ann: mzn_internal_warm_start_array(array[int] of ann: w);

predicate mzn_internal_set_card(var set of $$E: s, set of int: e);
predicate mzn_internal_set_card(var set of $$E: s, var set of int: e);
predicate mzn_internal_set_card(var set of $$E: s, int: e);
predicate mzn_internal_set_card(var set of $$E: s, var int: e);

predicate mzn_internal_array_elem_in(var $$E: x, set of $$E: dom);
predicate mzn_internal_array_elem_in(var $$E: x, var set of $$E: dom);
predicate mzn_internal_array_elem_in(var float: x, set of float: dom);
predicate mzn_internal_array_elem_in(var set of $$E: x, set of $$E: dom);
predicate mzn_internal_array_elem_in(var set of $$E: x, var set of $$E: dom);

predicate if_then_else(array[int] of var bool: c, array[int] of int@$any: x, var int@$any: y);
predicate if_then_else(array[int] of var bool: c, array[int] of var int@$any: x, var int@$any: y);
predicate if_then_else(
  array[int] of var bool: c, array[int] of opt int@$any: x :: by_position, var opt int@$any: y
);
predicate if_then_else(
  array[int] of var bool: c, array[int] of var opt int@$any: x :: by_position, var opt int@$any: y
);
predicate if_then_else(array[int] of var bool: c, array[int] of bool: x, var bool: y);
predicate if_then_else(array[int] of var bool: c, array[int] of var bool: x, var bool: y);
predicate if_then_else(array[int] of var bool: c, array[int] of opt bool: x :: by_position, var opt bool: y);
predicate if_then_else(
  array[int] of var bool: c, array[int] of var opt bool: x :: by_position, var opt bool: y
);
predicate if_then_else(array[int] of var bool: c, array[int] of float@$any: x, var float@$any: y);
predicate if_then_else(array[int] of var bool: c, array[int] of var float@$any: x, var float@$any: y);
predicate if_then_else(
  array[int] of var bool: c, array[int] of opt float@$any: x :: by_position, var opt float@$any: y
);
predicate if_then_else(
  array[int] of var bool: c, array[int] of var opt float@$any: x :: by_position, var opt float@$any: y
);
predicate if_then_else(array[int] of var bool: c, array[int] of set of int@$any: x, var set of int@$any: y);
predicate if_then_else(
  array[int] of var bool: c, array[int] of var set of int@$any: x, var set of int@$any: y
);

predicate if_then_else_partiality(array[int] of var bool: c, array[int] of var bool: d, var bool: b);
