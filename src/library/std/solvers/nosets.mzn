% What a solver without set variables includes, to have them encoded as Booleans.

%! nosets.mzn
predicate mzn_reverse_map_var(var set of int: x);

function var set of int: reverse_map_ab2si(array[int] of var bool: b) :: primitive :: output_only;
function set of int: reverse_map_ab2si(array[int] of bool: b);

function array[int] of var bool: set2bools(var set of int: x);
function array[int] of var bool: set2bools(var set of int: x, set of int: ubx);
function array[int] of bool: set2bools(set of int: x);
function array[int] of bool: set2bools(set of int: x, set of int: ubx);

function var bool: set2bools_bit(var set of int: x, int: i);
predicate set_eq_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_ne_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_le_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_lt_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_subset_imp(var set of int: s, var set of int: t, var bool: b);
predicate set_superset_imp(var set of int: s, var set of int: t, var bool: b);
function var set of int: set_intersect(var set of int: x, var set of int: y);
function var set of int: set_union(var set of int: x, var set of int: y);
function var set of int: set_diff(var set of int: x, var set of int: y);
function var set of int: set_symdiff(var set of int: x, var set of int: y);
predicate set_in(int: x, var set of int: s);
predicate set_in_reif(int: x, var set of int: s, var bool: b);

predicate set_in_imp(int: x, var set of int: s, var bool: b);
predicate set_in_imp(var int: x, var set of int: s, var bool: b);

function array[int] of var bool: setarray2bools(array[int] of var set of int: x);
function ann: set_search(array[int] of var set of $$E: x, ann: select, ann: choice, ann: explore);
