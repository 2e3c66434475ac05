% Globals that tie two views of one assignment together.

%! int_set_channel.mzn
include "fzn_int_set_channel.mzn";
predicate int_set_channel(array[$$I] of var $$J: ints, array[$$J] of var set of $$I: sets);

%! inverse.mzn
include "analyse_all_different.mzn";
include "fzn_inverse.mzn";
include "fzn_inverse_opt.mzn";
predicate inverse(array[$$X] of var $$Y: f, array[$$Y] of var $$X: invf);
predicate inverse(
  array[$$X] of var opt $$Y: f :: by_position, array[$$Y] of var opt $$X: invf :: by_position
);

%! inverse_fn.mzn
include "inverse.mzn";
function array[$$E] of var $$F: inverse(array[$$F] of var $$E: f);
function array[$$E] of var opt $$F: inverse(array[$$F] of var opt $$E: f :: by_position);
function array[$$E] of $$F: inverse(array[$$F] of $$E: f) :: primitive;

%! inverse_in_range.mzn
include "fzn_inverse_in_range.mzn";
include "fzn_inverse_in_range_reif.mzn";
predicate inverse_in_range(array[$$A] of var $$B: xs, array[$$B] of var $$A: ys);

%! inverse_set.mzn
include "fzn_inverse_set.mzn";
predicate inverse_set(array[$$X] of var set of $$Y: f, array[$$Y] of var set of $$X: invf);

%! link_set_to_booleans.mzn
include "fzn_link_set_to_booleans.mzn";
predicate link_set_to_booleans(var set of $$E: s, array[$$E] of var bool: bs);
