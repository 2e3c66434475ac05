% Index sets, reshaping, searching and sorting of arrays.

%! stdlib.mzn

function int: length(array[$T] of any $U: x) :: primitive;
function array[$$E] of any $T: reverse(array[$$E] of any $T: x);
function array[$$E] of tuple(any $T, any $U): zip(array[$$E] of any $T: x, array[$$E] of any $U: y) =
  assert(
    index_set(x) = index_set(y), "zip: the arrays must have the same index sets",
    array1d(index_set(x), [(x[i], y[i]) | i in index_set(x)])
  );
function tuple(array[$$E] of any $T, array[$$E] of any $U): unzip(array[$$E] of tuple($T, $U): x) =
  (array1d(index_set(x), [pair.1 | pair in x]), array1d(index_set(x), [pair.2 | pair in x]));
test index_sets_agree(array[$T] of any $U: x, array[$T] of any $W: y) :: primitive;
function set of $$E: index_set(array[$$E] of any $U: x) :: primitive;
function set of $$E: index_set_1of2(array[$$E, $$F] of any $U: x) :: primitive;
function set of $$F: index_set_2of2(array[$$E, $$F] of any $U: x) :: primitive;
function set of $$E: index_set_1of3(array[$$E, $$F, $$G] of any $U: x) :: primitive;
function set of $$F: index_set_2of3(array[$$E, $$F, $$G] of any $U: x) :: primitive;
function set of $$G: index_set_3of3(array[$$E, $$F, $$G] of any $U: x) :: primitive;
function set of $$E: index_set_1of4(array[$$E, $$F, $$G, $$H] of any $U: x) :: primitive;
function set of $$F: index_set_2of4(array[$$E, $$F, $$G, $$H] of any $U: x) :: primitive;
function set of $$G: index_set_3of4(array[$$E, $$F, $$G, $$H] of any $U: x) :: primitive;
function set of $$H: index_set_4of4(array[$$E, $$F, $$G, $$H] of any $U: x) :: primitive;
function set of $$E: index_set_1of5(array[$$E, $$F, $$G, $$H, $$I] of any $U: x) :: primitive;
function set of $$F: index_set_2of5(array[$$E, $$F, $$G, $$H, $$I] of any $U: x) :: primitive;
function set of $$G: index_set_3of5(array[$$E, $$F, $$G, $$H, $$I] of any $U: x) :: primitive;
function set of $$H: index_set_4of5(array[$$E, $$F, $$G, $$H, $$I] of any $U: x) :: primitive;
function set of $$I: index_set_5of5(array[$$E, $$F, $$G, $$H, $$I] of any $U: x) :: primitive;
function set of $$E: index_set_1of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: primitive;
function set of $$F: index_set_2of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: primitive;
function set of $$G: index_set_3of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: primitive;
function set of $$H: index_set_4of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: primitive;
function set of $$I: index_set_5of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: primitive;
function set of $$J: index_set_6of6(array[$$E, $$F, $$G, $$H, $$I, $$J] of any $U: x) :: primitive;

function array[int] of any $V: array1d(array[$U] of any $V: x) :: primitive;
function array[$$E] of any $V: array1d(set of $$E: S, array[$U] of any $V: x) :: primitive;

function array[$$E, $$F] of any $V: array2d(set of $$E: S1, set of $$F: S2, array[$U] of any $V: x)
  :: primitive;
function array[$$E, $$F] of any $V: array2d(
  array[int] of $$E: S1, array[int] of $$F: S2, array[int] of any $V: x
);

function array[$$E] of any $V: arrayNd(array[int] of $$E: S1, array[int] of any $V: x) =
  if length(S1) = 1 then array1d(shift_index_set({S1[1]}, index_set(x)), x)
  else [S1[k]: x[k] | k in index_set(x)] endif;
