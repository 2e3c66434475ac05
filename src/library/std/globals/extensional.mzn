% Constraints given as data: tables, automata and decision diagrams.

%! cost_mdd.mzn
include "fzn_cost_mdd.mzn";
predicate cost_mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int@$cost: cost, array[int] of int: to,
  var int@$cost: total_cost
) :: parallel(from, label, cost, to) :: not_reifiable =
  mznlint_is_diagram("cost_mdd", length(xs), N, level, E, from, label, to) /\
  mznlint_agree("cost_mdd", [1..E, index_set(cost)]) /\
  mznlint_is_deterministic("cost_mdd", N, from, label) /\
  mznlint_accepts(array1d(xs), 0..N, from, label, to, 1, {0}) /\
  total_cost = mznlint_path_cost(array1d(xs), 1, 1, mznlint_group(from, 0..N), label, cost, to);

%! cost_regular.mzn
include "fzn_cost_regular.mzn";
predicate cost_regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int@$cost: cost, var int@$cost: total_cost
) :: parallel(d, cost) :: sized(d, Q, S) :: not_reifiable =
  mznlint_agree("cost_regular", [1..Q, index_set_1of2(cost)]) /\
  mznlint_agree("cost_regular", [1..S, index_set_2of2(cost)]) /\
  regular(xs, Q, S, d, q0, F) /\ total_cost = mznlint_run_cost(array1d(xs), 1, q0, d, cost);

%! mdd.mzn
include "fzn_mdd.mzn";
predicate mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) :: parallel(from, label, to) =
  mznlint_is_diagram("mdd", length(xs), N, level, E, from, label, to) /\
  mznlint_is_deterministic("mdd", N, from, label) /\
  mznlint_accepts(array1d(xs), 0..N, from, label, to, 1, {0});

%! mdd_nondet.mzn
include "fzn_mdd_nondet.mzn";
predicate mdd_nondet(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) :: parallel(from, label, to) =
  mznlint_is_diagram("mdd_nondet", length(xs), N, level, E, from, label, to) /\
  mznlint_accepts(array1d(xs), 0..N, from, label, to, 1, {0});

%! regular.mzn regular_set.mzn
include "fzn_regular.mzn";
opt bool: fzn_regular_is_decomposed;
opt bool: fzn_regular_set_is_decomposed;
predicate regular(
  array[$$X] of var $$Val: xs, array[$$State, $$Val] of opt $$State: d :: by_position, $$State: q0,
  set of $$State: F
) = regular_nfa(xs, arrayXd(d, [if occurs(q) then {deopt(q)} else {} endif | q in d]), q0, F);
predicate regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F
) :: sized(d, Q, S) = regular(xs, Q, 1..S, d, q0, F);
predicate regular(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) :: sized(d, Q, S) = regular_nfa(xs, Q, S, arrayXd(d, [if q = 0 then {} else {q} endif | q in d]), q0, F);

%! regular_nfa.mzn
include "fzn_regular_nfa.mzn";
predicate regular_nfa(
  array[$$X] of var $$Val: xs, array[$$State, $$Val] of set of $$State: d, $$State: q0, set of $$State: F
) :: not_reifiable =
  let { set of int: states = index_set_1of2(d) } in
  if length(d) > 0 /\ (is_fixed(xs) \/ mzn_in_root_context() /\ not mznlint_propagates()) /\
    forall(next in d)(card(next) <= 1 /\ next subset states)
  then
    mznlint_steps(array1d(xs), arrayXd(d, [min(next) default (min(states) - 1) | next in d]), q0, F)
  else
    let { array[int] of set of int: targets = array1d(states, [array_union(row(d, q)) | q in states]) } in
    mznlint_accepts(
      array1d(xs), states, [q | q in states, t in targets[q]],
      [{s | s in index_set_2of2(d) where t in d[q, s]} | q in states, t in targets[q]],
      [t | q in states, t in targets[q]], q0, F
    )
  endif;
predicate regular_nfa(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of set of int: d, int: q0, set of int: F
) :: not_reifiable :: sized(d, Q, S) = regular_nfa(xs, Q, 1..S, d, q0, F);
predicate regular_nfa(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of set of int: d, int: q0, set of int: F
) :: not_reifiable :: sized(d, Q, S) =
  assert(Q > 0 /\ card(S) > 0, "regular: an automaton needs a state and a symbol") /\
  assert(
    index_set_1of2(d) = 1..Q /\ index_set_2of2(d) = S,
    "regular: the transitions must have a row for each state and a column for each symbol"
  ) /\
  assert(array_union(d) union F union {q0} subset 1..Q, "regular: a state is outside 1..\(Q)") /\
  regular_nfa(xs, d, q0, F);

