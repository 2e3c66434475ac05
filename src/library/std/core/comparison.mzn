% Equality and order, on single values and on whole arrays.

%! stdlib.mzn

function bool: '<'($T: x, $T: y) :: primitive;
function var bool: '<'(var $T: x, var $T: y) :: primitive;
function var bool: '<'($T: x, var $T: y) :: primitive;
function var bool: '<'(var $T: x, $T: y) :: primitive;
function var bool: '<'(var opt $$E: x, var opt $$E: y);
function bool: '<'(opt $$E: x, opt $$E: y);
function var bool: '<'(var opt float: x, var opt float: y);
function bool: '<'(opt float: x, opt float: y);
function var bool: '<'(var int: x, float: y);
function var bool: '<'(float: x, var int: y);
function bool: '<'(int: x, float: y);
function bool: '<'(float: x, int: y);
function bool: '<'(array[$U] of $T: x, array[$U] of $T: y);
function var bool: '<'(array[$U] of var int: x, array[$U] of var int: y);
function var bool: '<'(array[$U] of var bool: x, array[$U] of var bool: y);
function var bool: '<'(array[$U] of var float: x, array[$U] of var float: y);
function var bool: '<'(array[$U] of var set of $$E: x, array[$U] of var set of $$E: y);

function bool: '>'($T: x, $T: y) :: primitive;
function var bool: '>'(var $T: x, var $T: y) :: primitive;
function var bool: '>'($T: x, var $T: y) :: primitive;
function var bool: '>'(var $T: x, $T: y) :: primitive;
function var bool: '>'(var opt $$E: x, var opt $$E: y);
function bool: '>'(opt $$E: x, opt $$E: y);
function var bool: '>'(var opt float: x, var opt float: y);
function bool: '>'(opt float: x, opt float: y);
function var bool: '>'(float: x, var int: y);
function var bool: '>'(var int: x, float: y);
function bool: '>'(float: x, int: y);
function bool: '>'(int: x, float: y);
function bool: '>'(array[$U] of $T: x, array[$U] of $T: y);
function var bool: '>'(array[$U] of var int: x, array[$U] of var int: y);
function var bool: '>'(array[$U] of var bool: x, array[$U] of var bool: y);
function var bool: '>'(array[$U] of var float: x, array[$U] of var float: y);
function var bool: '>'(array[$U] of var set of $$E: x, array[$U] of var set of $$E: y);

function bool: '<='($T: x, $T: y) :: primitive;
function var bool: '<='(var $T: x, var $T: y) :: primitive;
function var bool: '<='($T: x, var $T: y) :: primitive;
function var bool: '<='(var $T: x, $T: y) :: primitive;
function var bool: '<='(var opt $$E: x, var opt $$E: y);
function bool: '<='(opt $$E: x, opt $$E: y);
function var bool: '<='(var opt float: x, var opt float: y);
function bool: '<='(opt float: x, opt float: y);
function var bool: '<='(var int: x, float: y);
function var bool: '<='(float: x, var int: y);
function bool: '<='(int: x, float: y);
function bool: '<='(float: x, int: y);
function bool: '<='(array[$U] of $T: x, array[$U] of $T: y);
function var bool: '<='(array[$U] of var int: x, array[$U] of var int: y);
function var bool: '<='(array[$U] of var bool: x, array[$U] of var bool: y);
function var bool: '<='(array[$U] of var float: x, array[$U] of var float: y);
function var bool: '<='(array[$U] of var set of $$E: x, array[$U] of var set of $$E: y);

function bool: '>='($T: x, $T: y) :: primitive;
function var bool: '>='(var $T: x, var $T: y) :: primitive;
function var bool: '>='($T: x, var $T: y) :: primitive;
function var bool: '>='(var $T: x, $T: y) :: primitive;
function var bool: '>='(var opt $$E: x, var opt $$E: y);
function bool: '>='(opt $$E: x, opt $$E: y);
function var bool: '>='(var opt float: x, var opt float: y);
function bool: '>='(opt float: x, opt float: y);
function var bool: '>='(var int: x, float: y);
function var bool: '>='(float: x, var int: y);
function bool: '>='(int: x, float: y);
function bool: '>='(float: x, int: y);
function bool: '>='(array[$U] of $T: x, array[$U] of $T: y);
function var bool: '>='(array[$U] of var int: x, array[$U] of var int: y);
function var bool: '>='(array[$U] of var bool: x, array[$U] of var bool: y);
function var bool: '>='(array[$U] of var float: x, array[$U] of var float: y);
function var bool: '>='(array[$U] of var set of $$E: x, array[$U] of var set of $$E: y);

function bool: '='($T: x, $T: y) :: primitive;
function bool: '='(opt $T: x, opt $T: y);
function var bool: '='(any $T: x, any $T: y) :: primitive;
function var bool: '='(var int: x, float: y);
function var bool: '='(float: x, var int: y);
function bool: '='(int: x, float: y);
function bool: '='(float: x, int: y);
function bool: '='(array[$U] of $T: x, array[$U] of $T: y);
function bool: '='(array[$U] of opt $T: x :: by_position, array[$U] of opt $T: y :: by_position);
function var bool: '='(array[$U] of var $T: x, array[$U] of var $T: y);
function var bool: '='(array[$U] of var opt $T: x :: by_position, array[$U] of var opt $T: y :: by_position);

function var bool: '~='(var opt bool: x, var opt bool: y);
function var bool: '~='(var opt $$E: x, var opt $$E: y);
function var bool: '~='(var opt float: x, var opt float: y);

function var bool: '~!='(var opt bool: x, var opt bool: y);
function var bool: '~!='(var opt $$E: x, var opt $$E: y);
function var bool: '~!='(var opt float: x, var opt float: y);

function bool: '!='($T: x, $T: y) :: primitive;
function bool: '!='(opt $T: x, opt $T: y);
function var bool: '!='(any $T: x, any $T: y) :: primitive;
function var bool: '!='(var int: x, float: y);
function var bool: '!='(float: x, var int: y);
function bool: '!='(int: x, float: y);
function bool: '!='(float: x, int: y);
function bool: '!='(array[$U] of $T: x, array[$U] of $T: y);
function bool: '!='(array[$U] of opt $T: x :: by_position, array[$U] of opt $T: y :: by_position);
function var bool: '!='(array[$U] of var $T: x, array[$U] of var $T: y);
function var bool: '!='(array[$U] of var opt $T: x :: by_position, array[$U] of var opt $T: y :: by_position);

test lex_less(array[int] of $T: x, array[int] of $T: y) :: mixed_units = array1d(x) < array1d(y);
test lex_lesseq(array[int] of $T: x, array[int] of $T: y) :: mixed_units = array1d(x) <= array1d(y);
test matching_index_sets(array[$U] of any $T: x, array[$U] of any $T: y) = index_sets_agree(x, y);
function string: show_index_sets(array[$U] of any $T: x) :: primitive :: mixed_units;
