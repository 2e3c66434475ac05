% Cutting, joining and shifting arrays along one dimension.

%! stdlib.mzn

function array[int] of $T: concat_index_1(array[$$X11] of any $T: x, array[$$X12] of any $T: y) :: primitive =
  array1d(x) ++ array1d(y);
function array[int, $$X2] of $T: concat_index_1(
  array[$$X11, $$X2] of any $T: x, array[$$X12, $$X2] of any $T: y
) :: primitive =
  array2d(
    1..card(index_set_1of2(x)) + card(index_set_1of2(y)), index_set_2of2(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 1)
  );
function array[int, $$X2, $$X3] of $T: concat_index_1(
  array[$$X11, $$X2, $$X3] of any $T: x, array[$$X12, $$X2, $$X3] of any $T: y
) :: primitive =
  array3d(
    1..card(index_set_1of3(x)) + card(index_set_1of3(y)), index_set_2of3(x), index_set_3of3(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 1)
  );
function array[int, $$X2, $$X3, $$X4] of $T: concat_index_1(
  array[$$X11, $$X2, $$X3, $$X4] of any $T: x, array[$$X12, $$X2, $$X3, $$X4] of any $T: y
) :: primitive =
  array4d(
    1..card(index_set_1of4(x)) + card(index_set_1of4(y)), index_set_2of4(x), index_set_3of4(x),
    index_set_4of4(x), mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 1)
  );
function array[int, $$X2, $$X3, $$X4, $$X5] of $T: concat_index_1(
  array[$$X11, $$X2, $$X3, $$X4, $$X5] of any $T: x, array[$$X12, $$X2, $$X3, $$X4, $$X5] of any $T: y
) :: primitive =
  array5d(
    1..card(index_set_1of5(x)) + card(index_set_1of5(y)), index_set_2of5(x), index_set_3of5(x),
    index_set_4of5(x), index_set_5of5(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 1)
  );
function array[int, $$X2, $$X3, $$X4, $$X5, $$X6] of $T: concat_index_1(
  array[$$X11, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x,
  array[$$X12, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: y
) :: primitive =
  array6d(
    1..card(index_set_1of6(x)) + card(index_set_1of6(y)), index_set_2of6(x), index_set_3of6(x),
    index_set_4of6(x), index_set_5of6(x), index_set_6of6(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 1)
  );

function array[$$X1, int] of $T: concat_index_2(
  array[$$X1, $$X21] of any $T: x, array[$$X1, $$X22] of any $T: y
) :: primitive =
  array2d(
    index_set_1of2(x), 1..card(index_set_2of2(x)) + card(index_set_2of2(y)),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 2)
  );
function array[$$X1, int, $$X3] of $T: concat_index_2(
  array[$$X1, $$X21, $$X3] of any $T: x, array[$$X1, $$X22, $$X3] of any $T: y
) :: primitive =
  array3d(
    index_set_1of3(x), 1..card(index_set_2of3(x)) + card(index_set_2of3(y)), index_set_3of3(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 2)
  );
function array[$$X1, int, $$X3, $$X4] of $T: concat_index_2(
  array[$$X1, $$X21, $$X3, $$X4] of any $T: x, array[$$X1, $$X22, $$X3, $$X4] of any $T: y
) :: primitive =
  array4d(
    index_set_1of4(x), 1..card(index_set_2of4(x)) + card(index_set_2of4(y)), index_set_3of4(x),
    index_set_4of4(x), mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 2)
  );
function array[$$X1, int, $$X3, $$X4, $$X5] of $T: concat_index_2(
  array[$$X1, $$X21, $$X3, $$X4, $$X5] of any $T: x, array[$$X1, $$X22, $$X3, $$X4, $$X5] of any $T: y
) :: primitive =
  array5d(
    index_set_1of5(x), 1..card(index_set_2of5(x)) + card(index_set_2of5(y)), index_set_3of5(x),
    index_set_4of5(x), index_set_5of5(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 2)
  );
