% Reading, searching and updating an array at variable positions.

%! element.mzn
predicate element(var $$E: i, array[$$E] of var bool: x, var bool: y);
predicate element(var $$E: i, array[$$E] of var float@$any: x, var float@$any: y);
predicate element(var $$E: i, array[$$E] of var $$T: x, var $$T: y);
predicate element(var $$E: i, array[$$E] of var set of $$T: x, var set of $$T: y);

%! member.mzn
include "fzn_member_int.mzn";
include "fzn_set_member.mzn";
predicate member(array[$X] of var bool: x, var bool: y);
predicate member(array[$X] of var float@$any: x, var float@$any: y);
predicate member(array[$X] of var $$E: x, var $$E: y);
predicate member(array[$X] of var set of $$E: x, var set of $$E: y);
predicate member(var set of $$E: x, var $$E: y);

%! set_member.mzn
include "fzn_set_member.mzn";
predicate set_member(var set of $$E: x, var $$E: y);

%! write.mzn
include "fzn_write.mzn";
predicate write(array[$$E] of var $$T: I, var $$E: i, var $$T: v, array[$$E] of var $$T: O) :: parallel(I, O);
function array[$$E] of var $$T: write(array[$$E] of var $$T: I, var $$E: i, var $$T: v);

%! writes.mzn
include "fzn_writes.mzn";
predicate writes(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V, array[$$X] of var $$T: O
) :: parallel(I, O) :: parallel(P, V);
function array[$$X] of var $$T: writes(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V
) :: parallel(P, V);

%! writes_seq.mzn
include "fzn_writes_seq.mzn";
predicate writes_seq(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V, array[$$X] of var $$T: O
) :: parallel(I, O) :: parallel(P, V);
function array[$$X] of var $$T: writes_seq(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V
) :: parallel(P, V);
