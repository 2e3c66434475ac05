% Gecode's own search annotations and constraints.

%! gecode.mzn
annotation afc_min;
annotation afc_size_min;
annotation afc_max;
annotation afc_size_max;
annotation activity_min;
annotation activity_size_min;
annotation activity_max;
annotation activity_size_max;
annotation action_min :: solver_dependent;
annotation action_size_min :: solver_dependent;
annotation action_max :: solver_dependent;
annotation action_size_max :: solver_dependent;
annotation random;
annotation gecode_basic_propagation :: solver_dependent;
annotation gecode_advanced_propagation :: solver_dependent;
annotation gecode_full_propagation :: solver_dependent;
annotation gecode_decomposed_propagation :: solver_dependent;
annotation int_assign(array[int] of var int: x, ann: a) :: primitive :: solver_dependent;
annotation int_default_search(ann: varsel, ann: valsel) :: primitive;
annotation bool_default_search(ann: varsel, ann: valsel) :: primitive;
annotation set_default_search(ann: varsel, ann: valsel) :: primitive;
annotation float_default_search(ann: varsel, ann: valsel) :: primitive;
annotation relax_and_reconstruct(array[int] of var int: x, int: percentage, array[int] of int: y)
  :: primitive;
predicate gecode_array_set_element_intersect(
  var set of int: x, array[int] of var set of int: y, var set of int: z
) :: primitive =
  x subset index_set(y) /\ card(x) > 0 /\
  forall(v in ub(z) union ub_array(y))(v in z <-> forall(i in index_set(y))(i in x -> v in y[i]));
predicate gecode_array_set_element_partition(
  var set of int: x, array[int] of var set of int: y, var set of int: z
) :: primitive =
  x subset index_set(y) /\
  forall(v in ub(z) union ub_array(y))(bool2int(v in z) = count(i in index_set(y))(i in x /\ v in y[i]));
predicate gecode_array_set_element_intersect_in(
  var set of int: x, array[int] of var set of int: y, var set of int: z, set of int: u
) :: primitive =
  x subset index_set(y) /\ z subset u /\
  forall(v in u)(v in z <-> forall(i in index_set(y))(i in x -> v in y[i]));

predicate among_seq(array[int] of var int@$any: x, set of int@$any: S, int: l, int: m, int: n) =
  sliding_among(m, n, l, x, S);
predicate among_seq(array[int] of var bool: x, bool: b, int: l, int: m, int: n) =
  sliding_among(m, n, l, x, b);

predicate gecode_circuit_cost_array(
  array[int] of int@$cost: c, array[int] of var int: x, array[int] of var int@$cost: y, var int@$cost: z
) :: primitive = circuit_cost_array(c, array1d(0..length(x) - 1, x), y, z);
predicate gecode_circuit_cost(array[int] of int@$cost: c, array[int] of var int: x, var int@$cost: z)
  :: primitive = circuit_cost(c, array1d(0..length(x) - 1, x), z);
predicate circuit_cost_array(
  array[int] of int@$cost: c, array[int] of var int: x, array[int] of var int@$cost: y, var int@$cost: z
) = circuit_cost(c, x, z) /\ mznlint_same(array1d(y), mznlint_arc_costs(c, x));
predicate circuit_cost(array[int] of int@$cost: c, array[int] of var int: x, var int@$cost: z) =
  circuit(x) /\ z = sum(mznlint_arc_costs(c, x));
predicate gecode_schedule_unary(array[int] of var int@coord($time): x, array[int] of int@$time: p)
  :: primitive = disjunctive_strict(x, p);
predicate gecode_schedule_unary_optional(
  array[int] of var int@coord($time): x, array[int] of int@$time: p, array[int] of var bool: m
) :: primitive = mznlint_unary(x, m, p, true);
predicate gecode_schedule_cumulative_optional(
  array[int] of var int@coord($time): start, array[int] of int@$time: duration,
  array[int] of int@$resource: usage, array[int] of var bool: m, int@$resource: capacity
) :: primitive = mznlint_share(start, m, duration, usage, capacity);

%! precedence.mzn
predicate gecode_precede(array[int] of var int: x, array[int] of int: c) :: primitive =
  value_precede_chain(c, x);
predicate precedence(array[int] of var int: x) = seq_precede_chain(x);

%! mzn-lint/backend.mzn

function array[int] of var int: mznlint_arc_costs(array[int] of int: costs, array[int] of var int: next) =
  let { any: matrix = array2d(index_set(next), index_set(next), costs) } in
  [matrix[i, next[i]] | i in index_set(next)];
