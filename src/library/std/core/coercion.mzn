% Conversions between Booleans, integers, floats, enums and sets.

%! stdlib.mzn

function int: ceil(float: x) :: primitive;
function var int: ceil(var float: x);

function int: floor(float: x) :: primitive;
function var int: floor(var float: x);

function int: round(float: x) :: primitive;
function var int: round(var float: x);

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

function float: int2float(int: x) :: primitive;
function opt float: int2float(opt int: x);
function var float: int2float(var int: x) :: primitive;
function var opt float: int2float(var opt int: x);
function array[$T] of float: int2float(array[$T] of int: x);
function array[$T] of opt float: int2float(array[$T] of opt int: x);
function array[$T] of var float: int2float(array[$T] of var int: x);
function array[$T] of var opt float: int2float(array[$T] of var opt int: x);

function array[int] of $$E: set2array(set of $$E: x) :: primitive;

function int: enum2int($$E: x) :: primitive;
function var int: enum2int(var $$E: x) :: primitive;
function opt int: enum2int(opt $$E: x) :: primitive;
function var opt int: enum2int(var opt $$E: x) :: primitive;
function opt set of int: enum2int(opt set of $$E: x) :: primitive;
function set of int: enum2int(set of $$E: x) :: primitive;
function var set of int: enum2int(var set of $$E: x) :: primitive;
function array[$X] of int: enum2int(array[$X] of $$E: x) :: primitive;
function array[$X] of var int: enum2int(array[$X] of var $$E: x) :: primitive;
function array[$X] of opt int: enum2int(array[$X] of opt $$E: x) :: primitive;
function array[$X] of var opt int: enum2int(array[$X] of var opt $$E: x) :: primitive;
function array[$X] of opt set of int: enum2int(array[$X] of opt set of $$E: x) :: primitive;
function array[$X] of set of int: enum2int(array[$X] of set of $$E: x) :: primitive;
function array[$X] of var set of int: enum2int(array[$X] of var set of $$E: x) :: primitive;

function array[int] of any $T: index2int(array[$$E] of any $T: x) :: primitive;
function array[int, int] of any $T: index2int(array[$$E, $$F] of any $T: x) :: primitive;
function array[int, int, int] of any $T: index2int(array[$$E, $$F, $$G] of any $T: x) :: primitive;
function array[int, int, int, int] of any $T: index2int(array[$$E, $$F, $$G, $$H] of any $T: x) :: primitive;
function array[int, int, int, int, int] of any $T: index2int(array[$$E, $$F, $$G, $$H, $$I] of any $T: x)
  :: primitive;
function array[int, int, int, int, int, int] of any $T: index2int(
  array[$$E, $$F, $$G, $$H, $$I, $$J] of any $T: x
) :: primitive;
