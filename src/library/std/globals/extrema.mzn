% The least and greatest element of an array, and the position of an element.

%! arg_max.mzn
include "fzn_arg_max_bool.mzn";
include "fzn_arg_max_int.mzn";
include "fzn_arg_max_int_opt.mzn";
function var $$E: arg_max(array[$$E] of var $$T: xs);
function var $$E: arg_max(array[$$E] of var bool: xs);
function var $$E: arg_max(array[$$E] of var float: xs);
function var $$E: arg_max(array[$$E] of var opt $$T: xs :: by_position);
function var $$E: arg_max(array[$$E] of var opt bool: xs :: by_position);
function var $$E: arg_max(array[$$E] of var opt float: xs :: by_position);
function var opt $$E: arg_max_weak(array[$$E] of var opt $$T: xs :: by_position);
function var opt $$E: arg_max_weak(array[$$E] of var opt bool: xs :: by_position);
function var opt $$E: arg_max_weak(array[$$E] of var opt float: xs :: by_position);
function var opt int: arg_max_weak_int(array[int] of var opt int: xs :: by_position);
function var opt int: arg_max_weak_bool(array[int] of var opt bool: xs :: by_position);
function var opt int: arg_max_weak_float(array[int] of var opt float: xs :: by_position);
function var int: arg_max_total(array[int] of var int: xs);
function var int: arg_max_total(array[int] of var bool: xs);
function var int: arg_max_total(array[int] of var float: xs);
function var int: arg_max_total(array[int] of var opt int: xs :: by_position);
function var int: arg_max_total(array[int] of var opt bool: xs :: by_position);
function var int: arg_max_total(array[int] of var opt float: xs :: by_position);
predicate maximum_arg(array[$$E] of var $$T: xs, var $$E: idx);
predicate maximum_arg(array[$$E] of var bool: xs, var $$E: idx);
predicate maximum_arg(array[$$E] of var float: xs, var $$E: idx);

%! arg_min.mzn
include "fzn_arg_min_bool.mzn";
include "fzn_arg_min_int.mzn";
include "fzn_arg_min_int_opt.mzn";
function var $$E: arg_min(array[$$E] of var $$T: xs);
function var $$E: arg_min(array[$$E] of var bool: xs);
function var $$E: arg_min(array[$$E] of var float: xs);
function var $$E: arg_min(array[$$E] of var opt $$T: xs :: by_position);
function var $$E: arg_min(array[$$E] of var opt bool: xs :: by_position);
function var $$E: arg_min(array[$$E] of var opt float: xs :: by_position);
function var opt $$E: arg_min_weak(array[$$E] of var opt $$T: xs :: by_position);
function var opt $$E: arg_min_weak(array[$$E] of var opt bool: xs :: by_position);
function var opt $$E: arg_min_weak(array[$$E] of var opt float: xs :: by_position);
function var opt int: arg_min_weak_int(array[int] of var opt int: xs :: by_position);
function var opt int: arg_min_weak_bool(array[int] of var opt bool: xs :: by_position);
function var opt int: arg_min_weak_float(array[int] of var opt float: xs :: by_position);
function var int: arg_min_total(array[int] of var int: xs);
function var int: arg_min_total(array[int] of var bool: xs);
function var int: arg_min_total(array[int] of var float: xs);
function var int: arg_min_total(array[int] of var opt int: xs :: by_position);
function var int: arg_min_total(array[int] of var opt bool: xs :: by_position);
function var int: arg_min_total(array[int] of var opt float: xs :: by_position);
predicate minimum_arg(array[$$E] of var $$T: xs, var $$E: idx);
predicate minimum_arg(array[$$E] of var bool: xs, var $$E: idx);
predicate minimum_arg(array[$$E] of var float: xs, var $$E: idx);

%! arg_val.mzn
include "fzn_arg_val_int.mzn";
function $$E: arg_val(array[$$E] of $T: xs, $T: value);
function var $$E: arg_val(array[$$E] of var bool: xs, var bool: value);
function var $$E: arg_val(array[$$E] of var opt bool: xs :: by_position, var opt bool: value);
function var $$E: arg_val(array[$$E] of var float@$any: xs, var float@$any: value);
function var $$E: arg_val(array[$$E] of var opt float@$any: xs :: by_position, var float@$any: value);
function var $$E: arg_val(array[$$E] of var $$V: xs, var $$V: value);
function var $$E: arg_val(array[$$E] of var opt $$V: xs :: by_position, var opt $$V: value);
function opt $$E: arg_val_weak(array[$$E] of $T: xs, $T: value);
function var opt $$E: arg_val_weak(array[$$E] of var bool: xs, var bool: value);
function var opt $$E: arg_val_weak(array[$$E] of var opt bool: xs :: by_position, var opt bool: value);
function var opt $$E: arg_val_weak(array[$$E] of var float@$any: xs, var float@$any: value);
function var opt $$E: arg_val_weak(
  array[$$E] of var opt float@$any: xs :: by_position, var opt float@$any: value
);
function var opt $$E: arg_val_weak(array[$$E] of var $$V: xs, var $$V: value);
function var opt $$E: arg_val_weak(array[$$E] of var opt $$V: xs :: by_position, var opt $$V: value);
function var int: arg_val_total(array[int] of var bool: xs, var bool: value);
function var int: arg_val_total(array[int] of var opt bool: xs :: by_position, var opt bool: value);
function var int: arg_val_total(array[int] of var float: xs, var float: value);
function var int: arg_val_total(array[int] of var opt float: xs :: by_position, var opt float: value);
function var int: arg_val_total(array[int] of var int: xs, var int: value);
function var int: arg_val_total(array[int] of var opt int: xs :: by_position, var opt int: value);
function var opt int: arg_val_weak_bool(array[int] of var bool: xs, var bool: value);
function var opt int: arg_val_weak_opt_bool(
  array[int] of var opt bool: xs :: by_position, var opt bool: value
);
function var opt int: arg_val_weak_float(array[int] of var float: xs, var float: value);
function var opt int: arg_val_weak_opt_float(
  array[int] of var opt float: xs :: by_position, var opt float: value
);
function var opt int: arg_val_weak_int(array[int] of var int: xs, var int: value);
function var opt int: arg_val_weak_opt_int(array[int] of var opt int: xs :: by_position, var opt int: value);

%! maximum.mzn
predicate maximum(var $$E: max_value, array[$X] of var $$E: xs) :: not_reifiable;
predicate maximum(var float@$any: max_value, array[$X] of var float@$any: xs) :: not_reifiable;

%! minimum.mzn
predicate minimum(var float@$any: min_value, array[$X] of var float@$any: xs) :: not_reifiable;
predicate minimum(var $$E: min_value, array[$X] of var $$E: xs) :: not_reifiable;
