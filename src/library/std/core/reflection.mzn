% What a model can ask about its variables while it is compiled: bounds, domains, fixedness.

%! stdlib.mzn

function $$E: lb(var $$E: x) :: primitive;
function $$E: lb(var opt $$E: x) :: primitive;
function float@$any: lb(var float@$any: x) :: primitive;
function float@$any: lb(var opt float@$any: x) :: primitive;
function set of $$E: lb(var set of $$E: x) :: primitive;
function array[$U] of $$E: lb(array[$U] of var $$E: x);
function array[$U] of float@$any: lb(array[$U] of var float@$any: x);
function array[$U] of set of $$E: lb(array[$U] of var set of $$E: x);

function $$E: ub(var $$E: x) :: primitive;
function $$E: ub(var opt $$E: x) :: primitive;
function float@$any: ub(var float@$any: x) :: primitive;
function float@$any: ub(var opt float@$any: x) :: primitive;
function set of $$E: ub(var set of $$E: x) :: primitive;
function array[$U] of $$E: ub(array[$U] of var $$E: x);
function array[$U] of float@$any: ub(array[$U] of var float@$any: x);
function array[$U] of set of $$E: ub(array[$U] of var set of $$E: x);

function $$E: lb_array(array[$U] of var $$E: x) :: primitive;
function $$E: lb_array(array[$U] of var opt $$E: x) :: primitive;
function float@$any: lb_array(array[$U] of var float@$any: x) :: primitive;
function float@$any: lb_array(array[$U] of var opt float@$any: x) :: primitive;
function set of $$E: lb_array(array[$U] of var set of $$E: x) :: primitive;

function $$E: ub_array(array[$U] of var $$E: x) :: primitive;
function $$E: ub_array(array[$U] of var opt $$E: x) :: primitive;
function float@$any: ub_array(array[$U] of var float@$any: x) :: primitive;
function float@$any: ub_array(array[$U] of var opt float@$any: x) :: primitive;
function set of $$E: ub_array(array[$U] of var set of $$E: x) :: primitive;

function set of $$E: dom(var $$E: x) :: primitive;
function set of $$E: dom(var opt $$E: x) :: primitive;
function set of bool: dom(var bool: b);

function set of $$E: dom_array(array[$T] of var $$E: x) :: primitive;
function set of $$E: dom_array(array[$T] of var opt $$E: x) :: primitive;

function set of $$E: dom_array_occurring(array[$T] of var opt $$E: x) =
  array_union([dom(e) | e in x where mznlint_possibly(occurs(e))]);

function set of $$E: dom_bounds_array(array[$T] of var $$E: x) :: primitive;
function set of $$E: dom_bounds_array(array[$T] of var opt $$E: x) :: primitive;

function int: dom_size(var int: x);

function par bool: has_bounds(var $$E: x) :: primitive;
function par bool: has_bounds(var float: x) :: primitive;

function par bool: has_ub_set(var set of $$E: x) :: primitive;

function $T: fix(var $T: x) :: primitive;
function opt $T: fix(var opt $T: x) :: primitive;
function $T: fix($T: x);
function opt $T: fix(opt $T: x);
function array[$U] of $T: fix(array[$U] of var $T: x) :: primitive;
function array[$U] of opt $T: fix(array[$U] of var opt $T: x) :: primitive;

function bool: is_fixed(any $T: x) :: primitive;
function bool: is_fixed(array[$U] of any $T: x) :: primitive;

function bool: has_ann(any $T: x, ann: a) :: primitive;
function bool: annotate(any $T: x, ann: a) :: primitive;
function bool: is_same(any $T: x, any $U: y) :: primitive;