%! regular_regexp.mzn
include "regular.mzn";
include "fzn_regular_regexp.mzn";
predicate regular(array[int] of var $$E: xs, string: regexp) =
  let {
    constraint assert(mznlint_bounded(xs), "regular: a regular expression needs variables with bounds");
    set of int: alphabet = if length(xs) = 0 then 1..1 else lb_array(xs)..ub_array(xs) endif;
    tuple(int, array[int, int] of int, set of int): automaton = mznlint_automaton(regexp, alphabet);
  } in regular(xs, automaton.1, alphabet, array2d(1..automaton.1, alphabet, automaton.2), 1, automaton.3);

%! table.mzn
include "fzn_table_int.mzn";
predicate table(array[$$E] of var bool: xs, array[$$X, $$E] of bool: tuples) :: not_reifiable :: mixed_units =
  table(bool2int(xs), bool2int(tuples));
predicate table(array[$$E] of var int: xs, array[$$X, $$E] of int: tuples) :: mixed_units =
  mznlint_has_columns(index_set(xs), index_set_1of2(tuples), index_set_2of2(tuples)) /\
  if length(tuples) = 0 \/ is_fixed(xs) \/ not mzn_in_root_context() then
    exists(r in index_set_1of2(tuples))(forall(i in index_set(xs))(xs[i] = tuples[r, i]))
  elseif mznlint_propagates() then mznlint_table(array1d(xs), array1d(tuples))
  else let { var index_set_1of2(tuples): r } in forall(i in index_set(xs))(xs[i] = tuples[r, i]) endif;
predicate table(
  array[$$E] of var opt int: xs :: by_position, array[$$X, $$E] of opt int: tuples :: by_position
) :: not_reifiable :: mixed_units =
  mznlint_has_columns(index_set(xs), index_set_1of2(tuples), index_set_2of2(tuples)) /\
  exists(r in index_set_1of2(tuples))(
    forall(i in index_set(xs) where occurs(tuples[r, i]))(absent(xs[i]) \/ xs[i] = tuples[r, i])
  );

%! mzn-lint/backend.mzn

test mznlint_has_columns(set of int: variables, set of int: rows, set of int: columns) =
  assert(
    card(rows) = 0 \/ columns = variables, "table: the columns must have the index set of the variables"
  );

test mznlint_is_diagram(
  string: name, int: depth, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) =
  mznlint_agree(name, [1..N, index_set(level)]) /\
  mznlint_agree(name, [1..E, index_set(from), index_set(label), index_set(to)]) /\
  forall(e in 1..E)(
    assert(from[e] in 1..N /\ to[e] in 0..N, name ++ ": an end of edge \(e) is no node") /\
    assert(
      level[from[e]] = if to[e] = 0 then depth else level[to[e]] - 1 endif,
      name ++ ": edge \(e) must lead to the next level"
    )
  );

test mznlint_is_deterministic(
  string: name, int: N, array[int] of int: from, array[int] of set of int: label
) =
  forall(edges in mznlint_group(from, 1..N))(
    assert(
      card(array_union(e in edges)(label[e])) = sum(e in edges)(card(label[e])),
      name ++ ": two edges that leave one node share a value"
    )
  );

% A deterministic automaton, in which a state that has no row is the dead one.
predicate mznlint_steps(array[int] of var int: xs, array[int, int] of int: d, int: start, set of int: accepting) =
  let { var int: last = mznlint_state_after(xs, index_set(xs), d, start) } in
  last in accepting /\ (length(xs) = 0 \/ last in index_set_1of2(d));

% Halving keeps the recursion shallow.
function var int: mznlint_state_after(
  array[int] of var int: xs, set of int: at, array[int, int] of int: d, var int: state
) =
  if card(at) = 0 then state elseif card(at) = 1 then d[state, xs[min(at)]] else
    let { int: middle = min(at) + card(at) div 2 } in
    mznlint_state_after(xs, middle..max(at), d, mznlint_state_after(xs, min(at)..middle - 1, d, state))
  endif;

