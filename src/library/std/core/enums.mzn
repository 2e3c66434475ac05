% Making enums, stepping through them, and converting numbers to members.

%! stdlib.mzn

function set of int: anon_enum(int: n) = 1..n;
function set of int: anon_enum(array[int] of string: x) :: primitive = 1..length(x);

function set of int: anon_enum_set(set of int: S) = 1..card(S);

function set of $$E: enum_of(var opt $$E: x) :: primitive;
function set of $$E: enum_of(var set of $$E: x) :: primitive;
function set of $$E: enum_of(array[$T] of var opt $$E: x) :: primitive;
function set of $$E: enum_of(array[$T] of var set of $$E: x) :: primitive;

function set of $$E: enum_of_internal(set of $$E: e) = e;

function $$E: to_enum_internal(set of $$E: X, int: x) :: primitive = to_enum(X, x);
function opt $$E: to_enum_internal(set of $$E: X, opt int: x) :: primitive = to_enum(X, x);
function var $$E: to_enum_internal(set of $$E: X, var int: x) :: primitive = to_enum(X, x);
function var opt $$E: to_enum_internal(set of $$E: X, var opt int: x) :: primitive = to_enum(X, x);
function array[int] of $$E: to_enum_internal(set of $$E: X, array[int] of int: x) :: primitive =
  to_enum(X, x);
function array[int] of opt $$E: to_enum_internal(set of $$E: X, array[int] of opt int: x) :: primitive =
  to_enum(X, x);
function array[int] of var $$E: to_enum_internal(set of $$E: X, array[int] of var int: x) :: primitive =
  to_enum(X, x);
function array[int] of var opt $$E: to_enum_internal(set of $$E: X, array[int] of var opt int: x)
  :: primitive = to_enum(X, x);

function $$E: enum_next($$E: x);
function opt $$E: enum_next(opt $$E: x);
function var $$E: enum_next(var $$E: x);
function var opt $$E: enum_next(var opt $$E: x);
function $$E: enum_next(set of $$E: e, $$E: x) :: primitive;
function opt $$E: enum_next(set of $$E: e, opt $$E: x);
function var $$E: enum_next(set of $$E: e, var $$E: x);
function var opt $$E: enum_next(set of $$E: e, var opt $$E: x);

function $$E: enum_prev($$E: x);
function opt $$E: enum_prev(opt $$E: x);
function var $$E: enum_prev(var $$E: x);
function var opt $$E: enum_prev(var opt $$E: x);
function $$E: enum_prev(set of $$E: e, $$E: x) :: primitive;
function opt $$E: enum_prev(set of $$E: e, opt $$E: x);
function var $$E: enum_prev(set of $$E: e, var $$E: x);
function var opt $$E: enum_prev(set of $$E: e, var opt $$E: x);

function $$E: to_enum(set of $$E: X, int: x) :: primitive;
function opt $$E: to_enum(set of $$E: X, opt int: x);
function var $$E: to_enum(set of $$E: X, var int: x);
function var opt $$E: to_enum(set of $$E: X, var opt int: x);
function array[$U] of $$E: to_enum(set of $$E: X, array[$U] of int: x);
function array[$U] of opt $$E: to_enum(set of $$E: X, array[$U] of opt int: x);
function array[$U] of var $$E: to_enum(set of $$E: X, array[$U] of var int: x);
function array[$U] of var opt $$E: to_enum(set of $$E: X, array[$U] of var opt int: x);
function set of $$E: to_enum(set of $$E: X, set of int: x);
function var set of $$E: to_enum(set of $$E: X, var set of int: x);
function array[$U] of set of $$E: to_enum(set of $$E: X, array[$U] of set of int: x);
function array[$U] of var set of $$E: to_enum(set of $$E: X, array[$U] of var set of int: x);
