% Sums, products, extremes, powers, logarithms and trigonometry.

%! stdlib.mzn

function int: count(array[$T] of bool: xs);
function var int: count(array[$T] of var bool: xs);
function var int: count(array[$T] of var opt bool: xs);

function int: sum(array[$T] of int: x) :: primitive;
function var int: sum(array[$T] of var int: x) :: primitive;
function float: sum(array[$T] of float: x) :: primitive;
function var float: sum(array[$T] of var float: x) :: primitive;
function var int: sum(array[int] of var opt int: x);
function int: sum(array[int] of opt int: x);
function var float: sum(array[int] of var opt float: x);
function float: sum(array[int] of opt float: x);

function int: product(array[$T] of int: x) :: primitive;
function var int: product(array[$T] of var int: x);
function float: product(array[$T] of float: x) :: primitive;
function var float: product(array[$T] of var float: x);
function int: product(array[$T] of opt int: x);
function var int: product(array[$T] of var opt int: x);
function float: product(array[$T] of opt float: x);
function var float: product(array[$T] of var opt float: x);

function $T: min($T: x, $T: y) :: primitive;
function var $$T: min(var $$T: x, var $$T: y);
function var float: min(var float: x, var float: y);
function $T: min(array[$U] of par $T: x) :: primitive;
function $$T: min(array[$X] of opt $$T: x);
function float: min(array[$X] of opt float: x);
function var $$T: min(array[$U] of var $$T: x);
function var float: min(array[$U] of var float: x);
function var $$T: min(array[$X] of var opt $$T: x);
function var float: min(array[$X] of var opt float: x);
function $$E: min(set of $$E: s) :: primitive;

function opt $$T: min_weak(array[$X] of opt $$T: x);
function opt float: min_weak(array[$X] of opt float: x);
function var opt $$T: min_weak(array[$X] of var opt $$T: x);
function var opt float: min_weak(array[$X] of var opt float: x);

function $T: max($T: x, $T: y) :: primitive;
function var float: max(var float: x, var float: y);
function $T: max(array[$U] of $T: x) :: primitive;
function var $$T: max(var $$T: x, var $$T: y);
function $$T: max(array[$X] of opt $$T: x);
function float: max(array[$X] of opt float: x);
function var $$T: max(array[$U] of var $$T: x);
function var float: max(array[$U] of var float: x);
function var $$T: max(array[$X] of var opt $$T: x);
function var float: max(array[$X] of var opt float: x);
function $$E: max(set of $$E: s) :: primitive;

function opt $$T: max_weak(array[$X] of opt $$T: x);
function opt float: max_weak(array[$X] of opt float: x);
function var opt $$T: max_weak(array[$X] of var opt $$T: x);
function var opt float: max_weak(array[$X] of var opt float: x);

function $$E: arg_min(array[$$E] of bool: xs) :: primitive;
function $$E: arg_min(array[$$E] of $$T: xs) :: primitive;
function $$E: arg_min(array[$$E] of float: xs) :: primitive;

function $$E: arg_max(array[$$E] of bool: xs) :: primitive;
function $$E: arg_max(array[$$E] of $$T: xs) :: primitive;
function $$E: arg_max(array[$$E] of float: xs) :: primitive;

function int: abs(int: x) :: primitive;
function var int: abs(var int: x);
function opt int: abs(opt int: x);
function var opt int: abs(var opt int: x);
function float: abs(float: x) :: primitive;
function var float: abs(var float: x);
function opt float: abs(opt float: x);
function var opt float: abs(var opt float: x);

function float: sqrt(float: x) :: primitive;
function var float: sqrt(var float: x);
function opt float: sqrt(opt float: x);
function var opt float: sqrt(var opt float: x);

function int: pow(int: x, int: y) :: primitive;
function var int: pow(var int: x, int: y);
function var int: pow(var int: x, var int: y);
function float: pow(float: x, float: y) :: primitive;
function var float: pow(var float: x, var float: y);

function float: exp(float: x) :: primitive;
function var float: exp(var float: x);
function opt float: exp(opt float: x);
function var opt float: exp(var opt float: x);

function float: ln(float: x) :: primitive;
function var float: ln(var float: x);
function opt float: ln(opt float: x);
function var opt float: ln(var opt float: x);

function float: log10(float: x) :: primitive;
function var float: log10(var float: x);
function opt float: log10(opt float: x);
function var opt float: log10(var opt float: x);

function float: log2(float: x) :: primitive;
function var float: log2(var float: x);
function opt float: log2(opt float: x);
function var opt float: log2(var opt float: x);

function float: log(float: x, float: y) :: primitive;

function float: sin(float: x) :: primitive;
function var float: sin(var float: x);
function opt float: sin(opt float: x);
function var opt float: sin(var opt float: x);

function float: cos(float: x) :: primitive;
function var float: cos(var float: x);
function opt float: cos(opt float: x);
function var opt float: cos(var opt float: x);

function float: tan(float: x) :: primitive;
function var float: tan(var float: x);
function opt float: tan(opt float: x);
function var opt float: tan(var opt float: x);

function float: asin(float: x) :: primitive;
function var float: asin(var float: x);
function opt float: asin(opt float: x);
function var opt float: asin(var opt float: x);

function float: acos(float: x) :: primitive;
function var float: acos(var float: x);
function opt float: acos(opt float: x);
function var opt float: acos(var opt float: x);

function float: atan(float: x) :: primitive;
function var float: atan(var float: x);
function opt float: atan(opt float: x);
function var opt float: atan(var opt float: x);

function float: sinh(float: x) :: primitive;
function var float: sinh(var float: x);
function opt float: sinh(opt float: x);
function var opt float: sinh(var opt float: x);

function float: cosh(float: x) :: primitive;
function var float: cosh(var float: x);
function opt float: cosh(opt float: x);
function var opt float: cosh(var opt float: x);

function float: tanh(float: x) :: primitive;
function var float: tanh(var float: x);
function opt float: tanh(opt float: x);
function var opt float: tanh(var opt float: x);

function float: asinh(float: x) :: primitive;
function var float: asinh(var float: x);
function opt float: asinh(opt float: x);
function var opt float: asinh(var opt float: x);

function float: acosh(float: x) :: primitive;
function var float: acosh(var float: x);
function opt float: acosh(opt float: x);
function var opt float: acosh(var opt float: x);

function float: atanh(float: x) :: primitive;
function var float: atanh(var float: x);
function opt float: atanh(opt float: x);
function var opt float: atanh(var opt float: x);
