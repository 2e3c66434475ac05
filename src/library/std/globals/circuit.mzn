% Successor arrays that form a tour.

%! circuit.mzn
include "fzn_circuit.mzn";
include "fzn_circuit_reif.mzn";
predicate circuit(array[$$E] of var $$E: xs) :: not_reifiable;

%! circuit_opt.mzn
include "fzn_circuit_opt.mzn";
predicate circuit(array[$$E] of var opt $$E: xs :: by_position) :: not_reifiable;

%! subcircuit.mzn
include "fzn_subcircuit.mzn";
predicate subcircuit(array[$$E] of var $$E: xs) :: not_reifiable;
