% Items in bins and knapsacks, and shapes that must not overlap.

%! bin_packing.mzn
include "fzn_bin_packing.mzn";
include "fzn_bin_packing_opt.mzn";
predicate bin_packing(int@$weight: capacity, array[$$I] of var $$B: bin, array[$$I] of int@$weight: weight)
  :: parallel(bin, weight);
predicate bin_packing(
  int@$weight: capacity, array[$$I] of var opt $$B: bin :: by_position, array[$$I] of int@$weight: weight
) :: parallel(bin, weight);

%! bin_packing_capa.mzn
include "fzn_bin_packing_capa.mzn";
include "fzn_bin_packing_capa_opt.mzn";
predicate bin_packing_capa(
  array[$$B] of int@$weight: capacity, array[$$I] of var $$B: bin, array[$$I] of int@$weight: weight
) :: parallel(bin, weight);
predicate bin_packing_capa(
  array[$$B] of int@$weight: capacity, array[$$I] of var opt $$B: bin :: by_position,
  array[$$I] of int@$weight: weight
) :: parallel(bin, weight);

%! bin_packing_load.mzn
include "bin_packing_load_fn.mzn";
include "fzn_bin_packing_load.mzn";
include "fzn_bin_packing_load_opt.mzn";
predicate bin_packing_load(
  array[$$B] of var int@$weight: load, array[$$I] of var $$B: bin, array[$$I] of int@$weight: weight
) :: parallel(bin, weight);
predicate bin_packing_load(
  array[$$B] of var int@$weight: load, array[$$I] of var opt $$B: bin :: by_position,
  array[$$I] of int@$weight: weight
) :: parallel(bin, weight) :: not_reifiable;

%! bin_packing_load_fn.mzn
include "bin_packing_load.mzn";
function array[$$B] of var int@$weight: bin_packing_load(
  array[$$I] of var $$B: bin, array[$$I] of int@$weight: weight
) :: parallel(bin, weight);
function array[$$B] of var int@$weight: bin_packing_load(
  array[$$I] of var opt $$B: bin :: by_position, array[$$I] of int@$weight: weight
) :: parallel(bin, weight);

%! diffn.mzn
include "fzn_diffn.mzn";
predicate diffn(
  array[$$E] of var int@coord($x): x, array[$$E] of var int@coord($y): y, array[$$E] of var int@$x: dx,
  array[$$E] of var int@$y: dy
) :: parallel(x, y, dx, dy);

%! diffn_k.mzn
include "fzn_diffn_k.mzn";
predicate diffn_k(
  array[$$E, $$F] of var int@coord($length): box_posn, array[$$E, $$F] of var int@$length: box_size
) :: parallel(box_posn, box_size);

%! diffn_nonstrict.mzn
include "fzn_diffn_nonstrict.mzn";
predicate diffn_nonstrict(
  array[$$E] of var int@coord($x): x, array[$$E] of var int@coord($y): y, array[$$E] of var int@$x: dx,
  array[$$E] of var int@$y: dy
) :: parallel(x, y, dx, dy);

%! diffn_nonstrict_k.mzn
include "fzn_diffn_nonstrict_k.mzn";
predicate diffn_nonstrict_k(
  array[$$E, $$F] of var int@coord($length): box_posn, array[$$E, $$F] of var int@$length: box_size
) :: parallel(box_posn, box_size);

%! geost.mzn
include "fzn_geost.mzn";
predicate geost(
  array[$$R, $$K] of int@$length: rect_size, array[$$R, $$K] of int@$length: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int@coord($length): xs, array[$$O] of var $$S: kind
) :: parallel(rect_size, rect_offset);
predicate geost(
  int: k, array[$$R, $$K] of int@$length: rect_size, array[$$R, $$K] of int@$length: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int@coord($length): xs, array[$$O] of var $$S: kind
) :: parallel(rect_size, rect_offset);
predicate geost_bb(
  array[$$R, $$K] of int@$length: rect_size, array[$$R, $$K] of int@$length: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int@coord($length): xs, array[$$O] of var $$S: kind,
  array[$$K] of var int@coord($length): lower_bound, array[$$K] of var int@coord($length): upper_bound
) :: parallel(rect_size, rect_offset) :: parallel(lower_bound, upper_bound);
predicate geost_bb(
  int: k, array[$$R, $$K] of int@$length: rect_size, array[$$R, $$K] of int@$length: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int@coord($length): xs, array[$$O] of var $$S: kind,
  array[$$K] of var int@coord($length): lower_bound, array[$$K] of var int@coord($length): upper_bound
) :: parallel(rect_size, rect_offset) :: parallel(lower_bound, upper_bound);
predicate geost_smallest_bb(
  array[$$R, $$K] of int@$length: rect_size, array[$$R, $$K] of int@$length: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int@coord($length): xs, array[$$O] of var $$S: kind,
  array[$$K] of var int@coord($length): lower_bound, array[$$K] of var int@coord($length): upper_bound
) :: parallel(rect_size, rect_offset) :: parallel(lower_bound, upper_bound);
predicate geost_smallest_bb(
  int: k, array[$$R, $$K] of int@$length: rect_size, array[$$R, $$K] of int@$length: rect_offset,
  array[$$S] of set of $$R: shape, array[$$O, $$K] of var int@coord($length): xs, array[$$O] of var $$S: kind,
  array[$$K] of var int@coord($length): lower_bound, array[$$K] of var int@coord($length): upper_bound
) :: parallel(rect_size, rect_offset) :: parallel(lower_bound, upper_bound);
predicate geost_nonoverlap_k(
  array[$$K] of var int@coord($length): x1, array[$$K] of int@$length: w1,
  array[$$K] of var int@coord($length): x2, array[$$K] of int@$length: w2
) :: parallel(x1, w1, x2, w2);
test geost_nonoverlap_k(
  array[$$K] of int@coord($length): x1, array[$$K] of int@$length: w1, array[$$K] of int@coord($length): x2,
  array[$$K] of int@$length: w2
) :: parallel(x1, w1, x2, w2);

%! knapsack.mzn
include "fzn_knapsack.mzn";
predicate knapsack(
  array[i of $$I] of int@($weight/i): weight, array[i of $$I] of int@($profit/i): profit,
  array[i of $$I] of var int@i: xs, var int@$weight: total_weight, var int@$profit: total_profit
) :: parallel(weight, profit, xs);
