% Chuffed's own search annotations and constraints.

%! chuffed.mzn
function var int: range_size(var int: x);
predicate range_size_fzn(var int: x, var int: rs) :: primitive;
predicate chuffed_minimal_spanning_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int@$weight: w,
  array[int] of var bool: vs, array[int] of var bool: es, var int@$weight: K
) :: primitive;
annotation priority_search(array[int] of var int: x, array[int] of ann: search, ann: select, ann: explore)
  :: primitive;
annotation random_order;
annotation smallest_largest;
annotation largest_smallest;
annotation assume(array[int] of var bool: b) :: primitive :: solver_dependent;

%! fzn_cumulative.mzn
annotation tt_filt(bool: on_or_off) :: primitive :: solver_dependent;
annotation ttef_check(bool: on_or_off) :: primitive :: solver_dependent;
annotation ttef_filt(bool: on_or_off) :: primitive :: solver_dependent;
annotation name(string: s) :: primitive :: solver_dependent;

%! edit_distance.mzn
predicate edit_distance(int: max_char, array[int] of var int: S1, array[int] of var int: S2, var int: ED);
predicate edit_distance(
  int: max_char, int@$cost: C_ins, int@$cost: C_del, int@$cost: C_sub, array[int] of var int: S1,
  array[int] of var int: S2, var int@$cost: ED
);
predicate edit_distance(
  int: max_char, array[int] of int@$cost: W_ins, array[int] of int@$cost: W_del,
  array[int, int] of int@$cost: W_sub, array[int] of var int: S1, array[int] of var int: S2,
  var int@$cost: ED
);

predicate chuffed_edit_distance(
  int: max_char, array[int] of int@$cost: W_ins, array[int] of int@$cost: W_del,
  array[int, int] of int@$cost: W_sub, array[int] of var int: S1, array[int] of var int: S2,
  var int@$cost: ED
) :: primitive;

%! values_interchange.mzn
predicate values_interchange(array[int] of var int: x, int: min, int: max) :: primitive;

%! values_sequences.mzn
predicate values_sequences(array[int] of var int: x, int: min, int: max) :: primitive;

%! variables_interchange.mzn
predicate variables_interchange(array[int] of var int: x) :: primitive;

%! variables_sequences.mzn
predicate variables_sequences(int: n, int: m, array[int] of var int: x) :: primitive;