% Some walk from `start` to an accepting state spells `xs`. Automata and diagrams both come down to this.
predicate mznlint_accepts(
  array[int] of var int: xs, set of int: states, array[int] of int: from, array[int] of set of int: label,
  array[int] of int: to, int: start, set of int: accepting
) =
  if length(xs) = 0 then start in accepting else
    let {
      array[int] of set of int: leaving = mznlint_group(from, states);
      array[int] of set of int: live =
        mznlint_live_edges(xs, 1, {start}, leaving, from, label, to, accepting);
    } in
    if card(live[1]) = 0 then false
    elseif is_fixed(xs) then true
    elseif mznlint_propagates() then mznlint_walk(xs, live, from, label, to, start)
    else
      mznlint_reads(
        xs, 1, array1d(states, [q = start | q in states]), live, mznlint_group(to, states), from, label
      )
    endif
  endif;

% For each position from `i` on, the edges that lie on an accepted walk within the domains.
function array[int] of set of int: mznlint_live_edges(
  array[int] of var int: xs, int: i, set of int: here, array[int] of set of int: leaving,
  array[int] of int: from, array[int] of set of int: label, array[int] of int: to, set of int: accepting
) =
  let {
    set of int: values = if has_bounds(xs[i]) then dom(xs[i]) else array_union(label) endif;
    set of int: open = {e | q in here, e in leaving[q] where card(label[e] intersect values) > 0};
    array[int] of set of int: later =
      if i = length(xs) then []
      else mznlint_live_edges(xs, i + 1, {to[e] | e in open}, leaving, from, label, to, accepting) endif;
    set of int: onward = if i = length(xs) then accepting else {from[e] | e in later[1]} endif;
  } in [{e | e in open where to[e] in onward}] ++ later;

% Each state and each value needs an edge that supports it, so unit propagation removes all that cannot be.
predicate mznlint_walk(
  array[int] of var int: xs, array[int] of set of int: live, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to, int: start
) =
  let {
    array[int] of var int: state = [start] ++ [let { var {to[e] | e in edges}: q } in q | edges in live];
  } in forall(i in index_set(xs))(
    let {
      array[int] of int: edges = [e | e in live[i]];
      array[int] of var bool: taken =
        [state[i] = from[e] /\ state[i + 1] = to[e] /\ xs[i] in label[e] | e in edges];
      set of int: values = mznlint_values(xs[i], array_union(e in edges)(label[e]));
    } in
    mznlint_supported(state[i], [from[e] | e in edges], taken) /\
    mznlint_supported(state[i + 1], [to[e] | e in edges], taken) /\
    xs[i] in values /\
    forall(v in values)(xs[i] != v \/ exists(k in index_set(edges) where v in label[edges[k]])(taken[k]))
  );

predicate mznlint_supported(var int: state, array[int] of int: ends, array[int] of var bool: taken) =
  let { array[int] of set of int: at = mznlint_group(ends, min(ends)..max(ends)) } in
  forall(q in array2set(ends))(state != q \/ exists(k in at[q])(taken[k]));

% `here` says which states the symbols before position `i` lead to. The last live edges all accept.
predicate mznlint_reads(
  array[int] of var int: xs, int: i, array[int] of var bool: here, array[int] of set of int: live,
  array[int] of set of int: entering, array[int] of int: from, array[int] of set of int: label
) =
  if i > length(xs) then exists(here) else
    let {
      array[int] of var bool: there = array1d(index_set(here), [
        exists(e in edges intersect live[i])(here[from[e]] /\ xs[i] in label[e]) | edges in entering
      ]);
    } in mznlint_reads(xs, i + 1, there, live, entering, from, label)
  endif;

function var int: mznlint_run_cost(
  array[int] of var int: xs, int: i, var int: state, array[int, int] of int: d, array[int, int] of int: cost
) =
  if i > length(xs) then 0
  else cost[state, xs[i]] + mznlint_run_cost(xs, i + 1, d[state, xs[i]], d, cost) endif;

% Meaningful only if the diagram accepts `xs`.
function var int: mznlint_path_cost(
  array[int] of var int: xs, int: i, var int: node, array[int] of set of int: leaving,
  array[int] of set of int: label, array[int] of int: cost, array[int] of int: to
) =
  if i > length(xs) then 0 else
    let {
      array[int] of tuple(int, int): edges =
        [(q, e) | q in dom(node) intersect index_set(leaving), e in leaving[q]];
      constraint length(edges) > 0;
      var int: k = mznlint_first([node = edge.1 /\ xs[i] in label[edge.2] | edge in edges]);
    } in
    [cost[edge.2] | edge in edges][k] +
      mznlint_path_cost(xs, i + 1, [to[edge.2] | edge in edges][k], leaving, label, cost, to)
  endif;
