% `mznlint_solver_takes_G` says which calls of the global `G` go to a solver's hook. The others are corner
% cases that solvers refuse or read otherwise, so they are decomposed.

%! mzn-lint/backend.mzn

test mznlint_solver_takes_circuit(array[int] of var int: xs) = length(xs) > 1;
% A task that takes no time may ask for more than there is.
test mznlint_solver_takes_cumulative(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: resource,
  var int: capacity
) = forall(i in index_set(start))(
    lb(resource[i]) >= 0 /\ (lb(duration[i]) > 0 \/ (lb(duration[i]) = 0 /\ lb(resource[i]) <= lb(capacity)))
  );
test mznlint_solver_takes_inverse(array[int] of var int: f, array[int] of var int: invf) =
  length(f) = length(invf) /\ min(index_set(f)) >= 0 /\ min(index_set(invf)) >= 0;
test mznlint_solver_takes_lex_less(array[int] of var int: xs, array[int] of var int: ys) =
  length(xs) = length(ys);
test mznlint_solver_takes_lex_lesseq(array[int] of var int: xs, array[int] of var int: ys) =
  length(xs) = length(ys);
