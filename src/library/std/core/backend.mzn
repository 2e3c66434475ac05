% What the library's bodies ask of the backend. No model includes this section.

%! mzn-lint/backend.mzn

% True where the constraint at hand must hold, and the embedded solver's propagators may be used for it.
test mznlint_propagates();

predicate mznlint_all_different(array[int] of var int: xs);

% Durations and demands are above 0.
predicate mznlint_cumulative(
  array[int] of var int: start, array[int] of int: duration, array[int] of int: demand, int: capacity
);

% No two present tasks overlap. Durations are above 0.
predicate mznlint_disjunctive(
  array[int] of var int: start, array[int] of int: duration, array[int] of var bool: present
);

% The rows stand one after another.
predicate mznlint_table(array[int] of var int: xs, array[int] of int: rows);
