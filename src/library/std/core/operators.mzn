% Arithmetic, logical, set, range and concatenation operators, under their quoted names.
% In the name of a half-open range, `o` stands where the missing end would be.

%! stdlib.mzn

function array[int] of any $T: '++'(array[$$X] of any $T: x, array[$$Y] of any $T: y) :: primitive;
function array[int, $$E] of any $T: '++'(array[$$X, $$E] of any $T: x, array[$$Y, $$E] of any $T: y);
function array[int, $$E, $$F] of any $T: '++'(
  array[$$X, $$E, $$F] of any $T: x, array[$$Y, $$E, $$F] of any $T: y
);
function array[int, $$E, $$F, $$G] of any $T: '++'(
  array[$$X, $$E, $$F, $$G] of any $T: x, array[$$Y, $$E, $$F, $$G] of any $T: y
);
function array[int, $$E, $$F, $$G, $$H] of any $T: '++'(
  array[$$X, $$E, $$F, $$G, $$H] of any $T: x, array[$$Y, $$E, $$F, $$G, $$H] of any $T: y
);
function array[int, $$E, $$F, $$G, $$H, $$I] of any $T: '++'(
  array[$$X, $$E, $$F, $$G, $$H, $$I] of any $T: x, array[$$Y, $$E, $$F, $$G, $$H, $$I] of any $T: y
);
function string: '++'(string: s1, string: s2) :: primitive;

function bool: 'in'($X: x, array[$T] of $X: y);
function bool: 'in'(opt $X: x, array[$T] of opt $X: y);
function var bool: 'in'(var $X: x, array[$T] of var $X: y);
function var bool: 'in'(var opt $X: x, array[$T] of var opt $X: y);
function bool: 'in'(set of $X: x, array[$T] of set of $X: y);
function var bool: 'in'(var set of $$X: x, array[$T] of var set of $$X: y);
function bool: 'in'($$E: x, set of $$E: y) :: primitive;
function var bool: 'in'(var $$E: x, set of $$E: y) :: primitive;
function var bool: 'in'(var $$E: x, var set of $$E: y) :: primitive;
function var bool: 'in'(var opt $$E: x, set of $$E: y);
function bool: 'in'(opt $$E: x, set of $$E: y);
function var bool: 'in'(var opt $$E: x, var set of $$E: y);
function bool: 'in'(float: x, set of float: y) :: primitive;
function var bool: 'in'(var float: x, set of float: y) :: primitive;
function bool: 'in'(opt float: x, set of float: y);
function var bool: 'in'(var opt float: x, set of float: y);

function $T: 'default'(opt $T: x, $T: y) :: primitive;
function opt $T: 'default'(opt $T: x, opt $T: y) :: primitive;
function var $T: 'default'(var opt $T: x, var $T: y) :: primitive;
function var opt $T: 'default'(var opt $T: x, var opt $T: y) :: primitive;
function array[$U] of $T: 'default'(array[$U] of $T: x, array[$U] of $T: y) :: primitive;
function array[$U] of opt $T: 'default'(array[$U] of opt $T: x, array[$U] of opt $T: y) :: primitive;
function array[$U] of var $T: 'default'(array[$U] of var $T: x, array[$U] of var $T: y) :: primitive;
function array[$U] of var opt $T: 'default'(array[$U] of var opt $T: x, array[$U] of var opt $T: y)
  :: primitive;
function set of $$E: 'default'(set of $$E: x, set of $$E: y) :: primitive;
function var set of $$E: 'default'(var set of $$E: x, var set of $$E: y) :: primitive;
function set of $T: 'default'(opt set of $T: x, set of $T: y) :: primitive;
function opt set of $T: 'default'(opt set of $T: x, opt set of $T: y) :: primitive;

function bool: '/\'(bool: x, bool: y) :: primitive;
function bool: '/\'(opt bool: x, opt bool: y);
function var bool: '/\'(var bool: x, var bool: y) :: primitive;
function var bool: '/\'(var opt bool: x, var opt bool: y);