function array[$$X1, int, $$X3, $$X4, $$X5, $$X6] of $T: concat_index_2(
  array[$$X1, $$X21, $$X3, $$X4, $$X5, $$X6] of any $T: x,
  array[$$X1, $$X22, $$X3, $$X4, $$X5, $$X6] of any $T: y
) :: primitive =
  array6d(
    index_set_1of6(x), 1..card(index_set_2of6(x)) + card(index_set_2of6(y)), index_set_3of6(x),
    index_set_4of6(x), index_set_5of6(x), index_set_6of6(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 2)
  );

function array[$$X1, $$X2, int] of $T: concat_index_3(
  array[$$X1, $$X2, $$X31] of any $T: x, array[$$X1, $$X2, $$X32] of any $T: y
) :: primitive =
  array3d(
    index_set_1of3(x), index_set_2of3(x), 1..card(index_set_3of3(x)) + card(index_set_3of3(y)),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 3)
  );
function array[$$X1, $$X2, int, $$X4] of $T: concat_index_3(
  array[$$X1, $$X2, $$X31, $$X4] of any $T: x, array[$$X1, $$X2, $$X32, $$X4] of any $T: y
) :: primitive =
  array4d(
    index_set_1of4(x), index_set_2of4(x), 1..card(index_set_3of4(x)) + card(index_set_3of4(y)),
    index_set_4of4(x), mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 3)
  );
function array[$$X1, $$X2, int, $$X4, $$X5] of $T: concat_index_3(
  array[$$X1, $$X2, $$X31, $$X4, $$X5] of any $T: x, array[$$X1, $$X2, $$X32, $$X4, $$X5] of any $T: y
) :: primitive =
  array5d(
    index_set_1of5(x), index_set_2of5(x), 1..card(index_set_3of5(x)) + card(index_set_3of5(y)),
    index_set_4of5(x), index_set_5of5(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 3)
  );
function array[$$X1, $$X2, int, $$X4, $$X5, $$X6] of $T: concat_index_3(
  array[$$X1, $$X2, $$X31, $$X4, $$X5, $$X6] of any $T: x,
  array[$$X1, $$X2, $$X32, $$X4, $$X5, $$X6] of any $T: y
) :: primitive =
  array6d(
    index_set_1of6(x), index_set_2of6(x), 1..card(index_set_3of6(x)) + card(index_set_3of6(y)),
    index_set_4of6(x), index_set_5of6(x), index_set_6of6(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 3)
  );

function array[$$X1, $$X2, $$X3, int] of $T: concat_index_4(
  array[$$X1, $$X2, $$X3, $$X41] of any $T: x, array[$$X1, $$X2, $$X3, $$X42] of any $T: y
) :: primitive =
  array4d(
    index_set_1of4(x), index_set_2of4(x), index_set_3of4(x),
    1..card(index_set_4of4(x)) + card(index_set_4of4(y)),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 4)
  );
function array[$$X1, $$X2, $$X3, int, $$X5] of $T: concat_index_4(
  array[$$X1, $$X2, $$X3, $$X41, $$X5] of any $T: x, array[$$X1, $$X2, $$X3, $$X42, $$X5] of any $T: y
) :: primitive =
  array5d(
    index_set_1of5(x), index_set_2of5(x), index_set_3of5(x),
    1..card(index_set_4of5(x)) + card(index_set_4of5(y)), index_set_5of5(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 4)
  );
function array[$$X1, $$X2, $$X3, int, $$X5, $$X6] of $T: concat_index_4(
  array[$$X1, $$X2, $$X3, $$X41, $$X5, $$X6] of any $T: x,
  array[$$X1, $$X2, $$X3, $$X42, $$X5, $$X6] of any $T: y
) :: primitive =
  array6d(
    index_set_1of6(x), index_set_2of6(x), index_set_3of6(x),
    1..card(index_set_4of6(x)) + card(index_set_4of6(y)), index_set_5of6(x), index_set_6of6(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 4)
  );

