% The predicates that a solver overrides to implement the graph and circuit globals.

%! fzn_bounded_path_int.mzn fzn_bounded_dpath_enum.mzn fzn_bounded_dpath_enum_reif.mzn
%! fzn_bounded_path_int.mzn fzn_bounded_dpath_int.mzn fzn_bounded_dpath_int_reif.mzn fzn_bounded_path_enum.mzn
%! fzn_bounded_path_int.mzn fzn_bounded_path_enum_reif.mzn fzn_bounded_path_int_reif.mzn
include "path.mzn";
predicate fzn_bounded_dpath(
  array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) = bounded_dpath(from, to, w, source, sink, ns, es, weight_bound);
predicate fzn_bounded_dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source,
  var int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) = bounded_dpath(N, E, from, to, w, source, sink, ns, es, weight_bound);
predicate fzn_bounded_dpath_reif(
  array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound, var bool: b
) = b <-> bounded_dpath(from, to, w, source, sink, ns, es, weight_bound);
predicate fzn_bounded_dpath_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source,
  var int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound, var bool: b
) = b <-> bounded_dpath(N, E, from, to, w, source, sink, ns, es, weight_bound);
predicate fzn_bounded_path(
  array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) = bounded_path(from, to, w, source, sink, ns, es, weight_bound);
predicate fzn_bounded_path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source,
  var int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) = bounded_path(N, E, from, to, w, source, sink, ns, es, weight_bound);
predicate fzn_bounded_path_reif(
  array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound, var bool: b
) = b <-> bounded_path(from, to, w, source, sink, ns, es, weight_bound);
predicate fzn_bounded_path_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source,
  var int: sink, array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound, var bool: b
) = b <-> bounded_path(N, E, from, to, w, source, sink, ns, es, weight_bound);

%! fzn_circuit.mzn
include "all_different.mzn";
predicate fzn_circuit(array[int] of var int: xs) = circuit(xs);

%! fzn_circuit_opt.mzn fzn_circuit_opt_reif.mzn
include "subcircuit.mzn";
predicate fzn_circuit_opt(array[int] of var opt int: xs) = circuit(xs);
predicate fzn_circuit_opt_reif(array[int] of var opt int: xs, var bool: b) = b <-> circuit(xs);

%! fzn_circuit_reif.mzn
predicate fzn_circuit_reif(array[int] of var int: xs, var bool: b) = b <-> circuit(xs);

%! fzn_connected.mzn fzn_dconnected.mzn
include "reachable.mzn";
predicate fzn_connected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) = connected(from, to, ns, es);
predicate fzn_dconnected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) = dconnected(from, to, ns, es);

%! fzn_connected_reif.mzn fzn_dconnected_reif.mzn
predicate fzn_connected_reif(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es,
  var bool: b
) = b <-> connected(from, to, ns, es);
predicate fzn_dconnected_reif(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es,
  var bool: b
) = b <-> dconnected(from, to, ns, es);

%! fzn_dag.mzn fzn_dag_reif.mzn
predicate fzn_dag(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) = dag(from, to, ns, es);
predicate fzn_dag_reif(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es,
  var bool: b
) = b <-> dag(from, to, ns, es);

%! fzn_dpath_enum_reif.mzn
predicate fzn_dpath_reif(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> dpath(from, to, source, sink, ns, es);

%! fzn_network_flow.mzn fzn_network_flow_cost.mzn fzn_network_flow_cost_reif.mzn fzn_network_flow_reif.mzn
predicate fzn_network_flow(
  array[int, 1..2] of int: arcs, array[int] of int: balance, array[int] of var int: flow
) = network_flow(arcs, balance, flow);
predicate fzn_network_flow_cost(
  array[int, 1..2] of int: arcs, array[int] of int: balance, array[int] of int: weight,
  array[int] of var int: flow, var int: total_cost
) = network_flow_cost(arcs, balance, weight, flow, total_cost);
predicate fzn_network_flow_cost_reif(
  array[int, 1..2] of int: arcs, array[int] of int: balance, array[int] of int: weight,
  array[int] of var int: flow, var int: total_cost, var bool: b
) = b <-> network_flow_cost(arcs, balance, weight, flow, total_cost);
predicate fzn_network_flow_reif(
  array[int, 1..2] of int: arcs, array[int] of int: balance, array[int] of var int: flow, var bool: b
) = b <-> network_flow(arcs, balance, flow);

%! fzn_path_int.mzn fzn_dpath_enum.mzn fzn_dpath_int.mzn fzn_dpath_int_reif.mzn fzn_path_enum.mzn
%! fzn_path_int.mzn fzn_path_enum_reif.mzn fzn_path_int_reif.mzn
include "subgraph.mzn";
include "tree.mzn";
predicate fzn_dpath(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink, array[int] of var bool: ns,
  array[int] of var bool: es
) = dpath(from, to, source, sink, ns, es);
predicate fzn_dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) = dpath(N, E, from, to, source, sink, ns, es);
predicate fzn_dpath_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) = b <-> dpath(N, E, from, to, source, sink, ns, es);
predicate fzn_path(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink, array[int] of var bool: ns,
  array[int] of var bool: es
) = path(from, to, source, sink, ns, es);
predicate fzn_path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) = path(N, E, from, to, source, sink, ns, es);
predicate fzn_path_reif(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> path(from, to, source, sink, ns, es);
predicate fzn_path_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) = b <-> path(N, E, from, to, source, sink, ns, es);