function bool: '\/'(bool: x, bool: y) :: primitive;
function bool: '\/'(opt bool: x, opt bool: y);
function var bool: '\/'(var bool: x, var bool: y) :: primitive;
function var bool: '\/'(var opt bool: x, var opt bool: y);

function bool: '->'(bool: x, bool: y) :: primitive;
function bool: '->'(opt bool: x, opt bool: y);
function var bool: '->'(var bool: x, var bool: y) :: primitive;
function var bool: '->'(var opt bool: x, var opt bool: y);

function bool: '<-'(bool: x, bool: y) :: primitive;
function bool: '<-'(opt bool: x, opt bool: y);
function var bool: '<-'(var bool: x, var bool: y) :: primitive;
function var bool: '<-'(var opt bool: x, var opt bool: y);

function bool: '<->'(bool: x, bool: y) :: primitive;
function bool: '<->'(opt bool: x, opt bool: y);
function var bool: '<->'(var bool: x, var bool: y) :: primitive;
function var bool: '<->'(var opt bool: x, var opt bool: y);

function bool: 'xor'(bool: x, bool: y) :: primitive;
function bool: 'xor'(opt bool: x, opt bool: y);
function var bool: 'xor'(var bool: x, var bool: y) :: primitive;
function var bool: 'xor'(var opt bool: x, var opt bool: y);

function bool: 'not'(bool: x) :: primitive;
function opt bool: 'not'(opt bool: x);
function var bool: 'not'(var bool: x) :: primitive;
function var opt bool: 'not'(var opt bool: x);

function int: '+'(int: x, int: y) :: primitive;
function var int: '+'(var int: x, var int: y) :: primitive;
function float: '+'(float: x, float: y) :: primitive;
function var float: '+'(var float: x, var float: y) :: primitive;
function var int: '+'(var opt int: x, var opt int: y);
function int: '+'(opt int: x, opt int: y);
function var float: '+'(var opt float: x, var opt float: y);
function float: '+'(opt float: x, opt float: y);

function int: '-'(int: x, int: y) :: primitive;
function var int: '-'(var int: x, var int: y) :: primitive;
function float: '-'(float: x, float: y) :: primitive;
function var float: '-'(var float: x, var float: y) :: primitive;
function var opt int: '-'(var opt int: x, var opt int: y);
function var int: '-'(var int: x, var opt int: y);
function var opt float: '-'(var opt float: x, var opt float: y);
function var float: '-'(var float: x, var opt float: y);
function opt int: '-'(opt int: x, opt int: y);
function int: '-'(int: x, opt int: y);
function opt float: '-'(opt float: x, opt float: y);
function float: '-'(float: x, opt float: y);
function int: '-'(int: x) :: primitive;
function var int: '-'(var int: x) :: primitive;
function float: '-'(float: x) :: primitive;
function var float: '-'(var float: x) :: primitive;
function opt int: '-'(opt int: x);
function var opt int: '-'(var opt int: x);
function opt float: '-'(opt float: x);
function var opt float: '-'(var opt float: x);

function var opt int: '~+'(var opt int: x, var opt int: y);
function opt int: '~+'(opt int: x, opt int: y);
function var opt float: '~+'(var opt float: x, var opt float: y);

function var opt int: '~-'(var opt int: x, var opt int: y);
function opt int: '~-'(opt int: x, opt int: y);
function var opt float: '~-'(var opt float: x, var opt float: y);

function var opt int: '~*'(var opt int: x, var opt int: y);
function opt int: '~*'(opt int: x, opt int: y);
function var opt float: '~*'(var opt float: x, var opt float: y);

