% Cutting, joining and shifting arrays along one dimension.

%! stdlib.mzn

function array[int] of $T: concat_index_1(array[$$X11] of any $T: x, array[$$X12] of any $T: y) :: primitive;
function array[int, $$X2] of $T: concat_index_1(
  array[$$X11, $$X2] of any $T: x, array[$$X12, $$X2] of any $T: y
) :: primitive;
function array[int, $$X2, $$X3] of $T: concat_index_1(
  array[$$X11, $$X2, $$X3] of any $T: x, array[$$X12, $$X2, $$X3] of any $T: y
) :: primitive;
function array[int, $$X2, $$X3, $$X4] of $T: concat_index_1(
  array[$$X11, $$X2, $$X3, $$X4] of any $T: x, array[$$X12, $$X2, $$X3, $$X4] of any $T: y
) :: primitive;
function array[int, $$X2, $$X3, $$X4, $$X5] of $T: concat_index_1(
  array[$$X11, $$X2, $$X3, $$X4, $$X5] of any $T: x, array[$$X12, $$X2, $$X3, $$X4, $$X5] of any $T: y
) :: primitive;
function array[int, $$X2, $$X3, $$X4, $$X5, $$X6] of $T: concat_index_1(
  array[$$X11, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x,
  array[$$X12, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: y
) :: primitive;

function array[$$X1, int] of $T: concat_index_2(
  array[$$X1, $$X21] of any $T: x, array[$$X1, $$X22] of any $T: y
) :: primitive;
function array[$$X1, int, $$X3] of $T: concat_index_2(
  array[$$X1, $$X21, $$X3] of any $T: x, array[$$X1, $$X22, $$X3] of any $T: y
) :: primitive;
function array[$$X1, int, $$X3, $$X4] of $T: concat_index_2(
  array[$$X1, $$X21, $$X3, $$X4] of any $T: x, array[$$X1, $$X22, $$X3, $$X4] of any $T: y
) :: primitive;
function array[$$X1, int, $$X3, $$X4, $$X5] of $T: concat_index_2(
  array[$$X1, $$X21, $$X3, $$X4, $$X5] of any $T: x, array[$$X1, $$X22, $$X3, $$X4, $$X5] of any $T: y
) :: primitive;
function array[$$X1, int, $$X3, $$X4, $$X5, $$X6] of $T: concat_index_2(
  array[$$X1, $$X21, $$X3, $$X4, $$X5, $$X6] of any $T: x,
  array[$$X1, $$X22, $$X3, $$X4, $$X5, $$X6] of any $T: y
) :: primitive;

function array[$$X1, $$X2, int] of $T: concat_index_3(
  array[$$X1, $$X2, $$X31] of any $T: x, array[$$X1, $$X2, $$X32] of any $T: y
) :: primitive;
function array[$$X1, $$X2, int, $$X4] of $T: concat_index_3(
  array[$$X1, $$X2, $$X31, $$X4] of any $T: x, array[$$X1, $$X2, $$X32, $$X4] of any $T: y
) :: primitive;
function array[$$X1, $$X2, int, $$X4, $$X5] of $T: concat_index_3(
  array[$$X1, $$X2, $$X31, $$X4, $$X5] of any $T: x, array[$$X1, $$X2, $$X32, $$X4, $$X5] of any $T: y
) :: primitive;
function array[$$X1, $$X2, int, $$X4, $$X5, $$X6] of $T: concat_index_3(
  array[$$X1, $$X2, $$X31, $$X4, $$X5, $$X6] of any $T: x,
  array[$$X1, $$X2, $$X32, $$X4, $$X5, $$X6] of any $T: y
) :: primitive;

function array[$$X1, $$X2, $$X3, int] of $T: concat_index_4(
  array[$$X1, $$X2, $$X3, $$X41] of any $T: x, array[$$X1, $$X2, $$X3, $$X42] of any $T: y
) :: primitive;
function array[$$X1, $$X2, $$X3, int, $$X5] of $T: concat_index_4(
  array[$$X1, $$X2, $$X3, $$X41, $$X5] of any $T: x, array[$$X1, $$X2, $$X3, $$X42, $$X5] of any $T: y
) :: primitive;
function array[$$X1, $$X2, $$X3, int, $$X5, $$X6] of $T: concat_index_4(
  array[$$X1, $$X2, $$X3, $$X41, $$X5, $$X6] of any $T: x,
  array[$$X1, $$X2, $$X3, $$X42, $$X5, $$X6] of any $T: y
) :: primitive;

function array[$$X1, $$X2, $$X3, $$X4, int] of $T: concat_index_5(
  array[$$X1, $$X2, $$X3, $$X4, $$X51] of any $T: x, array[$$X1, $$X2, $$X3, $$X4, $$X52] of any $T: y
) :: primitive;
function array[$$X1, $$X2, $$X3, $$X4, int, $$X6] of $T: concat_index_5(
  array[$$X1, $$X2, $$X3, $$X4, $$X51, $$X6] of any $T: x,
  array[$$X1, $$X2, $$X3, $$X4, $$X52, $$X6] of any $T: y
) :: primitive;

function array[$$X1, $$X2, $$X3, $$X4, $$X5, int] of $T: concat_index_6(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X61] of any $T: x,
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X61] of any $T: y
) :: primitive;

