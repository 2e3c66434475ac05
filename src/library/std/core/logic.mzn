% Connectives over arrays of Booleans.

%! stdlib.mzn

function bool: forall(array[$T] of bool: x) :: primitive;
function var bool: forall(array[$T] of var bool: x) :: primitive;
predicate forall(array[int] of var opt bool: x);

function bool: exists(array[$T] of bool: x) :: primitive;
function var bool: exists(array[$T] of var bool: x) :: primitive;
predicate exists(array[int] of var opt bool: x);

function bool: xorall(array[$T] of bool: x) :: primitive;
function bool: xorall(array[$T] of opt bool: x);
function var bool: xorall(array[$T] of var bool: x);
function var bool: xorall(array[$T] of var opt bool: x);

function bool: iffall(array[$T] of bool: x) :: primitive;
function bool: iffall(array[$T] of opt bool: x);
function var bool: iffall(array[$T] of var bool: x);
function var bool: iffall(array[$T] of var opt bool: x);

function bool: clause(array[$T] of bool: x, array[$T] of bool: y) :: primitive;
function bool: clause(array[$T] of opt bool: x, array[$T] of opt bool: y);
function var bool: clause(array[$T] of var bool: x, array[$T] of var bool: y) :: primitive;
function var bool: clause(array[$T] of var opt bool: x, array[$T] of var opt bool: y);

function var bool: bool_not(var bool: b) :: primitive = not b;
