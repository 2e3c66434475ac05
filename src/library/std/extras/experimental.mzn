% Features that MiniZinc may still change: goal hierarchies, diverse solutions, assumptions,
% external propagators and restart-based search.

%! diversity.mzn
annotation diversity_incremental(int: k, float: gap) :: primitive;

annotation diverse_pairwise(array[int] of var int: xs, string: distance_metric) :: primitive;
function ann: diverse_pairwise(array[$T] of var int: xs, string: distance_metric);
annotation diverse_pairwise(
  array[int] of var int: xs, string: distance_metric, int: min_dist, int: max_dist, int: weight
) :: primitive;
function ann: diverse_pairwise(
  array[$T] of var int: xs, string: distance_metric, int: min_dist, int: max_dist, int: weight
);
annotation diverse_pairwise(array[int] of var float: xs, string: distance_metric) :: primitive;
function ann: diverse_pairwise(array[$T] of var float: xs, string: distance_metric);
annotation diverse_pairwise(
  array[int] of var float: xs, string: distance_metric, float: min_dist, float: max_dist, float: weight
) :: primitive;
function ann: diverse_pairwise(
  array[$T] of var float: xs, string: distance_metric, float: min_dist, float: max_dist, float: weight
);

annotation diversity_aggregator(string) :: primitive;
annotation diversity_combinator(string) :: primitive;

function int: hamming_distance(
  array[$A] of opt $T: xs :: by_position, array[$A] of opt $T: ys :: by_position
) :: parallel(xs, ys) =
  let {
    constraint assert(index_sets_agree(xs, ys), "hamming_distance: the arrays must have the same index sets");
    any: a = array1d(xs);
    any: b = array1d(ys);
  } in count(i in index_set(a))(a[i] != b[i]);
function var int: hamming_distance(
  array[$A] of var opt $T: xs :: by_position, array[$A] of var opt $T: ys :: by_position
) :: parallel(xs, ys) =
  let {
    constraint assert(index_sets_agree(xs, ys), "hamming_distance: the arrays must have the same index sets");
    any: a = array1d(xs);
    any: b = array1d(ys);
  } in count(i in index_set(a))(a[i] != b[i]);

function int: manhattan_distance(array[$A] of $$T: xs, array[$A] of $$T: ys) :: parallel(xs, ys) =
  let {
    constraint assert(
      index_sets_agree(xs, ys), "manhattan_distance: the arrays must have the same index sets"
    );
    any: a = array1d(xs);
    any: b = array1d(ys);
  } in sum(i in index_set(a))(abs(a[i] - b[i]));
function var int: manhattan_distance(array[$A] of var $$T: xs, array[$A] of var $$T: ys) :: parallel(xs, ys) =
  let {
    constraint assert(
      index_sets_agree(xs, ys), "manhattan_distance: the arrays must have the same index sets"
    );
    any: a = array1d(xs);
    any: b = array1d(ys);
  } in sum(i in index_set(a))(abs(a[i] - b[i]));
function float: manhattan_distance(array[$A] of float@$any: xs, array[$A] of float@$any: ys)
  :: parallel(xs, ys) =
  let {
    constraint assert(
      index_sets_agree(xs, ys), "manhattan_distance: the arrays must have the same index sets"
    );
    any: a = array1d(xs);
    any: b = array1d(ys);
  } in sum(i in index_set(a))(abs(a[i] - b[i]));
function var float: manhattan_distance(array[$A] of var float@$any: xs, array[$A] of var float@$any: ys)
  :: parallel(xs, ys) =
  let {
    constraint assert(
      index_sets_agree(xs, ys), "manhattan_distance: the arrays must have the same index sets"
    );
    any: a = array1d(xs);
    any: b = array1d(ys);
  } in sum(i in index_set(a))(abs(a[i] - b[i]));

%! experimental.mzn
annotation goal_hierarchy(array[int] of ann) :: primitive;

annotation min_goal(var int: x) :: primitive;
annotation min_goal(var float: x) :: primitive;

annotation int_min_goal(var int: x) :: primitive;
annotation float_min_goal(var float: x) :: primitive;

annotation max_goal(var int: x) :: primitive;
annotation max_goal(var float: x) :: primitive;

annotation int_max_goal(var int: x) :: primitive;
annotation float_max_goal(var float: x) :: primitive;
annotation sat_goal(var bool: b) :: primitive;

%! experimental/all.mzn
include "experimental/assume.mzn";
include "experimental/on_restart.mzn";

%! experimental/assume.mzn
include "experimental/assume/fzn_assume.mzn";
predicate assume(array[int] of var bool: b) = forall(b);

%! experimental/blackbox.mzn
include "experimental/blackbox/fzn_blackbox.mzn";
annotation blackbox_exec(string: executable, list of string: args) :: primitive;
function ann: blackbox_exec(string: executable);

annotation blackbox_dll(string: library, list of string: args) :: primitive;
function ann: blackbox_dll(string: library);

function string: mzn_resolve_blackbox_source(string: name, bool: is_library) :: primitive;
annotation minizinc_value_propagator;
annotation minizinc_bounds_propagator;
predicate blackbox(
  list of var int: int_input, list of var float: float_input, list of var int: int_output,
  list of var float: float_output
);
enum PropBnd = {PR_LB, PR_UB};
function list of int: blackbox_flatten_literals(list of tuple(int, PropBnd): literals);
predicate blackbox_bounds(
  list of var int: int_input, list of var float: float_input,
  list of tuple(int, list of tuple(int, PropBnd), list of tuple(int, PropBnd)): reason
);
function list of tuple(int, list of tuple(int, PropBnd), list of tuple(int, PropBnd)):
  blackbox_default_reason(
  int: n
);

%! experimental/on_restart.mzn
include "experimental/on_restart/fzn_on_restart_sol_set.mzn";
include "experimental/on_restart/fzn_on_restart_status.mzn";
annotation on_restart(string: pred) :: primitive;
enum STATUS = {START, UNKNOWN, UNSAT, SAT, OPT};
function var STATUS: status();
predicate complete();
predicate complete_reif(var bool: marker);

function var $$E: uniform_on_restart($$E: low, $$E: high);
function var $$E: uniform_on_restart(set of $$E: S);
function var float@$any: uniform_on_restart(float@$any: low, float@$any: high);

function var bool: last_val(var bool: x);
function var float@$any: last_val(var float@$any: x);
function var $$E: last_val(var $$E: x);
function var opt $$E: last_val(var opt $$E: x);
function var set of $$E: last_val(var set of $$E: x);

function var bool: sol(var bool: x);
function var float@$any: sol(var float@$any: x);
function var $$E: sol(var $$E: x);
function var opt $$E: sol(var opt $$E: x);
function var set of $$E: sol(var set of $$E: x);
function array[$$E] of var bool: sol(array[$$E] of var bool: x);
function array[$$E] of var float@$any: sol(array[$$E] of var float@$any: x);
function array[$$E] of var $$F: sol(array[$$E] of var $$F: x);

predicate round_robin(array[int] of var bool: nbhs);
predicate basic_lns(var bool: nbh);
