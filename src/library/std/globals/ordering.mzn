% Monotone arrays, and the order in which values first appear.

%! decreasing.mzn
include "increasing.mzn";
predicate decreasing(array[$X] of var bool: xs) = increasing(reverse(array1d(xs)));
predicate decreasing(array[$X] of var opt float@$any: xs) = increasing(reverse(array1d(xs)));
predicate decreasing(array[$X] of var opt $$E: xs) = increasing(reverse(array1d(xs)));
predicate decreasing(array[$X] of var set of $$E: xs) = increasing(reverse(array1d(xs)));

%! increasing.mzn
include "fzn_increasing_int.mzn";
predicate increasing(array[$X] of var bool: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] <= items[i]);
predicate increasing(array[$X] of var float@$any: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] <= items[i]);
predicate increasing(array[$X] of var opt float@$any: xs) = mznlint_floats_ascend(array1d(xs), false);
predicate increasing(array[$X] of var $$E: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] <= items[i]);
predicate increasing(array[$X] of var opt $$E: xs) = mznlint_ascends(array1d(xs), 0);
predicate increasing(array[$X] of var set of $$E: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] <= items[i]);

%! seq_precede_chain.mzn
include "fzn_seq_precede_chain_int.mzn";
predicate seq_precede_chain(array[int] of var int: xs) :: not_reifiable = mznlint_climbs(array1d(xs), 1, 0);
predicate seq_precede_chain(array[int] of var set of int: xs) :: not_reifiable =
  mznlint_climbs([max([0] ++ [v * (v in s) | v in ub(s) where v > 0]) | s in xs], 1, 0);

%! strictly_decreasing.mzn
include "strictly_increasing.mzn";
predicate strictly_decreasing(array[$X] of var bool: xs) = strictly_increasing(reverse(array1d(xs)));
predicate strictly_decreasing(array[$X] of var opt $$E: xs) = strictly_increasing(reverse(array1d(xs)));
predicate strictly_decreasing(array[$X] of var opt float@$any: xs) =
  strictly_increasing(reverse(array1d(xs)));
predicate strictly_decreasing(array[$X] of var set of $$E: xs) = strictly_increasing(reverse(array1d(xs)));

%! strictly_increasing.mzn
include "analyse_all_different.mzn";
include "fzn_strictly_increasing_int.mzn";
predicate strictly_increasing(array[$X] of var bool: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] < items[i]);
predicate strictly_increasing(array[$X] of var $$E: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] < items[i]);
predicate strictly_increasing(array[$X] of var opt $$E: xs) = mznlint_ascends(array1d(xs), 1);
predicate strictly_increasing(array[$X] of var float@$any: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] < items[i]);
predicate strictly_increasing(array[$X] of var opt float@$any: xs) = mznlint_floats_ascend(array1d(xs), true);
predicate strictly_increasing(array[$X] of var set of $$E: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] < items[i]);

%! value_precede.mzn
include "fzn_value_precede_int.mzn";
include "fzn_value_precede_int_opt.mzn";
predicate value_precede($$E: before, $$E: after, array[$$X] of var $$E: xs) :: not_reifiable =
  mznlint_precedes([x = before | x in xs], [x = after | x in xs]);
predicate value_precede($$E: before, $$E: after, array[$$X] of var opt $$E: xs) :: not_reifiable =
  mznlint_precedes([x = before | x in xs], [x = after | x in xs]);
predicate value_precede($$E: before, $$E: after, array[$$X] of var set of $$E: xs) :: not_reifiable =
  mznlint_precedes([before in s /\ not (after in s) | s in xs], [after in s /\ not (before in s) | s in xs]);

%! value_precede_chain.mzn
include "fzn_value_precede_chain_int.mzn";
include "fzn_value_precede_chain_int_opt.mzn";
include "fzn_value_precede_chain_int_reif.mzn";
include "fzn_value_precede_chain_set.mzn";
predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var $$E: xs) :: not_reifiable =
  let { any: values = array1d(order); int: n = length(order) } in
  if n <= 1 then true
  % A running maximum does not grow with the number of values.
  elseif forall(k in 2..n)(values[k] = values[k - 1] + 1) /\
  forall(x in xs)(mznlint_at_most(x, values[n])) then
    mznlint_climbs(array1d(xs), 1, values[1] - 1)
  else forall(k in 2..n)(value_precede(values[k - 1], values[k], xs)) endif;
predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var opt $$E: xs) :: not_reifiable =
  let { any: values = array1d(order) } in
  forall(k in 2..length(values))(value_precede(values[k - 1], values[k], xs));
predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var set of $$E: xs) :: not_reifiable =
  let { any: values = array1d(order) } in
  forall(k in 2..length(values))(value_precede(values[k - 1], values[k], xs));

%! mzn-lint/backend.mzn

test mznlint_at_most(var int: x, int: limit) = if has_bounds(x) then ub(x) <= limit else false endif;

predicate mznlint_precedes(array[int] of var bool: before, array[int] of var bool: after) =
  let { array[int] of var bool: earlier = [false] ++ mznlint_so_far(before) } in
  forall(i in index_set(after))(after[i] -> earlier[i]);

% From position `i` on, none exceeds the highest so far by more than 1.
predicate mznlint_climbs(array[int] of var int: xs, int: i, var int: highest) =
  if i > length(xs) then true
  else xs[i] <= highest + 1 /\ mznlint_climbs(xs, i + 1, max(highest, xs[i])) endif;

% Each present element is at least `step` above the present one before it.
predicate mznlint_ascends(array[int] of var opt int: xs, int: step) =
  if is_fixed(mznlint_present(xs)) then
    let { array[int] of var int: items = [deopt(x) | x in xs where fix(occurs(x))] } in
    forall(i in 2..length(items))(items[i - 1] + step <= items[i])
  else mznlint_ascends_from(xs, 2, occurs(xs[1]), mznlint_value(xs[1]), step) endif;

predicate mznlint_ascends_from(
  array[int] of var opt int: xs, int: i, var bool: seen, var int: last, int: step
) =
  if i > length(xs) then true else
    let { var bool: here = occurs(xs[i]); var int: x = mznlint_value(xs[i]) } in
    (seen /\ here -> last + step <= x) /\
    mznlint_ascends_from(xs, i + 1, seen \/ here, if here then x else last endif, step)
  endif;

predicate mznlint_floats_ascend(array[int] of var opt float: xs, bool: strictly) =
  let {
    array[int] of var opt float: items = [x | x in xs where mznlint_possibly(occurs(x))];
    int: reach = if forall(x in items)(is_fixed(occurs(x))) then 1 else length(items) endif;
  } in forall(j in index_set(items), i in max(1, j - reach)..j - 1)(
    occurs(items[i]) /\ occurs(items[j]) ->
      if strictly then deopt(items[i]) < deopt(items[j]) else deopt(items[i]) <= deopt(items[j]) endif
  );
