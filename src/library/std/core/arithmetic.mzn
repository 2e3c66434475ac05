% Sums, products, extremes, powers, logarithms and trigonometry.

%! stdlib.mzn

function int: count(array[$T] of bool: xs);
function var int: count(array[$T] of var bool: xs);
function var int: count(array[$T] of var opt bool: xs);

function int@$u: sum(array[$T] of int@$u: x) :: primitive;
function var int@$u: sum(array[$T] of var int@$u: x) :: primitive;
function float@$u: sum(array[$T] of float@$u: x) :: primitive;
function var float@$u: sum(array[$T] of var float@$u: x) :: primitive;
function var int@$u: sum(array[int] of var opt int@$u: x);
function int@$u: sum(array[int] of opt int@$u: x);
function var float@$u: sum(array[int] of var opt float@$u: x);
function float@$u: sum(array[int] of opt float@$u: x);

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
function var float@$any: min(var float@$any: x, var float@$any: y);
function $T: min(array[$U] of par $T: x) :: primitive;
function $$T: min(array[$X] of opt $$T: x);
function float@$any: min(array[$X] of opt float@$any: x);
function var $$T: min(array[$U] of var $$T: x);
function var float@$any: min(array[$U] of var float@$any: x);
function var $$T: min(array[$X] of var opt $$T: x);
function var float@$any: min(array[$X] of var opt float@$any: x);
function $$E: min(set of $$E: s) :: primitive;

function opt $$T: min_weak(array[$X] of opt $$T: x);
function opt float@$any: min_weak(array[$X] of opt float@$any: x);
function var opt $$T: min_weak(array[$X] of var opt $$T: x);
function var opt float@$any: min_weak(array[$X] of var opt float@$any: x);

function $T: max($T: x, $T: y) :: primitive;
function var float@$any: max(var float@$any: x, var float@$any: y);
function $T: max(array[$U] of $T: x) :: primitive;
function var $$T: max(var $$T: x, var $$T: y);
function $$T: max(array[$X] of opt $$T: x);
function float@$any: max(array[$X] of opt float@$any: x);
function var $$T: max(array[$U] of var $$T: x);
function var float@$any: max(array[$U] of var float@$any: x);
function var $$T: max(array[$X] of var opt $$T: x);
function var float@$any: max(array[$X] of var opt float@$any: x);
function $$E: max(set of $$E: s) :: primitive;

function opt $$T: max_weak(array[$X] of opt $$T: x);
function opt float@$any: max_weak(array[$X] of opt float@$any: x);
function var opt $$T: max_weak(array[$X] of var opt $$T: x);
function var opt float@$any: max_weak(array[$X] of var opt float@$any: x);

function $$E: arg_min(array[$$E] of bool: xs) :: primitive =
  let { any: best = min(xs) } in [i | i in index_set(xs) where xs[i] = best][1];
function $$E: arg_min(array[$$E] of $$T: xs) :: primitive =
  let { any: best = min(xs) } in [i | i in index_set(xs) where xs[i] = best][1];
function $$E: arg_min(array[$$E] of float: xs) :: primitive =
  let { any: best = min(xs) } in [i | i in index_set(xs) where xs[i] = best][1];

function $$E: arg_max(array[$$E] of bool: xs) :: primitive =
  let { any: best = max(xs) } in [i | i in index_set(xs) where xs[i] = best][1];
function $$E: arg_max(array[$$E] of $$T: xs) :: primitive =
  let { any: best = max(xs) } in [i | i in index_set(xs) where xs[i] = best][1];
function $$E: arg_max(array[$$E] of float: xs) :: primitive =
  let { any: best = max(xs) } in [i | i in index_set(xs) where xs[i] = best][1];

