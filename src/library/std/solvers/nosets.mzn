% What a solver without set variables includes, to have them encoded as Booleans.

%! nosets.mzn
predicate mzn_reverse_map_var(var set of int: x);

function var set of int: reverse_map_ab2si(array[int] of var bool: b) :: primitive :: output_only;
function set of int: reverse_map_ab2si(array[int] of bool: b);

function array[int] of var bool: set2bools(var set of int: x) = set2bools(x, set_min_to_max(ub(x)));
function array[int] of var bool: set2bools(var set of int: x, set of int: ubx) =
  array1d(set_min_to_max(ubx), [i in x | i in set_min_to_max(ubx)]);
function array[int] of bool: set2bools(set of int: x) = set2bools(x, set_min_to_max(ub(x)));
function array[int] of bool: set2bools(set of int: x, set of int: ubx) =
  array1d(set_min_to_max(ubx), [i in x | i in set_min_to_max(ubx)]);

function var bool: set2bools_bit(var set of int: x, int: i) = i in x;
predicate set_eq_imp(var set of int: s, var set of int: t, var bool: b) = b -> s = t;
predicate set_ne_imp(var set of int: s, var set of int: t, var bool: b) = b -> s != t;
predicate set_le_imp(var set of int: s, var set of int: t, var bool: b) = b -> s <= t;
predicate set_lt_imp(var set of int: s, var set of int: t, var bool: b) = b -> s < t;
predicate set_subset_imp(var set of int: s, var set of int: t, var bool: b) = b -> s subset t;
predicate set_superset_imp(var set of int: s, var set of int: t, var bool: b) = b -> s superset t;
function var set of int: set_intersect(var set of int: x, var set of int: y) = x intersect y;
function var set of int: set_union(var set of int: x, var set of int: y) = x union y;
function var set of int: set_diff(var set of int: x, var set of int: y) = x diff y;
function var set of int: set_symdiff(var set of int: x, var set of int: y) = x symdiff y;
predicate set_in(int: x, var set of int: s) = x in s;
predicate set_in_reif(int: x, var set of int: s, var bool: b) = b <-> x in s;

predicate set_in_imp(int: x, var set of int: s, var bool: b) = b -> x in s;
predicate set_in_imp(var int: x, var set of int: s, var bool: b) = b -> x in s;

function array[int] of var bool: setarray2bools(array[int] of var set of int: x);
function ann: set_search(array[int] of var set of $$E: x, ann: select, ann: choice, ann: explore);
