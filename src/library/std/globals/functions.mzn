% Piecewise linear functions and neural networks.

%! neural_net.mzn
include "fzn_neural_net.mzn";
include "fzn_neural_net_reif.mzn";
enum NEURON_TYPE = {NT_RELU, NT_STEP, NT_LINEAR, NT_SOFTPLUS};
predicate neural_net(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge, NEURON_TYPE: neuron_type
) :: parallel(inputs, input_id) :: parallel(outputs, output_id) :: parallel(bias, first_edge)
  :: parallel(edge_weight, edge_parent) :: not_reifiable;
predicate neural_net(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge
) :: parallel(inputs, input_id) :: parallel(outputs, output_id) :: parallel(bias, first_edge)
  :: parallel(edge_weight, edge_parent) :: not_reifiable;
test mincreasing(array[int] of int: x);

%! piecewise_linear.mzn
include "fzn_piecewise_linear.mzn";
function var float@$any_y: piecewise_linear(
  var float@$any: x, array[int] of float@$any: x_knot, array[int] of float@$any_y: y_knot
) :: parallel(x_knot, y_knot);
predicate piecewise_linear(
  var float@$any: x, var float@$any_y: y, array[int] of float@$any: x_knot,
  array[int] of float@$any_y: y_knot
) :: parallel(x_knot, y_knot) :: not_reifiable;

%! piecewise_linear_non_continuous.mzn
include "fzn_piecewise_linear_non_continuous.mzn";
function var float@$any_y: piecewise_linear(
  var float@$any: x, array[int] of float@$any: x_start, array[int] of float@$any: x_end,
  array[int] of float@$any_y: y_start, array[int] of float@$any_y: y_end
) :: parallel(x_start, x_end, y_start, y_end);
predicate piecewise_linear(
  var float@$any: x, var float@$any_y: y, array[int] of float@$any: x_start, array[int] of float@$any: x_end,
  array[int] of float@$any_y: y_start, array[int] of float@$any_y: y_end
) :: parallel(x_start, x_end, y_start, y_end) :: not_reifiable;
