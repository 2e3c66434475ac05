% Reading, searching and updating an array at variable positions.

%! element.mzn
predicate element(var $$E: i, array[$$E] of var bool: x, var bool: y) = y = x[i];
predicate element(var $$E: i, array[$$E] of var float@$any: x, var float@$any: y) = y = x[i];
predicate element(var $$E: i, array[$$E] of var $$T: x, var $$T: y) = y = x[i];
predicate element(var $$E: i, array[$$E] of var set of $$T: x, var set of $$T: y) = y = x[i];

%! member.mzn
include "fzn_member_int.mzn";
include "fzn_set_member.mzn";
predicate member(array[$X] of var bool: x, var bool: y) = exists(e in x)(e = y);
predicate member(array[$X] of var float@$any: x, var float@$any: y) = exists(e in x)(e = y);
predicate member(array[$X] of var $$E: x, var $$E: y) = exists(e in x)(e = y);
predicate member(array[$X] of var set of $$E: x, var set of $$E: y) = exists(e in x)(e = y);
predicate member(var set of $$E: x, var $$E: y) = y in x;

%! set_member.mzn
include "fzn_set_member.mzn";
predicate set_member(var set of $$E: x, var $$E: y) = y in x;

%! write.mzn
include "fzn_write.mzn";
predicate write(array[$$E] of var $$T: I, var $$E: i, var $$T: v, array[$$E] of var $$T: O)
  :: parallel(I, O) =
  mznlint_agree("write", [index_set(I), index_set(O)]) /\ mznlint_same(O, write(I, i, v));
function array[$$E] of var $$T: write(array[$$E] of var $$T: I, var $$E: i, var $$T: v) =
  array1d(index_set(I), [if i = j then v else I[j] endif | j in index_set(I)]);

%! writes.mzn
include "fzn_writes.mzn";
predicate writes(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V, array[$$X] of var $$T: O
) :: parallel(I, O) :: parallel(P, V) =
  mznlint_agree("writes", [index_set(I), index_set(O)]) /\
  mznlint_agree("writes", [index_set(P), index_set(V)]) /\
  forall(k in index_set(P))(P[k] in index_set(O) /\ O[P[k]] = V[k]) /\
  forall(j in index_set(I))(O[j] = I[j] \/ exists(p in P)(p = j));
function array[$$X] of var $$T: writes(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V
) :: parallel(P, V) =
  let {
    constraint forall(p in P)(p in index_set(I));
    constraint forall(k, l in index_set(P) where k < l)(P[k] = P[l] -> V[k] = V[l]);
  } in writes_seq(I, P, V);

%! writes_seq.mzn
include "fzn_writes_seq.mzn";
predicate writes_seq(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V, array[$$X] of var $$T: O
) :: parallel(I, O) :: parallel(P, V) =
  mznlint_agree("writes_seq", [index_set(I), index_set(O)]) /\ mznlint_same(O, writes_seq(I, P, V));
function array[$$X] of var $$T: writes_seq(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V
) :: parallel(P, V) =
  let {
    constraint mznlint_agree("writes_seq", [index_set(P), index_set(V)]);
    any: latest_first = reverse(array1d(V));
  } in array1d(index_set(I), [
    (latest_first ++ [I[j]])[mznlint_first(reverse([p = j | p in P]) ++ [true])] | j in index_set(I)
  ]);

%! mzn-lint/backend.mzn

predicate mznlint_same(array[int] of var int: xs, array[int] of var int: ys) =
  forall(i in index_set(xs))(xs[i] = ys[i]);
