% The predicates that a solver overrides to implement the experimental features.

%! experimental/assume/fzn_assume.mzn
predicate fzn_assume(array[int] of var bool: b) = assume(b);

%! experimental/blackbox/fzn_blackbox.mzn experimental/blackbox/fzn_blackbox_bounds.mzn
predicate fzn_blackbox(
  list of var int: int_input, list of var float: float_input, list of var int: int_output,
  list of var float: float_output
);
predicate fzn_blackbox_bounds(
  list of var int: int_input, list of var float: float_input, list of int: flat_reason
);

%! experimental/on_restart/fzn_on_restart_sol_set.mzn experimental/on_restart/fzn_on_restart_last_val_set.mzn
include "experimental/on_restart.mzn";
predicate fzn_on_restart_last_val_set(var set of int: input, var set of int: out);
predicate fzn_on_restart_sol_set(var set of int: input, var set of int: out);

%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_complete.mzn
%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_last_val_bool.mzn
%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_last_val_float.mzn
%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_last_val_int.mzn
%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_sol_bool.mzn
%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_sol_float.mzn
%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_sol_int.mzn
%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_uniform_float.mzn
%! experimental/on_restart/fzn_on_restart_status.mzn experimental/on_restart/fzn_on_restart_uniform_int.mzn
predicate fzn_on_restart_complete(var bool: marker);
predicate fzn_on_restart_last_val_bool(var bool: input, var bool: out);
predicate fzn_on_restart_last_val_float(var float: input, var float: out);
predicate fzn_on_restart_last_val_int(var int: input, var int: out);
predicate fzn_on_restart_sol_bool(var bool: input, var bool: out);
predicate fzn_on_restart_sol_float(var float: input, var float: out);
predicate fzn_on_restart_sol_int(var int: input, var int: out);
predicate fzn_on_restart_status(var int: s);
predicate fzn_on_restart_uniform_float(float: low, float: high, var float: out);
predicate fzn_on_restart_uniform_int(int: low, int: high, var int: out);