function array[$$X1, $$X2, $$X3, $$X4, int] of $T: concat_index_5(
  array[$$X1, $$X2, $$X3, $$X4, $$X51] of any $T: x, array[$$X1, $$X2, $$X3, $$X4, $$X52] of any $T: y
) :: primitive =
  array5d(
    index_set_1of5(x), index_set_2of5(x), index_set_3of5(x), index_set_4of5(x),
    1..card(index_set_5of5(x)) + card(index_set_5of5(y)),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 5)
  );
function array[$$X1, $$X2, $$X3, $$X4, int, $$X6] of $T: concat_index_5(
  array[$$X1, $$X2, $$X3, $$X4, $$X51, $$X6] of any $T: x,
  array[$$X1, $$X2, $$X3, $$X4, $$X52, $$X6] of any $T: y
) :: primitive =
  array6d(
    index_set_1of6(x), index_set_2of6(x), index_set_3of6(x), index_set_4of6(x),
    1..card(index_set_5of6(x)) + card(index_set_5of6(y)), index_set_6of6(x),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 5)
  );

function array[$$X1, $$X2, $$X3, $$X4, $$X5, int] of $T: concat_index_6(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X61] of any $T: x,
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X61] of any $T: y
) :: primitive =
  array6d(
    index_set_1of6(x), index_set_2of6(x), index_set_3of6(x), index_set_4of6(x), index_set_5of6(x),
    1..card(index_set_6of6(x)) + card(index_set_6of6(y)),
    mznlint_join(array1d(x), mznlint_shape(x), array1d(y), mznlint_shape(y), 6)
  );

function array[int] of $T: select_from_index_1(array[$$X1] of any $T: x, set of $$X1: S) :: primitive =
  [x[a] | a in S];
function array[int, $$X2] of $T: select_from_index_1(array[$$X1, $$X2] of any $T: x, set of $$X1: S)
  :: primitive =
  array2d(
    1..card(S), index_set_2of2(x),
    [x[a, b] | a in S, b in index_set_2of2(x)]
  );
function array[int, $$X2, $$X3] of $T: select_from_index_1(
  array[$$X1, $$X2, $$X3] of any $T: x, set of $$X1: S
) :: primitive =
  array3d(
    1..card(S), index_set_2of3(x), index_set_3of3(x),
    [x[a, b, c] | a in S, b in index_set_2of3(x), c in index_set_3of3(x)]
  );
