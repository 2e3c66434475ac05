% Items in bins and knapsacks, and shapes that must not overlap.

%! bin_packing.mzn
include "fzn_bin_packing.mzn";
include "fzn_bin_packing_opt.mzn";
predicate bin_packing(int: capacity, array[$$I] of var $$B: bin, array[$$I] of int: weight);
predicate bin_packing(
  int: capacity, array[$$I] of var opt $$B: bin :: by_position, array[$$I] of int: weight
);

%! bin_packing_capa.mzn
include "fzn_bin_packing_capa.mzn";
include "fzn_bin_packing_capa_opt.mzn";
predicate bin_packing_capa(
  array[$$B] of int: capacity, array[$$I] of var $$B: bin, array[$$I] of int: weight
);
predicate bin_packing_capa(
  array[$$B] of int: capacity, array[$$I] of var opt $$B: bin :: by_position, array[$$I] of int: weight
);

%! bin_packing_load.mzn
include "bin_packing_load_fn.mzn";
include "fzn_bin_packing_load.mzn";
include "fzn_bin_packing_load_opt.mzn";
predicate bin_packing_load(
  array[$$B] of var int: load, array[$$I] of var $$B: bin, array[$$I] of int: weight
);
predicate bin_packing_load(
  array[$$B] of var int: load, array[$$I] of var opt $$B: bin :: by_position, array[$$I] of int: weight
);

%! bin_packing_load_fn.mzn
include "bin_packing_load.mzn";
function array[$$B] of var int: bin_packing_load(array[$$I] of var $$B: bin, array[$$I] of int: weight);
function array[$$B] of var int: bin_packing_load(
  array[$$I] of var opt $$B: bin :: by_position, array[$$I] of int: weight
);

%! diffn.mzn
include "fzn_diffn.mzn";
predicate diffn(
  array[$$E] of var int: x, array[$$E] of var int: y, array[$$E] of var int: dx, array[$$E] of var int: dy
);

%! diffn_k.mzn
include "fzn_diffn_k.mzn";
predicate diffn_k(array[$$E, $$F] of var int: box_posn, array[$$E, $$F] of var int: box_size);

%! diffn_nonstrict.mzn
include "fzn_diffn_nonstrict.mzn";
predicate diffn_nonstrict(
  array[$$E] of var int: x, array[$$E] of var int: y, array[$$E] of var int: dx, array[$$E] of var int: dy
);

%! diffn_nonstrict_k.mzn
include "fzn_diffn_nonstrict_k.mzn";
predicate diffn_nonstrict_k(array[$$E, $$F] of var int: box_posn, array[$$E, $$F] of var int: box_size);

%! geost.mzn
include "fzn_geost.mzn";
predicate geost(
  array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind
);
predicate geost(
  int: k, array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind
);
predicate geost_bb(
  array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind, array[$$K] of var int: lower_bound,
  array[$$K] of var int: upper_bound
);
predicate geost_bb(
  int: k, array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind,
  array[$$K] of var int: lower_bound, array[$$K] of var int: upper_bound
);
predicate geost_smallest_bb(
  array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind, array[$$K] of var int: lower_bound,
  array[$$K] of var int: upper_bound
);
predicate geost_smallest_bb(
  int: k, array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind,
  array[$$K] of var int: lower_bound, array[$$K] of var int: upper_bound
);
predicate geost_nonoverlap_k(
  array[$$K] of var int: x1, array[$$K] of int: w1, array[$$K] of var int: x2, array[$$K] of int: w2
);
test geost_nonoverlap_k(
  array[$$K] of int: x1, array[$$K] of int: w1, array[$$K] of int: x2, array[$$K] of int: w2
);

%! knapsack.mzn
include "fzn_knapsack.mzn";
predicate knapsack(
  array[$$I] of int: weight, array[$$I] of int: profit, array[$$I] of var int: xs, var int: total_weight,
  var int: total_profit
);