function array[$$E, $$F] of any $V: arrayNd(
  array[int] of $$E: S1, array[int] of $$F: S2, array[int] of any $V: x
) = [(S1[k], S2[k]): x[k] | k in index_set(x)];
function array[$$E, $$F, $$G] of any $V: arrayNd(
  array[int] of $$E: S1, array[int] of $$F: S2, array[int] of $$G: S3, array[int] of any $V: x
) = [(S1[k], S2[k], S3[k]): x[k] | k in index_set(x)];
function array[$$E, $$F, $$G, $$H] of any $V: arrayNd(
  array[int] of $$E: S1, array[int] of $$F: S2, array[int] of $$G: S3, array[int] of $$H: S4,
  array[int] of any $V: x
) = [(S1[k], S2[k], S3[k], S4[k]): x[k] | k in index_set(x)];
function array[$$E, $$F, $$G, $$H, $$I] of any $V: arrayNd(
  array[int] of $$E: S1, array[int] of $$F: S2, array[int] of $$G: S3, array[int] of $$H: S4,
  array[int] of $$I: S5, array[int] of any $V: x
) = [(S1[k], S2[k], S3[k], S4[k], S5[k]): x[k] | k in index_set(x)];
function array[$$E, $$F, $$G, $$H, $$I, $$J] of any $V: arrayNd(
  array[int] of $$E: S1, array[int] of $$F: S2, array[int] of $$G: S3, array[int] of $$H: S4,
  array[int] of $$I: S5, array[int] of $$J: S6, array[int] of any $V: x
) = [(S1[k], S2[k], S3[k], S4[k], S5[k], S6[k]): x[k] | k in index_set(x)];

function array[$$E, $$F, $$G] of any $V: array3d(
  set of $$E: S1, set of $$F: S2, set of $$G: S3, array[$U] of any $V: x
) :: primitive;
function array[$$E, $$F, $$G, $$H] of any $V: array4d(
  set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, array[$U] of any $V: x
) :: primitive;
function array[$$E, $$F, $$G, $$H, $$I] of any $V: array5d(
  set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, set of $$I: S5, array[$U] of any $V: x
) :: primitive;
function array[$$E, $$F, $$G, $$H, $$I, $$J] of any $V: array6d(
  set of $$E: S1, set of $$F: S2, set of $$G: S3, set of $$H: S4, set of $$I: S5, set of $$J: S6,
  array[$U] of any $V: x
) :: primitive;
annotation array_check_form;
function array[$T] of any $V: arrayXd(array[$T] of any $X: x, array[$U] of any $V: y) :: primitive;
function array[$$E] of any $T: row(array[$$F, $$E] of any $T: x, $$F: r);
function array[$$E] of any $T: col(array[$$E, $$F] of any $T: x, $$F: c);
test has_index($$E: i, array[$$E] of any $T: x) = i in index_set(x);

test has_element($T: e, array[int] of $T: x) = exists(member in x)(member = e);
test has_element($T: e, array[int] of opt $T: x) = exists(member in x)(member = e);
predicate has_element($T: e, array[$$E] of any $T: x) = exists(member in x)(member = e);

function var set of $$T: array2set(array[$X] of var $$T: x);
function var set of $$T: array2set(array[$X] of var opt $$T: x);
function set of $$T: array2set(array[int] of $$T: x);
function set of $$T: array2set(array[int] of opt $$T: x);
function set of bool: array2set(array[int] of bool: x);
function set of float@$any: array2set(array[int] of float@$any: x);

function array[$$E] of any $T: sort_by(array[$$E] of any $T: x, array[$$E] of int: y) :: primitive;
function array[$$E] of any $T: sort_by(array[$$E] of any $T: x, array[$$E] of float: y) :: primitive;

function array[$$E] of $$F: sort(array[$$E] of $$F: xs) :: primitive;
function array[$$E] of float@$any: sort(array[$$E] of float@$any: xs) :: primitive;
function array[$$E] of bool: sort(array[$$E] of bool: xs) :: primitive;

function array[int] of $$E: arg_sort(array[$$E] of $$T: xs);
function array[int] of $$E: arg_sort(array[$$E] of float: xs);