function array[int, $$X2, $$X3, $$X4] of $T: select_from_index_1(
  array[$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X1: S
) :: primitive =
  array4d(
    1..card(S), index_set_2of4(x), index_set_3of4(x), index_set_4of4(x),
    [x[a, b, c, d] | a in S, b in index_set_2of4(x), c in index_set_3of4(x), d in index_set_4of4(x)]
  );
function array[int, $$X2, $$X3, $$X4, $$X5] of $T: select_from_index_1(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X1: S
) :: primitive =
  array5d(
    1..card(S), index_set_2of5(x), index_set_3of5(x), index_set_4of5(x), index_set_5of5(x),
    [x[a, b, c, d, e] | a in S, b in index_set_2of5(x), c in index_set_3of5(x), d in index_set_4of5(x),
    e in index_set_5of5(x)]
  );
function array[int, $$X2, $$X3, $$X4, $$X5, $$X6] of $T: select_from_index_1(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X1: S
) :: primitive =
  array6d(
    1..card(S), index_set_2of6(x), index_set_3of6(x), index_set_4of6(x), index_set_5of6(x),
    index_set_6of6(x),
    [x[a, b, c, d, e, f] | a in S, b in index_set_2of6(x), c in index_set_3of6(x), d in index_set_4of6(x),
    e in index_set_5of6(x), f in index_set_6of6(x)]
  );

function array[$$X1, int] of $T: select_from_index_2(array[$$X1, $$X2] of any $T: x, set of $$X2: S)
  :: primitive =
  array2d(
    index_set_1of2(x), 1..card(S),
    [x[a, b] | a in index_set_1of2(x), b in S]
  );
function array[$$X1, int, $$X3] of $T: select_from_index_2(
  array[$$X1, $$X2, $$X3] of any $T: x, set of $$X2: S
) :: primitive =
  array3d(
    index_set_1of3(x), 1..card(S), index_set_3of3(x),
    [x[a, b, c] | a in index_set_1of3(x), b in S, c in index_set_3of3(x)]
  );
function array[$$X1, int, $$X3, $$X4] of $T: select_from_index_2(
  array[$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X2: S
) :: primitive =
  array4d(
    index_set_1of4(x), 1..card(S), index_set_3of4(x), index_set_4of4(x),
    [x[a, b, c, d] | a in index_set_1of4(x), b in S, c in index_set_3of4(x), d in index_set_4of4(x)]
  );
function array[$$X1, int, $$X3, $$X4, $$X5] of $T: select_from_index_2(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X2: S
) :: primitive =
  array5d(
    index_set_1of5(x), 1..card(S), index_set_3of5(x), index_set_4of5(x), index_set_5of5(x),
    [x[a, b, c, d, e] | a in index_set_1of5(x), b in S, c in index_set_3of5(x), d in index_set_4of5(x),
    e in index_set_5of5(x)]
  );
function array[$$X1, int, $$X3, $$X4, $$X5, $$X6] of $T: select_from_index_2(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X2: S
) :: primitive =
  array6d(
    index_set_1of6(x), 1..card(S), index_set_3of6(x), index_set_4of6(x), index_set_5of6(x),
    index_set_6of6(x),
    [x[a, b, c, d, e, f] | a in index_set_1of6(x), b in S, c in index_set_3of6(x), d in index_set_4of6(x),
    e in index_set_5of6(x), f in index_set_6of6(x)]
  );

function array[$$X1, $$X2, int] of $T: select_from_index_3(
  array[$$X1, $$X2, $$X3] of any $T: x, set of $$X3: S
) :: primitive =
  array3d(
    index_set_1of3(x), index_set_2of3(x), 1..card(S),
    [x[a, b, c] | a in index_set_1of3(x), b in index_set_2of3(x), c in S]
  );
function array[$$X1, $$X2, int, $$X4] of $T: select_from_index_3(
  array[$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X3: S
) :: primitive =
  array4d(
    index_set_1of4(x), index_set_2of4(x), 1..card(S), index_set_4of4(x),
    [x[a, b, c, d] | a in index_set_1of4(x), b in index_set_2of4(x), c in S, d in index_set_4of4(x)]
  );
function array[$$X1, $$X2, int, $$X4, $$X5] of $T: select_from_index_3(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X3: S
) :: primitive =
  array5d(
    index_set_1of5(x), index_set_2of5(x), 1..card(S), index_set_4of5(x), index_set_5of5(x),
    [x[a, b, c, d, e] | a in index_set_1of5(x), b in index_set_2of5(x), c in S, d in index_set_4of5(x),
    e in index_set_5of5(x)]
  );
function array[$$X1, $$X2, int, $$X4, $$X5, $$X6] of $T: select_from_index_3(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X3: S
) :: primitive =
  array6d(
    index_set_1of6(x), index_set_2of6(x), 1..card(S), index_set_4of6(x), index_set_5of6(x),
    index_set_6of6(x),
    [x[a, b, c, d, e, f] | a in index_set_1of6(x), b in index_set_2of6(x), c in S, d in index_set_4of6(x),
    e in index_set_5of6(x), f in index_set_6of6(x)]
  );

function array[$$X1, $$X2, $$X3, int] of $T: select_from_index_4(
  array[$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X4: S
) :: primitive =
  array4d(
    index_set_1of4(x), index_set_2of4(x), index_set_3of4(x), 1..card(S),
    [x[a, b, c, d] | a in index_set_1of4(x), b in index_set_2of4(x), c in index_set_3of4(x), d in S]
  );
function array[$$X1, $$X2, $$X3, int, $$X5] of $T: select_from_index_4(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X4: S
) :: primitive =
  array5d(
    index_set_1of5(x), index_set_2of5(x), index_set_3of5(x), 1..card(S), index_set_5of5(x),
    [x[a, b, c, d, e] | a in index_set_1of5(x), b in index_set_2of5(x), c in index_set_3of5(x), d in S,
    e in index_set_5of5(x)]
  );
function array[$$X1, $$X2, $$X3, int, $$X5, $$X6] of $T: select_from_index_4(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X4: S
) :: primitive =
  array6d(
    index_set_1of6(x), index_set_2of6(x), index_set_3of6(x), 1..card(S), index_set_5of6(x),
    index_set_6of6(x),
    [x[a, b, c, d, e, f] | a in index_set_1of6(x), b in index_set_2of6(x), c in index_set_3of6(x), d in S,
    e in index_set_5of6(x), f in index_set_6of6(x)]
  );

function array[$$X1, $$X2, $$X3, $$X4, int] of $T: select_from_index_5(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X5: S
) :: primitive =
  array5d(
    index_set_1of5(x), index_set_2of5(x), index_set_3of5(x), index_set_4of5(x), 1..card(S),
    [x[a, b, c, d, e] | a in index_set_1of5(x), b in index_set_2of5(x), c in index_set_3of5(x),
    d in index_set_4of5(x), e in S]
  );
function array[$$X1, $$X2, $$X3, $$X4, int, $$X6] of $T: select_from_index_5(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X5: S
) :: primitive =
  array6d(
    index_set_1of6(x), index_set_2of6(x), index_set_3of6(x), index_set_4of6(x), 1..card(S),
    index_set_6of6(x),
    [x[a, b, c, d, e, f] | a in index_set_1of6(x), b in index_set_2of6(x), c in index_set_3of6(x),
    d in index_set_4of6(x), e in S, f in index_set_6of6(x)]
  );

function array[$$X1, $$X2, $$X3, $$X4, $$X5, int] of $T: select_from_index_6(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X6: S
) :: primitive =
  array6d(
    index_set_1of6(x), index_set_2of6(x), index_set_3of6(x), index_set_4of6(x), index_set_5of6(x),
    1..card(S),
    [x[a, b, c, d, e, f] | a in index_set_1of6(x), b in index_set_2of6(x), c in index_set_3of6(x),
    d in index_set_4of6(x), e in index_set_5of6(x), f in S]
  );
function set of $$E: shift_index_set(set of $$E: idx, set of $$F: s) = min(idx)..min(idx) + card(s) - 1;

function array[$$E] of any $V: array_index_shift(set of $$E: idx, array[$$F] of any $V: y) =
  array1d(shift_index_set(idx, index_set(y)), y);
function array[$$E, $$F] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, array[$$G, $$H] of any $V: y
) = array2d(shift_index_set(idx1, index_set_1of2(y)), shift_index_set(idx2, index_set_2of2(y)), y);
function array[$$E, $$F, $$G] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, array[$$H, $$I, $$J] of any $V: y
) =
  array3d(
    shift_index_set(idx1, index_set_1of3(y)), shift_index_set(idx2, index_set_2of3(y)),
    shift_index_set(idx3, index_set_3of3(y)), y
  );
function array[$$E, $$F, $$G, $$H] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4,
  array[$$I, $$J, $$K, $$L] of any $V: y
) =
  array4d(
    shift_index_set(idx1, index_set_1of4(y)), shift_index_set(idx2, index_set_2of4(y)),
    shift_index_set(idx3, index_set_3of4(y)), shift_index_set(idx4, index_set_4of4(y)), y
  );
function array[$$E, $$F, $$G, $$H, $$I] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5,
  array[$$J, $$K, $$L, $$M, $$N] of any $V: y
) =
  array5d(
    shift_index_set(idx1, index_set_1of5(y)), shift_index_set(idx2, index_set_2of5(y)),
    shift_index_set(idx3, index_set_3of5(y)), shift_index_set(idx4, index_set_4of5(y)),
    shift_index_set(idx5, index_set_5of5(y)), y
  );
