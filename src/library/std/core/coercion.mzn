% Conversions between Booleans, integers, floats, enums and sets.

%! stdlib.mzn

function int@$any: ceil(float@$any: x) :: primitive;
function var int@$any: ceil(var float@$any: x);

function int@$any: floor(float@$any: x) :: primitive;
function var int@$any: floor(var float@$any: x);

function int@$any: round(float@$any: x) :: primitive;
function var int@$any: round(var float@$any: x);

function int: bool2int(bool: x) :: primitive;
function opt int: bool2int(opt bool: x);
function var opt int: bool2int(var opt bool: x);
function var int: bool2int(var bool: x) :: primitive;
function array[$T] of var int: bool2int(array[$T] of var bool: x);
function set of int: bool2int(set of bool: b);
function array[$T] of int: bool2int(array[$T] of bool: x);
function array[$T] of set of int: bool2int(array[$T] of set of bool: x);
function array[$T] of opt int: bool2int(array[$T] of opt bool: x);
function array[$T] of var opt int: bool2int(array[$T] of var opt bool: x);

function float: bool2float(bool: x);
function opt float: bool2float(opt bool: x);
function array[$T] of float: bool2float(array[$T] of bool: x);
function array[$T] of var float: bool2float(array[$T] of var bool: x);
function var float: bool2float(var bool: x);
function var opt float: bool2float(var opt bool: x);
function array[$T] of opt float: bool2float(array[$T] of opt bool: x);
function array[$T] of var opt float: bool2float(array[$T] of var opt bool: x);

function float@$any: int2float(int@$any: x) :: primitive;
function opt float@$any: int2float(opt int@$any: x);
function var float@$any: int2float(var int@$any: x) :: primitive;
function var opt float@$any: int2float(var opt int@$any: x);
function array[$T] of float@$any: int2float(array[$T] of int@$any: x);
function array[$T] of opt float@$any: int2float(array[$T] of opt int@$any: x);
function array[$T] of var float@$any: int2float(array[$T] of var int@$any: x);
function array[$T] of var opt float@$any: int2float(array[$T] of var opt int@$any: x);

function array[int] of $$E: set2array(set of $$E: x) :: primitive;

function int@$any: enum2int($$E@$any: x) :: primitive;
function var int@$any: enum2int(var $$E@$any: x) :: primitive;
function opt int@$any: enum2int(opt $$E@$any: x) :: primitive;
function var opt int@$any: enum2int(var opt $$E@$any: x) :: primitive;
function opt set of int@$any: enum2int(opt set of $$E@$any: x) :: primitive;
function set of int@$any: enum2int(set of $$E@$any: x) :: primitive;
function var set of int@$any: enum2int(var set of $$E@$any: x) :: primitive;
function array[$X] of int@$any: enum2int(array[$X] of $$E@$any: x) :: primitive;
function array[$X] of var int@$any: enum2int(array[$X] of var $$E@$any: x) :: primitive;
function array[$X] of opt int@$any: enum2int(array[$X] of opt $$E@$any: x) :: primitive;
function array[$X] of var opt int@$any: enum2int(array[$X] of var opt $$E@$any: x) :: primitive;
function array[$X] of opt set of int@$any: enum2int(array[$X] of opt set of $$E@$any: x) :: primitive;
function array[$X] of set of int@$any: enum2int(array[$X] of set of $$E@$any: x) :: primitive;
function array[$X] of var set of int@$any: enum2int(array[$X] of var set of $$E@$any: x) :: primitive;

function array[int] of any $T: index2int(array[$$E] of any $T: x) :: primitive;
function array[int, int] of any $T: index2int(array[$$E, $$F] of any $T: x) :: primitive;
function array[int, int, int] of any $T: index2int(array[$$E, $$F, $$G] of any $T: x) :: primitive;
function array[int, int, int, int] of any $T: index2int(array[$$E, $$F, $$G, $$H] of any $T: x) :: primitive;
function array[int, int, int, int, int] of any $T: index2int(array[$$E, $$F, $$G, $$H, $$I] of any $T: x)
  :: primitive;
function array[int, int, int, int, int, int] of any $T: index2int(
  array[$$E, $$F, $$G, $$H, $$I, $$J] of any $T: x
) :: primitive;
