% Paths, trees, connectivity and flows in a fixed graph.

%! bounded_path.mzn
include "fzn_bounded_path_int.mzn";
predicate bounded_dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  var int: source, var int: sink, array[int] of var bool: ns, array[int] of var bool: es,
  var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;
predicate bounded_dpath(
  array[int] of $$N: from, array[int] of $$N: to, array[int] of int@$weight: w, var $$N: source,
  var $$N: sink, array[$$N] of var bool: ns, array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;
predicate bounded_path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  var int: source, var int: sink, array[int] of var bool: ns, array[int] of var bool: es,
  var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;
predicate bounded_path(
  array[int] of $$N: from, array[int] of $$N: to, array[int] of int@$weight: w, var $$N: source,
  var $$N: sink, array[$$N] of var bool: ns, array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;

%! connected.mzn
include "fzn_connected.mzn";
include "fzn_connected_reif.mzn";
predicate dconnected(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate connected(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;

%! dag.mzn
include "fzn_dag.mzn";
predicate dag(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;

%! network_flow.mzn
include "fzn_network_flow.mzn";
predicate network_flow(
  array[$$E, 1..2] of $$N: arcs, array[$$N] of int@$flow: balance, array[$$E] of var int@$flow: flow
);
predicate network_flow_cost(
  array[$$E, 1..2] of $$N: arcs, array[$$N] of int@$flow: balance, array[$$E] of int@($cost/$flow): weight,
  array[$$E] of var int@$flow: flow, var int@$cost: total_cost
) :: parallel(weight, flow);

%! path.mzn
include "fzn_dpath_enum_reif.mzn";
include "fzn_path_int.mzn";
predicate dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate dpath(
  array[int] of $$N: from, array[int] of $$N: to, var $$N: source, var $$N: sink, array[$$N] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate path(
  array[int] of $$N: from, array[int] of $$N: to, var $$N: source, var $$N: sink, array[$$N] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;

%! reachable.mzn
include "fzn_reachable_int.mzn";
include "fzn_reachable_int_reif.mzn";
predicate dreachable(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate dreachable(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate reachable(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate reachable(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;

%! steiner.mzn
include "weighted_spanning_tree.mzn";
include "fzn_steiner.mzn";
include "fzn_steiner_reif.mzn";
predicate dsteiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;
predicate steiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  array[int] of var bool: ns, array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;

%! subgraph.mzn
include "fzn_subgraph_int.mzn";
predicate subgraph(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es);
predicate subgraph(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) :: parallel(from, to, es);

%! tree.mzn
include "fzn_tree_enum.mzn";
include "fzn_tree_int.mzn";
predicate dtree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate dtree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;
predicate tree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable;

%! weighted_spanning_tree.mzn
include "fzn_wst.mzn";
include "fzn_wst_reif.mzn";
predicate d_weighted_spanning_tree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of int@$weight: w, var $$N: root,
  array[$$E] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;
predicate d_weighted_spanning_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w, var int: root,
  array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;
predicate weighted_spanning_tree(
  array[$$E] of int: from, array[$$E] of int: to, array[$$E] of int@$weight: w, array[$$E] of var bool: es,
  var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;
predicate weighted_spanning_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable;
