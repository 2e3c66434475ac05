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
  :: parallel(edge_weight, edge_parent) :: not_reifiable =
  mznlint_network(
    inputs, input_id, outputs, output_id, bias, edge_weight, edge_parent, first_edge, neuron_type
  );
predicate neural_net(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge
) :: parallel(inputs, input_id) :: parallel(outputs, output_id) :: parallel(bias, first_edge)
  :: parallel(edge_weight, edge_parent) :: not_reifiable =
  mznlint_network(inputs, input_id, outputs, output_id, bias, edge_weight, edge_parent, first_edge, 1);
test mincreasing(array[int] of int: x) =
  forall(i in index_set(x) where i - 1 in index_set(x))(x[i - 1] <= x[i]);

%! piecewise_linear.mzn
include "fzn_piecewise_linear.mzn";
function var float@$any_y: piecewise_linear(
  var float@$any: x, array[int] of float@$any: x_knot, array[int] of float@$any_y: y_knot
) :: parallel(x_knot, y_knot) =
  let { any: xs = array1d(x_knot); any: ys = array1d(y_knot); int: n = length(xs) } in
  piecewise_linear(x, xs[1..n - 1], [xs[i] | i in 2..n], ys[1..n - 1], [ys[i] | i in 2..n]);
predicate piecewise_linear(
  var float@$any: x, var float@$any_y: y, array[int] of float@$any: x_knot,
  array[int] of float@$any_y: y_knot
) :: parallel(x_knot, y_knot) :: not_reifiable =
  mznlint_agree("piecewise_linear", [index_set(x_knot), index_set(y_knot)]) /\
  exists(i in index_set(x_knot) where i - 1 in index_set(x_knot))(
    mznlint_on_segment(x, y, x_knot[i - 1], y_knot[i - 1], x_knot[i], y_knot[i])
  );

%! piecewise_linear_non_continuous.mzn
include "fzn_piecewise_linear_non_continuous.mzn";
function var float@$any_y: piecewise_linear(
  var float@$any: x, array[int] of float@$any: x_start, array[int] of float@$any: x_end,
  array[int] of float@$any_y: y_start, array[int] of float@$any_y: y_end
) :: parallel(x_start, x_end, y_start, y_end) =
  let {
    set of int: pieces = index_set(x_start);
    constraint mznlint_agree(
      "piecewise_linear", [pieces, index_set(x_end), index_set(y_start), index_set(y_end)]
    );
    array[int] of var bool: inside =
      [min(x_start[i], x_end[i]) <= x /\ x <= max(x_start[i], x_end[i]) | i in pieces];
    constraint exists(inside);
  } in [
    if x_start[i] = x_end[i] then y_start[i]
    else y_start[i] + (x - x_start[i]) * ((y_end[i] - y_start[i]) / (x_end[i] - x_start[i])) endif
  | i in pieces][mznlint_first(inside)];
predicate piecewise_linear(
  var float@$any: x, var float@$any_y: y, array[int] of float@$any: x_start, array[int] of float@$any: x_end,
  array[int] of float@$any_y: y_start, array[int] of float@$any_y: y_end
) :: parallel(x_start, x_end, y_start, y_end) :: not_reifiable =
  mznlint_agree(
    "piecewise_linear", [index_set(x_start), index_set(x_end), index_set(y_start), index_set(y_end)]
  ) /\
  exists(i in index_set(x_start))(
    assert(x_start[i] <= x_end[i], "piecewise_linear: piece \(i) ends before it starts") /\
    mznlint_on_segment(
      x, y, x_start[i], y_start[i], x_end[i], if x_start[i] = x_end[i] then y_start[i] else y_end[i] endif
    )
  );

%! mzn-lint/backend.mzn

predicate mznlint_on_segment(var float: x, var float: y, float: x1, float: y1, float: x2, float: y2) =
  min(x1, x2) <= x /\ x <= max(x1, x2) /\ min(y1, y2) <= y /\ y <= max(y1, y2) /\
  if x1 = x2 then true else y = y1 + (x - x1) * ((y2 - y1) / (x2 - x1)) endif;

predicate mznlint_network(
  array[int] of var float: inputs, array[int] of int: input_id, array[int] of var float: outputs,
  array[int] of int: output_id, array[int] of float: bias, array[int] of float: edge_weight,
  array[int] of int: edge_parent, array[int] of int: first_edge, int: neuron_type
) =
  mznlint_agree("neural_net", [index_set(inputs), index_set(input_id)]) /\
  mznlint_agree("neural_net", [index_set(outputs), index_set(output_id)]) /\
  mznlint_agree("neural_net", [index_set(bias), index_set(first_edge)]) /\
  mznlint_agree("neural_net", [index_set(edge_weight), index_set(edge_parent)]) /\
  assert(mincreasing(first_edge), "neural_net: the first edges must be in order") /\
  let {
    array[int] of set of int: edges = arrayXd(bias, [
      first_edge[n]..if n + 1 in index_set(bias) then
        first_edge[n + 1] - 1 else max(index_set(edge_weight)) endif
    | n in index_set(bias)]);
    array[int] of var float: given = arrayXd(bias, [
      ([inputs[i] | i in index_set(inputs) where input_id[i] = n] ++ [0.0])[1] | n in index_set(bias)
    ]);
    array[int] of var float: value =
      mznlint_fire(given, array2set(input_id), edges, edge_parent, edge_weight, bias, neuron_type);
  } in
  forall(i in index_set(inputs))(inputs[i] = value[input_id[i]]) /\
  forall(i in index_set(outputs))(outputs[i] = value[output_id[i]]);

% Computes a layer at a time: the neurons whose parents are all known. `kind` is a `NEURON_TYPE`.
function array[int] of var float: mznlint_fire(
  array[int] of var float: value, set of int: known, array[int] of set of int: edges,
  array[int] of int: parent, array[int] of float: weight, array[int] of float: bias, int: kind
) =
  if index_set(value) subset known then value else
    let {
      set of int: layer =
        {n | n in index_set(value) diff known where forall(e in edges[n])(parent[e] in known)};
      constraint assert(card(layer) > 0, "neural_net: the network has a cycle");
      array[int] of var float: next = arrayXd(value, [
        if n in layer then
          mznlint_activation(bias[n] + sum(e in edges[n])(weight[e] * value[parent[e]]), kind)
        else value[n] endif
      | n in index_set(value)]);
    } in mznlint_fire(next, known union layer, edges, parent, weight, bias, kind)
  endif;

function var float: mznlint_activation(var float: x, int: kind) =
  if kind = 1 then max(x, 0.0)
  elseif kind = 2 then bool2float(x >= 0.0)
  elseif kind = 3 then x
  else ln(exp(x) + 1.0) endif;
