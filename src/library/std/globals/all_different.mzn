% Globals on how many distinct values an array takes.

%! all_different.mzn alldifferent.mzn
include "analyse_all_different.mzn";
include "fzn_all_different_int.mzn";
include "fzn_all_different_int_opt.mzn";
include "fzn_alldifferent_except.mzn";
predicate all_different(array[$X] of var $$E: xs, set of $$E: except = {}) =
  if card(except) = 0 then mznlint_distinct(array1d(xs))
  else mznlint_distinct_where(array1d(xs), [not (x in except) | x in xs], except) endif;
predicate all_different(array[$X] of var set of $$E: xs) =
  let { any: sets = array1d(xs) } in forall(i, j in index_set(sets) where i < j)(sets[i] != sets[j]);
predicate all_different(array[$X] of var opt $$E: xs) =
  if forall(x in xs)(mznlint_surely(occurs(x))) then mznlint_distinct(mznlint_hidden(array1d(xs)))
  else mznlint_distinct_where(mznlint_hidden(array1d(xs)), mznlint_present(array1d(xs)), {}) endif;
predicate alldifferent(array[$X] of var $$E: xs, set of $$E: except = {}) = all_different(xs, except);
predicate alldifferent(array[$X] of var set of $$E: xs) = all_different(xs);
predicate alldifferent(array[$X] of var opt $$E: xs) = all_different(xs);

%! all_equal.mzn
include "fzn_all_equal_int.mzn";
predicate all_equal(array[$X] of var $$E: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] = items[i]);
predicate all_equal(array[$X] of var set of $$E: xs) =
  let { any: items = array1d(xs) } in forall(i in 2..length(items))(items[i - 1] = items[i]);

%! analyse_all_different.mzn
predicate analyse_all_different(array[$X] of var opt $$E: x) = true;

%! nvalue.mzn
include "fzn_nvalue.mzn";
predicate nvalue(var int@$$E: n, array[$X] of var $$E: xs) = n = nvalue(xs);
predicate nvalue(var int@$$E: n, array[$X] of var opt $$E: xs) = n = nvalue(xs);

%! nvalue_fn.mzn
include "nvalue.mzn";
function var int@$$E: nvalue(array[$X] of var $$E: xs) = mznlint_nvalue(array1d(xs), [true | x in xs]);
function var int@$$E: nvalue(array[$X] of var opt $$E: xs) =
  mznlint_nvalue(mznlint_hidden(array1d(xs)), mznlint_present(array1d(xs)));

%! symmetric_all_different.mzn
include "analyse_all_different.mzn";
include "fzn_symmetric_all_different.mzn";
include "fzn_symmetric_all_different_reif.mzn";
predicate symmetric_all_different(array[int] of var int: xs) = mznlint_points_back(xs, xs);

%! mzn-lint/backend.mzn

predicate mznlint_distinct(array[int] of var int: xs) =
  if length(xs) <= 1 then true
  elseif is_fixed(xs) then card({fix(x) | x in xs}) = length(xs)
  elseif mznlint_few_values(xs, length(xs) - 1) then false
  elseif mznlint_propagates() then
    mznlint_all_different(xs) /\
    % A permutation uses every value, which disequalities alone find only by search.
    if length(xs) <= 64 /\ mznlint_few_values(xs, length(xs)) then
      forall(v in dom_array(xs))(exists(x in xs)(x = v))
    else true endif
  else forall(i, j in index_set(xs) where i < j)(xs[i] != xs[j]) endif;

% No counted element takes a value of `except`.
predicate mznlint_distinct_where(
  array[int] of var int: xs, array[int] of var bool: counted, set of int: except
) =
  if mznlint_few_values(xs, 2 * length(xs)) then
    forall(v in dom_array(xs) diff except)(
      count(i in index_set(xs) where v in dom(xs[i]))(xs[i] = v /\ (card(except) > 0 \/ counted[i])) <= 1
    )
  else forall(i, j in index_set(xs) where i < j)(not counted[i] \/ not counted[j] \/ xs[i] != xs[j]) endif;

function var int: mznlint_nvalue(array[int] of var int: xs, array[int] of var bool: counted) =
  if mznlint_few_values(xs, 4 * length(xs) + 64) then
    count(v in dom_array(xs))(exists(i in index_set(xs) where v in dom(xs[i]))(counted[i] /\ xs[i] = v))
  else count(i in index_set(xs))(counted[i] /\ forall(j in 1..i - 1)(counted[j] -> xs[j] != xs[i])) endif;
