% Lexicographic order between arrays, and between the rows and columns of a matrix.

%! lex2.mzn
include "fzn_lex2.mzn";
include "fzn_lex2_reif.mzn";
predicate lex2(array[$$E, $$F] of var $$T: xs) :: mixed_units =
  mznlint_columns_ascend(xs, false) /\ mznlint_rows_ascend(xs, false);

%! lex2_strict.mzn
include "fzn_strict_lex2.mzn";
predicate lex2_strict(array[$$E, $$F] of var $$T: xs) :: mixed_units =
  mznlint_columns_ascend(xs, true) /\ mznlint_rows_ascend(xs, true);

%! lex_chain_greater.mzn
include "lex_chain_less.mzn";
predicate lex_chain_greater(array[$$E, $$F] of var bool: xs) :: mixed_units =
  mznlint_columns_ascend(mznlint_mirror(xs), true);
predicate lex_chain_greater(array[$$E, $$F] of var $$T: xs) :: mixed_units =
  mznlint_columns_ascend(mznlint_mirror(xs), true);

%! lex_chain_greatereq.mzn
include "lex_chain_lesseq.mzn";
predicate lex_chain_greatereq(array[$$E, $$F] of var bool: xs) :: mixed_units =
  mznlint_columns_ascend(mznlint_mirror(xs), false);
predicate lex_chain_greatereq(array[$$E, $$F] of var $$T: xs) :: mixed_units =
  mznlint_columns_ascend(mznlint_mirror(xs), false);

%! lex_chain_greatereq_orbitope.mzn
include "lex_chain_lesseq_orbitope.mzn";
predicate lex_chain_greatereq_orbitope(array[$$E, $$F] of var int: xs, int: _kind) :: mixed_units =
  lex_chain_lesseq_orbitope(mznlint_mirror(xs), _kind);

%! lex_chain_less.mzn
include "fzn_lex_chain_less_int.mzn";
predicate lex_chain_less(array[$$E, $$F] of var bool: xs) :: mixed_units = mznlint_columns_ascend(xs, true);
predicate lex_chain_less(array[$$E, $$F] of var $$T: xs) :: mixed_units = mznlint_columns_ascend(xs, true);

%! lex_chain_lesseq.mzn
include "fzn_lex_chain_lesseq_int.mzn";
predicate lex_chain_lesseq(array[$$E, $$F] of var bool: xs) :: mixed_units =
  mznlint_columns_ascend(xs, false);
predicate lex_chain_lesseq(array[$$E, $$F] of var $$T: xs) :: mixed_units = mznlint_columns_ascend(xs, false);
predicate lex_chain(array[$$E, $$F] of var bool: xs) :: mixed_units = mznlint_columns_ascend(xs, false);
predicate lex_chain(array[$$E, $$F] of var $$T: xs) :: mixed_units = mznlint_columns_ascend(xs, false);

%! lex_chain_lesseq_orbitope.mzn
include "fzn_lex_chain_lesseq_orbitope.mzn";
predicate lex_chain_lesseq_orbitope(array[$$E, $$F] of var int: xs, int: _kind) :: mixed_units =
  forall(x in xs)(x in 0..1) /\ mznlint_columns_ascend(xs, false) /\
  % MiniZinc leaves a single column alone, whatever the kind.
  forall(i in index_set_1of2(xs) where _kind in 1..2 /\ card(index_set_2of2(xs)) > 1)(
    sum(row(xs, i)) in 2 - _kind..1
  );