function array[int] of $T: select_from_index_1(array[$$X1] of any $T: x, set of $$X1: S) :: primitive;
function array[int, $$X2] of $T: select_from_index_1(array[$$X1, $$X2] of any $T: x, set of $$X1: S)
  :: primitive;
function array[int, $$X2, $$X3] of $T: select_from_index_1(
  array[$$X1, $$X2, $$X3] of any $T: x, set of $$X1: S
) :: primitive;
function array[int, $$X2, $$X3, $$X4] of $T: select_from_index_1(
  array[$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X1: S
) :: primitive;
function array[int, $$X2, $$X3, $$X4, $$X5] of $T: select_from_index_1(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X1: S
) :: primitive;
function array[int, $$X2, $$X3, $$X4, $$X5, $$X6] of $T: select_from_index_1(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X1: S
) :: primitive;

function array[$$X1, int] of $T: select_from_index_2(array[$$X1, $$X2] of any $T: x, set of $$X2: S)
  :: primitive;
function array[$$X1, int, $$X3] of $T: select_from_index_2(
  array[$$X1, $$X2, $$X3] of any $T: x, set of $$X2: S
) :: primitive;
function array[$$X1, int, $$X3, $$X4] of $T: select_from_index_2(
  array[$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X2: S
) :: primitive;
function array[$$X1, int, $$X3, $$X4, $$X5] of $T: select_from_index_2(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X2: S
) :: primitive;
function array[$$X1, int, $$X3, $$X4, $$X5, $$X6] of $T: select_from_index_2(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X2: S
) :: primitive;

function array[$$X1, $$X2, int] of $T: select_from_index_3(
  array[$$X1, $$X2, $$X3] of any $T: x, set of $$X3: S
) :: primitive;
function array[$$X1, $$X2, int, $$X4] of $T: select_from_index_3(
  array[$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X3: S
) :: primitive;
function array[$$X1, $$X2, int, $$X4, $$X5] of $T: select_from_index_3(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X3: S
) :: primitive;
function array[$$X1, $$X2, int, $$X4, $$X5, $$X6] of $T: select_from_index_3(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X3: S
) :: primitive;

function array[$$X1, $$X2, $$X3, int] of $T: select_from_index_4(
  array[$$X1, $$X2, $$X3, $$X4] of any $T: x, set of $$X4: S
) :: primitive;
function array[$$X1, $$X2, $$X3, int, $$X5] of $T: select_from_index_4(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X4: S
) :: primitive;
function array[$$X1, $$X2, $$X3, int, $$X5, $$X6] of $T: select_from_index_4(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X4: S
) :: primitive;

function array[$$X1, $$X2, $$X3, $$X4, int] of $T: select_from_index_5(
  array[$$X1, $$X2, $$X3, $$X4, $$X5] of any $T: x, set of $$X5: S
) :: primitive;
function array[$$X1, $$X2, $$X3, $$X4, int, $$X6] of $T: select_from_index_5(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X5: S
) :: primitive;

function array[$$X1, $$X2, $$X3, $$X4, $$X5, int] of $T: select_from_index_6(
  array[$$X1, $$X2, $$X3, $$X4, $$X5, $$X6] of any $T: x, set of $$X6: S
) :: primitive;
function set of $$E: shift_index_set(set of $$E: idx, set of $$F: s);

function array[$$E] of any $V: array_index_shift(set of $$E: idx, array[$$F] of any $V: y);
function array[$$E, $$F] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, array[$$G, $$H] of any $V: y
);
function array[$$E, $$F, $$G] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, array[$$H, $$I, $$J] of any $V: y
);
function array[$$E, $$F, $$G, $$H] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4,
  array[$$I, $$J, $$K, $$L] of any $V: y
);
function array[$$E, $$F, $$G, $$H, $$I] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5,
  array[$$J, $$K, $$L, $$M, $$N] of any $V: y
);
function array[$$E, $$F, $$G, $$H, $$I, $$J] of any $V: array_index_shift(
  set of $$E: idx1, set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, set of $$J: idx6,
  array[$$K, $$L, $$M, $$N, $$O, $$P] of any $V: y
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
