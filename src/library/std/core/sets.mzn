% Functions of sets. The set operators are in operators.mzn.

%! stdlib.mzn

function int: card(set of $T: x) :: primitive;
function var int: card(var set of $$E: x);

function set of $U: array_union(array[$T] of set of $U: x) :: primitive;
function var set of $$E: array_union(array[$T] of var set of $$E: x);

function set of $U: array_intersect(array[$T] of set of $U: x) :: primitive;
function var set of $$E: array_intersect(array[$T] of var set of $$E: x);

function var set of $$E: array_intersect_t(array[$T] of var set of $$E: x) = array_intersect(x);
predicate set_in(var float@$any: x, set of float@$any: S) = x in S;

function array[int] of $$E: set_to_ranges(set of $$E: S) :: primitive;
function array[int] of float@$any: set_to_ranges(set of float@$any: S) :: primitive;
function array[int] of bool: set_to_ranges(set of bool: S);

function array[int] of $$E: set_to_sparse_inverse(set of $$E: S) :: primitive;
function array[int] of var opt $$E: set2iter(var set of $$E: s) :: primitive;
