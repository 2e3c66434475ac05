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
annotation random;
annotation int_default_search(ann: varsel, ann: valsel) :: primitive;
annotation bool_default_search(ann: varsel, ann: valsel) :: primitive;
annotation set_default_search(ann: varsel, ann: valsel) :: primitive;
annotation float_default_search(ann: varsel, ann: valsel) :: primitive;
annotation relax_and_reconstruct(array[int] of var int: x, int: percentage, array[int] of int: y)
  :: primitive;
predicate gecode_array_set_element_intersect(
  var set of int: x, array[int] of var set of int: y, var set of int: z
) :: primitive;
predicate gecode_array_set_element_partition(
  var set of int: x, array[int] of var set of int: y, var set of int: z
) :: primitive;
predicate gecode_array_set_element_intersect_in(
  var set of int: x, array[int] of var set of int: y, var set of int: z, set of int: u
) :: primitive;

predicate among_seq(array[int] of var int@$any: x, set of int@$any: S, int: l, int: m, int: n);
predicate among_seq(array[int] of var bool: x, bool: b, int: l, int: m, int: n);

predicate gecode_circuit_cost_array(
  array[int] of int@$cost: c, array[int] of var int: x, array[int] of var int@$cost: y, var int@$cost: z
) :: primitive;
predicate gecode_circuit_cost(array[int] of int@$cost: c, array[int] of var int: x, var int@$cost: z)
  :: primitive;
predicate circuit_cost_array(
  array[int] of int@$cost: c, array[int] of var int: x, array[int] of var int@$cost: y, var int@$cost: z
);
predicate circuit_cost(array[int] of int@$cost: c, array[int] of var int: x, var int@$cost: z);
predicate gecode_schedule_unary(array[int] of var int@coord($time): x, array[int] of int@$time: p)
  :: primitive;
predicate gecode_schedule_unary_optional(
  array[int] of var int@coord($time): x, array[int] of int@$time: p, array[int] of var bool: m
) :: primitive;
predicate gecode_schedule_cumulative_optional(
  array[int] of var int@coord($time): start, array[int] of int@$time: duration,
  array[int] of int@$resource: usage, array[int] of var bool: m, int@$resource: capacity
) :: primitive;

%! precedence.mzn
predicate gecode_precede(array[int] of var int: x, array[int] of int: c) :: primitive;
predicate precedence(array[int] of var int: x);