function array[$$E, $$F, $$G, $$H, $$I, $$J] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, set of $$J: idx6,
  array[$$K, $$L, $$M, $$N, $$O, $$P] of any $V: y
) =
  array6d(
    shift_index_set(idx1, index_set_1of6(y)), shift_index_set(idx2, index_set_2of6(y)),
    shift_index_set(idx3, index_set_3of6(y)), shift_index_set(idx4, index_set_4of6(y)),
    shift_index_set(idx5, index_set_5of6(y)), shift_index_set(idx6, index_set_6of6(y)), y
  );

function array[$$F] of any $T: slice_1d(
  array[$E] of any $T: x, array[int] of set of int: s, set of $$F: dims1
) :: primitive;
function array[$$F, $$G] of any $T: slice_2d(
  array[$E] of any $T: x, array[int] of set of int: s, set of $$F: dims1, set of $$G: dims2
) :: primitive;
function array[$$F, $$G, $$H] of any $T: slice_3d(
  array[$E] of any $T: x, array[int] of set of int: s, set of $$F: dims1, set of $$G: dims2,
  set of $$H: dims3
) :: primitive;
function array[$$F, $$G, $$H, $$I] of any $T: slice_4d(
  array[$E] of any $T: x, array[int] of set of int: s, set of $$F: dims1, set of $$G: dims2,
  set of $$H: dims3, set of $$I: dims4
) :: primitive;
function array[$$F, $$G, $$H, $$I, $$J] of any $T: slice_5d(
  array[$E] of any $T: x, array[int] of set of int: s, set of $$F: dims1, set of $$G: dims2,
  set of $$H: dims3, set of $$I: dims4, set of $$J: dims5
) :: primitive;
function array[$$F, $$G, $$H, $$I, $$J, $$K] of any $T: slice_6d(
  array[$E] of any $T: x, array[int] of set of int: s, set of $$F: dims1, set of $$G: dims2,
  set of $$H: dims3, set of $$I: dims4, set of $$J: dims5, set of $$K: dims6
) :: primitive;

