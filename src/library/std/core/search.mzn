% Annotations of the solve item: branching, restarts and warm starts.

%! stdlib.mzn

annotation seq_search(array[int] of ann: s) :: primitive;

annotation int_search(array[int] of var int: x, ann: select, ann: choice, ann: explore) :: primitive;
function ann: int_search(array[$X] of var $$E: x, ann: select, ann: choice, ann: explore) :: primitive;
function ann: int_search(array[$X] of var $$E: x, ann: select, ann: choice);
function ann: int_search(array[$X] of var opt $$E: x, ann: select, ann: choice, ann: explore);
function ann: int_search(array[$X] of var opt $$E: x, ann: select, ann: choice);

annotation bool_search(array[int] of var bool: x, ann: select, ann: choice, ann: explore) :: primitive;
function ann: bool_search(array[$X] of var bool: x, ann: select, ann: choice, ann: explore) :: primitive;
function ann: bool_search(array[$X] of var bool: x, ann: select, ann: choice);
function ann: bool_search(array[$X] of var opt bool: x, ann: select, ann: choice, ann: explore);
function ann: bool_search(array[$X] of var opt bool: x, ann: select, ann: choice);

annotation float_search(array[int] of var float: x, float: prec, ann: select, ann: choice, ann: explore)
  :: primitive;
function ann: float_search(array[$X] of var float: x, float: prec, ann: select, ann: choice, ann: explore)
  :: primitive;
function ann: float_search(array[$X] of var float: x, float: prec, ann: select, ann: choice);
function ann: float_search(
  array[$X] of var opt float: x, float: prec, ann: select, ann: choice, ann: explore
);
function ann: float_search(array[$X] of var opt float: x, float: prec, ann: select, ann: choice);

annotation set_search(array[int] of var set of int: x, ann: select, ann: choice, ann: explore) :: primitive;
function ann: set_search(array[$X] of var set of $$E: x, ann: select, ann: choice, ann: explore) :: primitive;
function ann: set_search(array[$X] of var set of $$E: x, ann: select, ann: choice);

annotation input_order;
annotation first_fail;
annotation anti_first_fail;
annotation smallest;
annotation largest;
annotation occurrence;
annotation most_constrained;
annotation max_regret;
annotation dom_w_deg;
annotation impact;
annotation indomain;
annotation indomain_min;
annotation indomain_max;
annotation indomain_middle;
annotation indomain_median;
annotation indomain_random;
annotation indomain_split;
annotation indomain_split_random;
annotation indomain_reverse_split;
annotation indomain_interval;
annotation outdomain_min;
annotation outdomain_max;
annotation outdomain_median;
annotation outdomain_random;
annotation complete;
annotation restart_luby(int: scale) :: primitive;
annotation restart_geometric(float: base, int: scale) :: primitive;
annotation restart_linear(int: scale) :: primitive;
annotation restart_constant(int: scale) :: primitive;
annotation restart_none;
annotation warm_start_array(array[int] of ann: w) :: primitive;

function ann: warm_start(array[$X] of var bool: x, array[$X] of bool: v) :: primitive;
function ann: warm_start(array[int] of var bool: x, array[int] of bool: v) :: primitive;
function ann: warm_start(array[$X] of var $$E: x, array[$X] of $$E: v) :: primitive;
function ann: warm_start(array[int] of var $$E: x, array[int] of $$E: v) :: primitive;
function ann: warm_start(array[$X] of var float@$any: x, array[$X] of float@$any: v) :: primitive;
function ann: warm_start(array[int] of var float@$any: x, array[int] of float@$any: v) :: primitive;
function ann: warm_start(array[$X] of var set of $$E: x, array[$X] of set of $$E: v) :: primitive;
function ann: warm_start(array[int] of var set of int@$any: x, array[int] of set of int@$any: v) :: primitive;
function ann: warm_start(array[int] of var bool: x, array[int] of opt bool: v :: by_position);
function ann: warm_start(array[int] of var int@$any: x, array[int] of opt int@$any: v :: by_position);
function ann: warm_start(array[int] of var float@$any: x, array[int] of opt float@$any: v :: by_position);
function ann: warm_start(
  array[int] of var set of int@$any: x, array[int] of opt set of int@$any: v :: by_position
);

annotation relax_and_reconstruct(array[int] of var int: x, int: p) :: primitive;