function int: '*'(int: x, int: y) :: primitive;
function var int: '*'(var int: x, var int: y) :: primitive;
function var int: '*'(var opt int: x, var opt int: y);
function int: '*'(opt int: x, opt int: y);
function var float: '*'(var opt float: x, var opt float: y);
function float: '*'(opt float: x, opt float: y);
function float: '*'(float: x, float: y) :: primitive;
function var float: '*'(var float: x, var float: y) :: primitive;

function int: '^'(int: x, int: y) :: primitive;
function var int: '^'(var int: x, var int: y) :: primitive;
function float: '^'(float: x, float: y) :: primitive;
function var float: '^'(var float: x, var float: y) :: primitive;

function int: 'div'(int: x, int: y) :: primitive;
function var int: 'div'(var int: x, var int: y);
function var opt int: 'div'(var opt int: x, var opt int: y);
function var int: 'div'(var int: x, var opt int: y);
function opt int: 'div'(opt int: x, opt int: y);
function int: 'div'(int: x, opt int: y);

function var opt int: '~div'(var opt int: x, var opt int: y);
function opt int: '~div'(opt int: x, opt int: y);

function int: 'mod'(int: x, int: y) :: primitive;
function var int: 'mod'(var int: x, var int: y);
function var opt int: 'mod'(var opt int: x, var opt int: y);
function opt int: 'mod'(opt int: x, opt int: y);

function float: '/'(float: x, float: y) :: primitive;
function var float: '/'(var float: x, var float: y);
function var opt float: '/'(var opt float: x, var opt float: y);
function var float: '/'(var float: x, var opt float: y);
function opt float: '/'(opt float: x, opt float: y);
function float: '/'(float: x, opt float: y);

function var opt float: '~/'(var opt float: x, var opt float: y);
function opt float: '~/'(opt float: x, opt float: y);

function bool: 'subset'(set of $T: x, set of $T: y) :: primitive;
function var bool: 'subset'(var set of $$E: x, var set of $$E: y) :: primitive;

function bool: 'superset'(set of $T: x, set of $T: y) :: primitive;
function var bool: 'superset'(var set of $$E: x, var set of $$E: y) :: primitive;

function set of $T: 'union'(set of $T: x, set of $T: y) :: primitive;
function var set of $$T: 'union'(var set of $$T: x, var set of $$T: y) :: primitive;

function set of $T: 'intersect'(set of $T: x, set of $T: y) :: primitive;
function var set of $$T: 'intersect'(var set of $$T: x, var set of $$T: y) :: primitive;

function set of $T: 'diff'(set of $T: x, set of $T: y) :: primitive;
function var set of $$T: 'diff'(var set of $$T: x, var set of $$T: y) :: primitive;

function set of $T: 'symdiff'(set of $T: x, set of $T: y) :: primitive;
function var set of $$T: 'symdiff'(var set of $$T: x, var set of $$T: y) :: primitive;

function set of $$E: '..'($$E: a, $$E: b) :: primitive;
function set of float: '..'(float: a, float: b) :: primitive;
function set of bool: '..'(bool: a, bool: b);
function set of int: '..'();
function set of $$E: '..'(set of $$E: s);
function var set of $$E: '..'(var $$E: a, var $$E: b);

function set of $$E: '..<'($$E: a, $$E: b);
function set of int: '..<'();
function set of $$E: '..<'(set of $$E: s);

function set of $$E: '<..'($$E: a, $$E: b);
function set of int: '<..'();
function set of $$E: '<..'(set of $$E: s);

function set of $$E: '<..<'($$E: a, $$E: b);
function set of int: '<..<'();
function set of $$E: '<..<'(set of $$E: s);

function set of $$E: '..o'($$E: a);
function set of $$E: '..<o'($$E: a);
function set of $$E: '<..o'($$E: a);
function set of $$E: '<..<o'($$E: a);
function set of $$E: 'o..'($$E: a);
function set of $$E: 'o..<'($$E: a);
function set of $$E: 'o<..'($$E: a);
function set of $$E: 'o<..<'($$E: a);