%! fzn_reachable_int.mzn fzn_dreachable_enum.mzn fzn_dreachable_int.mzn fzn_reachable_enum.mzn
include "subgraph.mzn";
predicate fzn_dreachable(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) = dreachable(from, to, root, ns, es);
predicate fzn_dreachable(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) = dreachable(N, E, from, to, root, ns, es);
predicate fzn_reachable(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) = reachable(from, to, root, ns, es);
predicate fzn_reachable(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) = reachable(N, E, from, to, root, ns, es);

%! fzn_reachable_int_reif.mzn fzn_dreachable_enum_reif.mzn fzn_dreachable_int_reif.mzn
%! fzn_reachable_int_reif.mzn fzn_reachable_enum_reif.mzn
predicate fzn_dreachable_reif(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> dreachable(from, to, root, ns, es);
predicate fzn_dreachable_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> dreachable(N, E, from, to, root, ns, es);
predicate fzn_reachable_reif(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> reachable(from, to, root, ns, es);
predicate fzn_reachable_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> reachable(N, E, from, to, root, ns, es);

%! fzn_steiner.mzn fzn_dsteiner.mzn
include "tree.mzn";
predicate fzn_dsteiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) = dsteiner(N, E, from, to, w, root, ns, es, weight_bound);
predicate fzn_steiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) = steiner(N, E, from, to, w, ns, es, weight_bound);

%! fzn_steiner_reif.mzn fzn_dsteiner_reif.mzn
predicate fzn_dsteiner_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound, var bool: b
) = b <-> dsteiner(N, E, from, to, w, root, ns, es, weight_bound);
predicate fzn_steiner_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound, var bool: b
) = b <-> steiner(N, E, from, to, w, ns, es, weight_bound);

%! fzn_subcircuit.mzn fzn_subcircuit_reif.mzn
include "all_different.mzn";
predicate fzn_subcircuit(array[int] of var int: xs) = subcircuit(xs);
predicate fzn_subcircuit_reif(array[int] of var int: xs, var bool: b) = b <-> subcircuit(xs);

%! fzn_subgraph_int.mzn fzn_subgraph_enum.mzn fzn_subgraph_enum_reif.mzn fzn_subgraph_int_reif.mzn
predicate fzn_subgraph(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) = subgraph(from, to, ns, es);
predicate fzn_subgraph(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es
) = subgraph(N, E, from, to, ns, es);
predicate fzn_subgraph_reif(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es,
  var bool: b
) = b <-> subgraph(from, to, ns, es);
predicate fzn_subgraph_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> subgraph(N, E, from, to, ns, es);

%! fzn_tree_enum.mzn fzn_dtree_enum_reif.mzn fzn_dtree_int_reif.mzn fzn_tree_enum_reif.mzn
%! fzn_tree_enum.mzn fzn_tree_int_reif.mzn
predicate fzn_dtree_reif(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> dtree(from, to, root, ns, es);
predicate fzn_dtree_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> dtree(N, E, from, to, root, ns, es);
predicate fzn_tree(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) = tree(from, to, root, ns, es);
predicate fzn_tree_reif(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> tree(from, to, root, ns, es);
predicate fzn_tree_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es, var bool: b
) = b <-> tree(N, E, from, to, root, ns, es);

%! fzn_tree_int.mzn fzn_dtree_enum.mzn fzn_dtree_int.mzn
include "subgraph.mzn";
predicate fzn_dtree(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) = dtree(from, to, root, ns, es);
predicate fzn_dtree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) = dtree(N, E, from, to, root, ns, es);
predicate fzn_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) = tree(N, E, from, to, root, ns, es);

%! fzn_wst.mzn fzn_dwst.mzn
include "tree.mzn";
predicate fzn_dwst(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
  array[int] of var bool: es, var int: weight_bound
) = d_weighted_spanning_tree(N, E, from, to, w, root, es, weight_bound);
predicate fzn_wst(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: es, var int: weight_bound
) = weighted_spanning_tree(N, E, from, to, w, es, weight_bound);

%! fzn_wst_reif.mzn fzn_dwst_reif.mzn
predicate fzn_dwst_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
  array[int] of var bool: es, var int: weight_bound, var bool: b
) = b <-> d_weighted_spanning_tree(N, E, from, to, w, root, es, weight_bound);
predicate fzn_wst_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: es, var int: weight_bound, var bool: b
) = b <-> weighted_spanning_tree(N, E, from, to, w, es, weight_bound);