%! lex_greater.mzn
include "lex_less.mzn";
predicate lex_greater(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units =
  array1d(ys) < array1d(xs);
predicate lex_greater(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units =
  array1d(ys) < array1d(xs);
predicate lex_greater(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units =
  array1d(ys) < array1d(xs);
predicate lex_greater(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units =
  array1d(ys) < array1d(xs);

%! lex_greatereq.mzn
include "lex_lesseq.mzn";
predicate lex_greatereq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units =
  array1d(ys) <= array1d(xs);
predicate lex_greatereq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units =
  array1d(ys) <= array1d(xs);
predicate lex_greatereq(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units =
  array1d(ys) <= array1d(xs);
predicate lex_greatereq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units =
  array1d(ys) <= array1d(xs);

%! lex_less.mzn
include "fzn_lex_less_int.mzn";
predicate lex_less(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units =
  array1d(xs) < array1d(ys);
predicate lex_less(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units =
  array1d(xs) < array1d(ys);
predicate lex_less(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units =
  array1d(xs) < array1d(ys);
predicate lex_less(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units =
  array1d(xs) < array1d(ys);
predicate lex_lt(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units =
  array1d(xs) < array1d(ys);
predicate lex_lt(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units =
  array1d(xs) < array1d(ys);
predicate lex_lt(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units =
  array1d(xs) < array1d(ys);
predicate lex_lt(array[$$F] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units =
  array1d(xs) < array1d(ys);

%! lex_lesseq.mzn
include "fzn_lex_less_int.mzn";
predicate lex_lesseq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units =
  array1d(xs) <= array1d(ys);
predicate lex_lesseq(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units =
  array1d(xs) <= array1d(ys);
predicate lex_lesseq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units =
  array1d(xs) <= array1d(ys);
predicate lex_lesseq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units =
  array1d(xs) <= array1d(ys);
predicate lex_leq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units =
  array1d(xs) <= array1d(ys);
predicate lex_leq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units =
  array1d(xs) <= array1d(ys);
predicate lex_leq(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units =
  array1d(xs) <= array1d(ys);
predicate lex_leq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units =
  array1d(xs) <= array1d(ys);

%! strict_lex2.mzn
include "fzn_strict_lex2.mzn";
predicate strict_lex2(array[$$E, $$F] of var $$T: xs) :: mixed_units =
  mznlint_columns_ascend(xs, true) /\ mznlint_rows_ascend(xs, true);

%! var_perm_sym.mzn
include "fzn_var_perm_sym.mzn";
predicate var_perm_sym(array[$$X] of var $$Y: xs, array[$$Z, $$X] of $$X: permutations) :: mixed_units =
  % Each row lists the variables in an order that is symmetric to that of each other row.
  forall(a in index_set_1of2(permutations))(
    let { any: places = arg_sort(row(permutations, a)) } in
    forall(b in index_set_1of2(permutations) where b != a)(
      array1d(xs) <= [xs[permutations[b, k]] | k in places]
    )
  );

%! var_sqr_sym.mzn
include "fzn_var_sqr_sym.mzn";
predicate var_sqr_sym(array[$$X, $$X] of var $$Y: xs) =
  let {
    int: n = card(index_set_1of2(xs));
    constraint assert(n = card(index_set_2of2(xs)), "var_sqr_sym: the array must be square");
    any: square = array2d(1..n, 1..n, xs);
    array[int] of int: up = [i | i in 1..n];
    array[int, int] of int: order = array2d(0..1, 1..n, up ++ reverse(up));
  } in forall(a, b, turned in 0..1 where a + b + turned > 0)(
    array1d(xs) <= [
      if turned = 1 then square[order[a, j], order[b, i]] else square[order[a, i], order[b, j]] endif
    | i, j in 1..n]
  );

%! mzn-lint/backend.mzn

predicate mznlint_before(array[int] of var int: xs, array[int] of var int: ys, bool: strictly) =
  if strictly then array1d(xs) < array1d(ys) else array1d(xs) <= array1d(ys) endif;

predicate mznlint_columns_ascend(array[int, int] of var int: xs, bool: strictly) =
  forall(j in index_set_2of2(xs) where j - 1 in index_set_2of2(xs))(
    mznlint_before(col(xs, j - 1), col(xs, j), strictly)
  );

predicate mznlint_rows_ascend(array[int, int] of var int: xs, bool: strictly) =
  forall(i in index_set_1of2(xs) where i - 1 in index_set_1of2(xs))(
    mznlint_before(row(xs, i - 1), row(xs, i), strictly)
  );

function array[int, int] of var int: mznlint_mirror(array[int, int] of var int: xs) =
  arrayXd(xs, [x | i in index_set_1of2(xs), x in reverse(row(xs, i))]);