function int@$u: abs(int@$u: x) :: primitive;
function var int@$u: abs(var int@$u: x);
function opt int@$u: abs(opt int@$u: x);
function var opt int@$u: abs(var opt int@$u: x);
function float@$u: abs(float@$u: x) :: primitive;
function var float@$u: abs(var float@$u: x);
function opt float@$u: abs(opt float@$u: x);
function var opt float@$u: abs(var opt float@$u: x);

function float: sqrt(float: x) :: primitive;
function var float: sqrt(var float: x);
function opt float: sqrt(opt float: x);
function var opt float: sqrt(var opt float: x);

function int: pow(int: x, int: y) :: primitive;
function var int: pow(var int: x, int: y);
function var int: pow(var int: x, var int: y);
function float: pow(float: x, float: y) :: primitive;
function var float: pow(var float: x, var float: y);

function float@1: exp(float@1: x) :: primitive;
function var float@1: exp(var float@1: x);
function opt float@1: exp(opt float@1: x);
function var opt float@1: exp(var opt float@1: x);

function float@1: ln(float@1: x) :: primitive;
function var float@1: ln(var float@1: x);
function opt float@1: ln(opt float@1: x);
function var opt float@1: ln(var opt float@1: x);

function float@1: log10(float@1: x) :: primitive;
function var float@1: log10(var float@1: x);
function opt float@1: log10(opt float@1: x);
function var opt float@1: log10(var opt float@1: x);

function float@1: log2(float@1: x) :: primitive;
function var float@1: log2(var float@1: x);
function opt float@1: log2(opt float@1: x);
function var opt float@1: log2(var opt float@1: x);

function float@1: log(float@1: x, float@1: y) :: primitive;

function float@1: sin(float@1: x) :: primitive;
function var float@1: sin(var float@1: x);
function opt float@1: sin(opt float@1: x);
function var opt float@1: sin(var opt float@1: x);

function float@1: cos(float@1: x) :: primitive;
function var float@1: cos(var float@1: x);
function opt float@1: cos(opt float@1: x);
function var opt float@1: cos(var opt float@1: x);

function float@1: tan(float@1: x) :: primitive;
function var float@1: tan(var float@1: x);
function opt float@1: tan(opt float@1: x);
function var opt float@1: tan(var opt float@1: x);

function float@1: asin(float@1: x) :: primitive;
function var float@1: asin(var float@1: x);
function opt float@1: asin(opt float@1: x);
function var opt float@1: asin(var opt float@1: x);

function float@1: acos(float@1: x) :: primitive;
function var float@1: acos(var float@1: x);
function opt float@1: acos(opt float@1: x);
function var opt float@1: acos(var opt float@1: x);

function float@1: atan(float@1: x) :: primitive;
function var float@1: atan(var float@1: x);
function opt float@1: atan(opt float@1: x);
function var opt float@1: atan(var opt float@1: x);

function float@1: sinh(float@1: x) :: primitive;
function var float@1: sinh(var float@1: x);
function opt float@1: sinh(opt float@1: x);
function var opt float@1: sinh(var opt float@1: x);

function float@1: cosh(float@1: x) :: primitive;
function var float@1: cosh(var float@1: x);
function opt float@1: cosh(opt float@1: x);
function var opt float@1: cosh(var opt float@1: x);

function float@1: tanh(float@1: x) :: primitive;
function var float@1: tanh(var float@1: x);
function opt float@1: tanh(opt float@1: x);
function var opt float@1: tanh(var opt float@1: x);

function float@1: asinh(float@1: x) :: primitive;
function var float@1: asinh(var float@1: x);
function opt float@1: asinh(opt float@1: x);
function var opt float@1: asinh(var opt float@1: x);

function float@1: acosh(float@1: x) :: primitive;
function var float@1: acosh(var float@1: x);
function opt float@1: acosh(opt float@1: x);
function var opt float@1: acosh(var opt float@1: x);

function float@1: atanh(float@1: x) :: primitive;
function var float@1: atanh(var float@1: x);
function opt float@1: atanh(opt float@1: x);
function var opt float@1: atanh(var opt float@1: x);
