% Paths, trees, connectivity and flows in a fixed graph.

%! bounded_path.mzn
include "fzn_bounded_path_int.mzn";
predicate bounded_dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  var int: source, var int: sink, array[int] of var bool: ns, array[int] of var bool: es,
  var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  dpath(N, E, from, to, source, sink, ns, es) /\ weight_bound = mznlint_weight("bounded_dpath", w, es);
predicate bounded_dpath(
  array[int] of $$N: from, array[int] of $$N: to, array[int] of int@$weight: w, var $$N: source,
  var $$N: sink, array[$$N] of var bool: ns, array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  dpath(from, to, source, sink, ns, es) /\ weight_bound = mznlint_weight("bounded_dpath", w, es);
predicate bounded_path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  var int: source, var int: sink, array[int] of var bool: ns, array[int] of var bool: es,
  var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  path(N, E, from, to, source, sink, ns, es) /\ weight_bound = mznlint_weight("bounded_path", w, es);
predicate bounded_path(
  array[int] of $$N: from, array[int] of $$N: to, array[int] of int@$weight: w, var $$N: source,
  var $$N: sink, array[$$N] of var bool: ns, array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  path(from, to, source, sink, ns, es) /\ weight_bound = mznlint_weight("bounded_path", w, es);

%! connected.mzn
include "fzn_connected.mzn";
include "fzn_connected_reif.mzn";
predicate dconnected(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  if length(ns) = 0 then false
  elseif mznlint_propagates() then let { var index_set(ns): root } in dreachable(from, to, root, ns, es)
  else exists(root in index_set(ns))(dreachable(from, to, root, ns, es)) endif;
predicate connected(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  subgraph(from, to, ns, es) /\ exists(ns) /\
  mznlint_reaches(from ++ to, to ++ from, mznlint_only_first(ns), ns, es ++ es);

%! dag.mzn
include "fzn_dag.mzn";
predicate dag(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  % As in MiniZinc, an edge needs only the node that it enters.
  mznlint_is_graph(from, to, index_set(ns), index_set(es)) /\
  forall(e in index_set(es))(es[e] -> ns[to[e]]) /\
  if mznlint_propagates() then
    let { array[index_set(ns)] of var 1..length(ns): rank } in
    forall(e in index_set(es))(es[e] -> rank[from[e]] < rank[to[e]])
  else not mznlint_walks_on(from, mznlint_group(to, index_set(ns)), ns, es, length(ns)) endif;

%! network_flow.mzn
include "fzn_network_flow.mzn";
predicate network_flow(
  array[$$E, 1..2] of $$N: arcs, array[$$N] of int@$flow: balance, array[$$E] of var int@$flow: flow
) =
  mznlint_agree("network_flow", [index_set_1of2(arcs), index_set(flow)]) /\
  assert(forall(n in arcs)(n in index_set(balance)), "network_flow: an end of an arc is no node") /\
  sum(balance) = 0 /\
  let {
    array[int] of set of int: leaving = mznlint_group(col(arcs, 1), index_set(balance));
    array[int] of set of int: entering = mznlint_group(col(arcs, 2), index_set(balance));
  } in forall(n in index_set(balance))(
    sum(e in leaving[n])(flow[e]) = balance[n] + sum(e in entering[n])(flow[e])
  );
predicate network_flow_cost(
  array[$$E, 1..2] of $$N: arcs, array[$$N] of int@$flow: balance, array[$$E] of int@($cost/$flow): weight,
  array[$$E] of var int@$flow: flow, var int@$cost: total_cost
) :: parallel(weight, flow) =
  mznlint_agree("network_flow_cost", [index_set(weight), index_set(flow)]) /\
  network_flow(arcs, balance, flow) /\ total_cost = sum(e in index_set(flow))(weight[e] * flow[e]);

%! path.mzn
include "fzn_dpath_enum_reif.mzn";
include "fzn_path_int.mzn";
predicate dpath(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  mznlint_has_size("dpath", N, E, ns, es) /\ dpath(from, to, source, sink, ns, es);
predicate dpath(
  array[int] of $$N: from, array[int] of $$N: to, var $$N: source, var $$N: sink, array[$$N] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  dtree(from, to, source, ns, es) /\ mznlint_one_edge_each(from, sink, ns, es);
predicate path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  mznlint_has_size("path", N, E, ns, es) /\ path(from, to, source, sink, ns, es);
predicate path(
  array[int] of $$N: from, array[int] of $$N: to, var $$N: source, var $$N: sink, array[$$N] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  if mznlint_propagates() then
    let { any: arcs = mznlint_oriented(from, to, index_set(ns), es) } in
    dpath(from ++ to, to ++ from, source, sink, ns, arcs)
  else
    tree(from, to, source, ns, es) /\ sink in index_set(ns) /\
    let { any: touching = mznlint_group(from ++ to, index_set(ns)); any: ends = es ++ es } in
    forall(n in index_set(ns))(count(e in touching[n])(ends[e]) + (source = n) + (sink = n) = 2 * ns[n])
  endif;

%! reachable.mzn
include "fzn_reachable_int.mzn";
include "fzn_reachable_int_reif.mzn";
predicate dreachable(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  mznlint_has_size("dreachable", N, E, ns, es) /\ dreachable(from, to, root, ns, es);
predicate dreachable(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  subgraph(from, to, ns, es) /\ mznlint_is_chosen(root, ns) /\
  mznlint_reaches(from, to, arrayXd(ns, [root = n | n in index_set(ns)]), ns, es);
predicate reachable(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  mznlint_has_size("reachable", N, E, ns, es) /\ reachable(from, to, root, ns, es);
predicate reachable(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable = connected(from, to, ns, es) /\ mznlint_is_chosen(root, ns);

%! steiner.mzn
include "weighted_spanning_tree.mzn";
include "fzn_steiner.mzn";
include "fzn_steiner_reif.mzn";
predicate dsteiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  dtree(N, E, from, to, root, ns, es) /\ weight_bound = mznlint_weight("dsteiner", w, es);
predicate steiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  array[int] of var bool: ns, array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  N > 0 /\ tree(N, E, from, to, mznlint_first(ns), ns, es) /\ weight_bound = mznlint_weight("steiner", w, es);

%! subgraph.mzn
include "fzn_subgraph_int.mzn";
predicate subgraph(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) = mznlint_has_size("subgraph", N, E, ns, es) /\ subgraph(from, to, ns, es);
predicate subgraph(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) :: parallel(from, to, es) =
  mznlint_is_graph(from, to, index_set(ns), index_set(es)) /\
  forall(e in index_set(es))(es[e] -> ns[from[e]] /\ ns[to[e]]);

%! tree.mzn
include "fzn_tree_enum.mzn";
include "fzn_tree_int.mzn";
predicate dtree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  mznlint_has_size("dtree", N, E, ns, es) /\ dtree(from, to, root, ns, es);
predicate dtree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  dreachable(from, to, root, ns, es) /\ mznlint_one_edge_each(to, root, ns, es);
predicate tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  mznlint_has_size("tree", N, E, ns, es) /\ tree(from, to, root, ns, es);
predicate tree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
) :: parallel(from, to, es) :: not_reifiable =
  if mznlint_propagates() then
    let { any: arcs = mznlint_oriented(from, to, index_set(ns), es) } in
    dtree(from ++ to, to ++ from, root, ns, arcs)
  else reachable(from, to, root, ns, es) /\ count(es) + 1 = count(ns) endif;

%! weighted_spanning_tree.mzn
include "fzn_wst.mzn";
include "fzn_wst_reif.mzn";
predicate d_weighted_spanning_tree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of int@$weight: w, var $$N: root,
  array[$$E] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  if length(from) = 0 then true else
    d_weighted_spanning_tree(
      max(from ++ to), length(from), array1d(from), array1d(to), array1d(w), root, array1d(es), weight_bound
    )
  endif;
predicate d_weighted_spanning_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w, var int: root,
  array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  dsteiner(N, E, from, to, w, root, [true | n in 1..N], es, weight_bound);
predicate weighted_spanning_tree(
  array[$$E] of int: from, array[$$E] of int: to, array[$$E] of int@$weight: w, array[$$E] of var bool: es,
  var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  if length(from) = 0 then true else
    weighted_spanning_tree(
      max(from ++ to), length(from), array1d(from), array1d(to), array1d(w), array1d(es), weight_bound
    )
  endif;
predicate weighted_spanning_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  array[int] of var bool: es, var int@$weight: weight_bound
) :: parallel(from, to, w, es) :: not_reifiable =
  steiner(N, E, from, to, w, [true | n in 1..N], es, weight_bound);

%! mzn-lint/backend.mzn

test mznlint_is_graph(array[int] of int: from, array[int] of int: to, set of int: nodes, set of int: edges) =
  mznlint_agree("graph", [index_set(from), index_set(to), edges]) /\
  assert(forall(n in from ++ to)(n in nodes), "graph: an end of an edge is no node");

test mznlint_has_size(string: name, int: N, int: E, array[int] of var bool: ns, array[int] of var bool: es) =
  assert(index_set(ns) = 1..N /\ index_set(es) = 1..E, name ++ ": expected nodes 1..\(N) and edges 1..\(E)");

function var int: mznlint_weight(string: name, array[int] of int: w, array[int] of var bool: es) =
  let { constraint mznlint_agree(name, [index_set(w), index_set(es)]) } in
  sum(e in index_set(es))(w[e] * es[e]);

% A free direction for each chosen edge: the forward arcs, then the backward ones. Giving each node one parent
% spares the solver from counting edges against nodes.
function array[int] of var bool: mznlint_oriented(
  array[int] of int: from, array[int] of int: to, set of int: nodes, array[int] of var bool: es
) =
  let {
    constraint mznlint_is_graph(from, to, nodes, index_set(es));
    array[index_set(es)] of var bool: forward;
    constraint forall(e in index_set(es))(forward[e] -> es[e]);
  } in forward ++ [es[e] /\ not forward[e] | e in index_set(es)];

predicate mznlint_is_chosen(var int: node, array[int] of var bool: ns) =
  node in index_set(ns) /\ forall(n in index_set(ns))(node = n -> ns[n]);

% `but` is a chosen node and the end of no chosen edge. Each other chosen node is the end of one.
predicate mznlint_one_edge_each(
  array[int] of int: ends, var int: but, array[int] of var bool: ns, array[int] of var bool: es
) =
  but in index_set(ns) /\
  let { array[int] of set of int: at = mznlint_group(ends, index_set(ns)) } in
  forall(n in index_set(ns))(count(e in at[n])(es[e]) + (but = n) = bool2int(ns[n]));

% Chosen edges lead from a root to every chosen node.
predicate mznlint_reaches(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: roots, array[int] of var bool: ns,
  array[int] of var bool: es
) =
  let { array[int] of set of int: entering = mznlint_group(to, index_set(ns)) } in
  if mznlint_propagates() then
    let { array[index_set(ns)] of var 1..length(ns): depth } in
    forall(n in index_set(ns))(
      (roots[n] \/ not ns[n] -> depth[n] = 1) /\
      (
        roots[n] \/ not ns[n] \/
          exists(e in entering[n] where from[e] != n)(es[e] /\ depth[from[e]] < depth[n])
      )
    )
  else
    let { array[int] of var bool: reached = mznlint_spread(from, entering, roots, es, length(ns) - 1) } in
    forall(n in index_set(ns))(ns[n] -> reached[n])
  endif;

function array[int] of var bool: mznlint_spread(
  array[int] of int: from, array[int] of set of int: entering, array[int] of var bool: reached,
  array[int] of var bool: es, int: steps
) =
  if steps <= 0 then reached else
    let {
      array[int] of var bool: next = arrayXd(reached, [
        reached[n] \/ exists(e in entering[n])(es[e] /\ reached[from[e]]) | n in index_set(reached)
      ]);
      bool: settled = if is_fixed(next) /\ is_fixed(reached) then fix(next) = fix(reached) else false endif;
    } in if settled then next else mznlint_spread(from, entering, next, es, steps - 1) endif
  endif;

% Some walk from a node of `here` has this many steps. One with as many steps as there are nodes has a cycle.
predicate mznlint_walks_on(
  array[int] of int: from, array[int] of set of int: entering, array[int] of var bool: here,
  array[int] of var bool: es, int: steps
) =
  if steps = 0 \/ not exists(b in here)(mznlint_possibly(b)) then exists(here) else
    let {
      array[int] of var bool: next =
        arrayXd(here, [exists(e in edges)(es[e] /\ here[from[e]]) | edges in entering]);
    } in mznlint_walks_on(from, entering, next, es, steps - 1)
  endif;
