% Annotations on declarations and constraints, and the wrappers that state why a constraint is there.

%! stdlib.mzn

predicate symmetry_breaking_constraint(var bool: b);
predicate redundant_constraint(var bool: b);
annotation empty_annotation;
annotation promise_total;
annotation maybe_partial;
annotation add_to_output;

function ann: 'output'(any $T: x :: annotated_expression) :: primitive;
function ann: 'output'(array[$U] of any $T: x :: annotated_expression) :: primitive;

annotation no_output;
annotation output_only;
annotation mzn_check_var;
annotation mzn_check_enum_var(array[int] of set of int: x) :: primitive;
annotation mzn_expression_name(string: n) :: primitive;
annotation mzn_constraint_name(string: n) :: primitive;

function ann: mzn_output_section(string: s);
function ann: mzn_output_section(ann: x);
annotation mzn_output_section(string: s, bool: json) :: primitive;

function ann: json_section(string: s);
annotation mzn_deprecated(string: version, string: explanation) :: primitive;

function any $T: mzn_deprecate(string: name, string: version, string: msg, any $T: x) :: primitive;
function array[$U] of any $T: mzn_deprecate(
  string: name, string: version, string: msg, array[$U] of any $T: x
) :: primitive;

annotation is_defined_var;
annotation computed_domain;
annotation var_is_introduced;

function ann: defines_var(any $T: c) :: primitive;
function ann: defines_var(array[$U] of any $T: arr) :: primitive;

function ann: output_array(array[$U] of set of int: a) :: primitive;
annotation output_var;
annotation is_reverse_map;
annotation doc_comment(string: s) :: primitive;
annotation mzn_path(string: s) :: primitive;
annotation expression_name(string: s) :: primitive;
annotation constraint_name(string: s) :: primitive;
annotation mzn_rhs_from_assignment;
annotation domain_change_constraint;
annotation no_cse;
annotation promise_commutative;
annotation annotated_expression;
annotation mzn_add_annotated_expression(int: idx) :: primitive;
annotation cache_result;
ann: domain_propagation = domain;
ann: bounds_propagation = bounds;
annotation value_propagation;
annotation domain :: deprecated("2.6", "domain_propagation");
annotation bounds :: deprecated("2.6", "bounds_propagation");
annotation ctx_root;
annotation ctx_pos;
annotation ctx_neg;
annotation ctx_mix;
predicate implied_constraint(var bool: b) :: primitive;
annotation promise_ctx_monotone;
annotation promise_ctx_antitone;
annotation mzn_internal_representation;
annotation mzn_evaluate_once;
