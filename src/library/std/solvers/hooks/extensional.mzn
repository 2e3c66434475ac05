% The predicates that a solver overrides to implement tables, automata and tabulated functions.

%! fzn_cost_mdd.mzn fzn_cost_mdd_reif.mzn
predicate fzn_cost_mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: cost, array[int] of int: to, var int: total_cost
) = cost_mdd(xs, N, level, E, from, label, cost, to, total_cost);
predicate fzn_cost_mdd_reif(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: cost, array[int] of int: to, var int: total_cost,
  var bool: b
) = b <-> cost_mdd(xs, N, level, E, from, label, cost, to, total_cost);

%! fzn_cost_regular.mzn fzn_cost_regular_reif.mzn
predicate fzn_cost_regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: cost, var int: total_cost
) = cost_regular(xs, Q, S, d, q0, F, cost, total_cost);
predicate fzn_cost_regular_reif(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: cost, var int: total_cost, var bool: b
) = b <-> cost_regular(xs, Q, S, d, q0, F, cost, total_cost);

%! fzn_mdd.mzn fzn_mdd_reif.mzn
predicate fzn_mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) = mdd(xs, N, level, E, from, label, to);
predicate fzn_mdd_reif(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to, var bool: b
) = b <-> mdd(xs, N, level, E, from, label, to);

%! fzn_mdd_nondet.mzn fzn_mdd_nondet_reif.mzn
predicate fzn_mdd_nondet(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) = mdd_nondet(xs, N, level, E, from, label, to);
predicate fzn_mdd_nondet_reif(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to, var bool: b
) = b <-> mdd_nondet(xs, N, level, E, from, label, to);

%! fzn_neural_net.mzn
predicate fzn_neural_net(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge, NEURON_TYPE: neuron_type
) = neural_net(inputs, input_id, outputs, output_id, bias, edge_weight, edge_parent, first_edge, neuron_type);
function var float: neuron_relu(array[int] of var float: inputs, array[int] of float: weight, float: bias);
function var float: neuron_step(array[int] of var float: inputs, array[int] of float: weight, float: bias);
function var float: neuron_linear(array[int] of var float: inputs, array[int] of float: weight, float: bias);
function var float: neuron_softplus(
  array[int] of var float: inputs, array[int] of float: weight, float: bias
);

%! fzn_neural_net_reif.mzn
predicate fzn_neural_net_reif(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge, NEURON_TYPE: neuron_type, var bool: b
) =
  b <-> neural_net(
    inputs, input_id, outputs, output_id, bias, edge_weight, edge_parent, first_edge, neuron_type
  );

%! fzn_piecewise_linear.mzn fzn_piecewise_linear_reif.mzn
function array[int, int] of var 0.0..1.0: fzn_piecewise_linear_base(var float: x, array[int] of float: xi);
predicate fzn_piecewise_linear(
  var float: x, var float: y, array[int] of float: x_knot, array[int] of float: y_knot
) = piecewise_linear(x, y, x_knot, y_knot);
predicate fzn_piecewise_linear_reif(
  var float: x, var float: y, array[int] of float: x_knot, array[int] of float: y_knot, var bool: b
) = b <-> piecewise_linear(x, y, x_knot, y_knot);

%! fzn_piecewise_linear_non_continuous.mzn fzn_piecewise_linear_non_continuous_reif.mzn
function array[int, int] of var 0.0..1.0: fzn_piecewise_linear_non_continuous_base(
  var float: x, array[int] of float: x_start, array[int] of float: x_end
);
predicate fzn_piecewise_linear_non_continuous(
  var float: x, var float: y, array[int] of float: x_start, array[int] of float: x_end,
  array[int] of float: y_start, array[int] of float: y_end
) = piecewise_linear(x, y, x_start, x_end, y_start, y_end);
predicate fzn_piecewise_linear_non_continuous_reif(
  var float: x, var float: y, array[int] of float: x_start, array[int] of float: x_end,
  array[int] of float: y_start, array[int] of float: y_end, var bool: b
) = b <-> piecewise_linear(x, y, x_start, x_end, y_start, y_end);

%! fzn_regular.mzn fzn_regular_reif.mzn fzn_regular_set.mzn fzn_regular_set.mzn.deprecated.mzn
%! fzn_regular.mzn fzn_regular_set_reif.mzn
predicate fzn_regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F
) = regular(xs, Q, S, d, q0, F);
predicate fzn_regular(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) :: deprecated("2.6", "fzn_regular_set") = regular(xs, Q, S, d, q0, F);
predicate fzn_regular_reif(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F, var bool: b
) = b <-> regular(xs, Q, S, d, q0, F);
predicate fzn_regular_reif(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F,
  var bool: b
) = b <-> regular(xs, Q, S, d, q0, F);
predicate fzn_regular_set(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) = regular(xs, Q, S, d, q0, F);
predicate fzn_regular_set_reif(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F,
  var bool: b
) = b <-> regular(xs, Q, S, d, q0, F);

%! fzn_regular_nfa.mzn fzn_regular_nfa_reif.mzn fzn_regular_nfa_set.mzn fzn_regular_nfa_set_reif.mzn
predicate fzn_regular_nfa(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of set of int: d, int: q0, set of int: F
) = regular_nfa(xs, Q, S, d, q0, F);
predicate fzn_regular_nfa(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of set of int: d, int: q0, set of int: F
) = regular_nfa(xs, Q, S, d, q0, F);
predicate fzn_regular_nfa_reif(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of set of int: d, int: q0, set of int: F,
  var bool: b
) = b <-> regular_nfa(xs, Q, S, d, q0, F);
predicate fzn_regular_nfa_reif(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of set of int: d, int: q0, set of int: F,
  var bool: b
) = b <-> regular_nfa(xs, Q, S, d, q0, F);

%! fzn_regular_regexp.mzn
predicate fzn_regular(array[int] of var int: xs, string: regexp) :: primitive = regular(xs, regexp);

%! fzn_table_int.mzn fzn_table_bool.mzn fzn_table_bool_reif.mzn fzn_table_int_opt.mzn fzn_table_int_reif.mzn
predicate fzn_table_bool(array[int] of var bool: xs, array[int, int] of bool: tuples) = table(xs, tuples);
predicate fzn_table_bool_reif(array[int] of var bool: xs, array[int, int] of bool: tuples, var bool: b) =
  b <-> table(xs, tuples);
predicate fzn_table_int(array[int] of var int: xs, array[int, int] of int: tuples) = table(xs, tuples);
predicate fzn_table_int_opt(array[int] of var opt int: xs, array[int, int] of opt int: tuples) =
  table(xs, tuples);
predicate fzn_table_int_reif(array[int] of var int: xs, array[int, int] of int: tuples, var bool: b) =
  b <-> table(xs, tuples);
test aux_is_in_table(array[int] of int: e, array[int, int] of int: t);