%! mzn-lint/backend.mzn

function array[int] of set of int: mznlint_shape(array[int, int] of any $T: x) =
  [index_set_1of2(x), index_set_2of2(x)];
function array[int] of set of int: mznlint_shape(array[int, int, int] of any $T: x) =
  [index_set_1of3(x), index_set_2of3(x), index_set_3of3(x)];
function array[int] of set of int: mznlint_shape(array[int, int, int, int] of any $T: x) =
  [index_set_1of4(x), index_set_2of4(x), index_set_3of4(x), index_set_4of4(x)];
function array[int] of set of int: mznlint_shape(array[int, int, int, int, int] of any $T: x) =
  [index_set_1of5(x), index_set_2of5(x), index_set_3of5(x), index_set_4of5(x), index_set_5of5(x)];
function array[int] of set of int: mznlint_shape(array[int, int, int, int, int, int] of any $T: x) =
  [index_set_1of6(x), index_set_2of6(x), index_set_3of6(x), index_set_4of6(x), index_set_5of6(x),
  index_set_6of6(x)];

% The elements of two arrays with these index sets, joined along one dimension.
function array[int] of any $T: mznlint_join(
  array[int] of any $T: x, array[int] of set of int: x_shape, array[int] of any $T: y,
  array[int] of set of int: y_shape, int: along
) =
  let {
    constraint assert(
      forall(k in index_set(x_shape) where k != along)(x_shape[k] = y_shape[k]),
      "concat_index_\(along): the other index sets must be the same"
    );
    int: blocks = product(k in 1..along - 1)(card(x_shape[k]));
    int: m = length(x) div max(blocks, 1);
    int: n = length(y) div max(blocks, 1);
  } in [if k <= m then x[b * m + k] else y[b * n + k - m] endif | b in 0..blocks - 1, k in 1..m + n];
