% Testing and unwrapping optional values.

%! stdlib.mzn

function $$T: deopt(opt $$T: x) :: primitive;
function $T: deopt(opt $T: x) :: primitive;
function array[$$U] of $$T: deopt(array[$$U] of opt $$T: x);
function array[$$U] of $T: deopt(array[$$U] of opt $T: x);
function var $T: deopt(var $T: x);
function $T: deopt($T: x);
function array[$U] of var $T: deopt(array[$U] of var $T: x);
function array[$$U] of var bool: deopt(array[$$U] of var opt bool: x);
function array[$$U] of var $$E: deopt(array[$$U] of var opt $$E: x);
function array[$$U] of var float@$any: deopt(array[$$U] of var opt float@$any: x);
function var bool: deopt(var opt bool: x);
function var $$E: deopt(var opt $$E: x);
function var float@$any: deopt(var opt float@$any: x);

test occurs($T: x);
test occurs(var $T: x);
test occurs(set of $$T: x);
test occurs(var set of $$T: x);
test occurs(opt $T: x) :: primitive;
function var bool: occurs(var opt bool: x);
function var bool: occurs(var opt $$E: x);
function var bool: occurs(var opt float: x);

test absent($T: x);
test absent(var $T: x);
test absent(set of $$T: x);
test absent(var set of $$T: x);
test absent(opt $T: x);
predicate absent(var opt bool: x);
function var bool: absent(var opt $$E: x);
function var bool: absent(var opt float: x);

function bool: occurs_bool(opt bool: x) = occurs(x);
function bool: occurs_bool(var bool: x) = occurs(x);
function var bool: occurs_bool(var opt bool: x) = occurs(x);

function bool: deopt_bool(opt bool: x) = deopt(x);
function var bool: deopt_bool(var bool: x) = deopt(x);
function var bool: deopt_bool(var opt bool: x) = deopt(x);

function tuple(var bool, var bool): opt_internal_bool(var opt bool: x);

predicate mzn_reverse_map_var(var opt bool: x);
predicate mzn_reverse_map_var(var opt int: x);
predicate mzn_reverse_map_var(var opt float: x);

function bool: occurs_int(opt int: x) = occurs(x);
function bool: occurs_int(var int: x) = occurs(x);
function var bool: occurs_int(var opt int: x) = occurs(x);
function var bool: occurs_int(var opt bool: x) = occurs(x);
function bool: occurs_int(opt bool: x) = occurs(x);
function bool: occurs_int(var bool: x) = occurs(x);

function int@$any: deopt_int(opt int@$any: x) = deopt(x);
function var int@$any: deopt_int(var int@$any: x) = deopt(x);
function var int@$any: deopt_int(var opt int@$any: x) = deopt(x);
function var bool: deopt_int(var opt bool: x) = deopt(x);
function var bool: deopt_int(var bool: x) = deopt(x);
function bool: deopt_int(opt bool: x) = deopt(x);

function bool: had_zero(var opt $$E: x);
function bool: had_zero(opt $$E: x);
function bool: had_zero(array[int] of var opt $$E: x);

function bool: mzn_had_zero(var opt int: x);
function tuple(var bool, var int): opt_internal_int(var opt int: x);
function var int: objective_deopt_(var opt int: x, bool: direction);

function bool: occurs_float(opt float: x) = occurs(x);
function bool: occurs_float(opt int: x) = occurs(x);
function bool: occurs_float(opt bool: x) = occurs(x);
function bool: occurs_float(var float: x) = occurs(x);
function var bool: occurs_float(var opt float: x) = occurs(x);
function var bool: occurs_float(var opt int: x) = occurs(x);
function bool: occurs_float(var int: x) = occurs(x);
function var bool: occurs_float(var opt bool: x) = occurs(x);
function bool: occurs_float(var bool: x) = occurs(x);

function var float@$any: deopt_float(var float@$any: x) = deopt(x);
function var float@$any: deopt_float(var opt float@$any: x) = deopt(x);
function var int@$any: deopt_float(var opt int@$any: x) = deopt(x);
function var int@$any: deopt_float(var int@$any: x) = deopt(x);
function var bool: deopt_float(var opt bool: x) = deopt(x);
function var bool: deopt_float(var bool: x) = deopt(x);
function float@$any: deopt_float(opt float@$any: x) = deopt(x);
function int@$any: deopt_float(opt int@$any: x) = deopt(x);
function bool: deopt_float(opt bool: x) = deopt(x);

function tuple(var bool, var float): opt_internal_float(var opt float: x);

function var opt $T: reverse_map_var_opt(var bool: b, var $T: dx) :: primitive :: output_only =
  if b then dx else <> endif;
function opt $T: reverse_map_var_opt(bool: b, $T: dx) = if b then dx else <> endif;
