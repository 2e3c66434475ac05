% The predicates that a solver overrides to implement the packing globals.

%! fzn_bin_packing.mzn fzn_bin_packing_reif.mzn
predicate fzn_bin_packing(int: capacity, array[int] of var int: bin, array[int] of int: weight) =
  bin_packing(capacity, bin, weight);
predicate fzn_bin_packing_reif(
  int: capacity, array[int] of var int: bin, array[int] of int: weight, var bool: b
) = b <-> bin_packing(capacity, bin, weight);

%! fzn_bin_packing_capa.mzn fzn_bin_packing_capa_reif.mzn
predicate fzn_bin_packing_capa(
  array[int] of int: capacity, array[int] of var int: bin, array[int] of int: weight
) = bin_packing_capa(capacity, bin, weight);
predicate fzn_bin_packing_capa_reif(
  array[int] of int: capacity, array[int] of var int: bin, array[int] of int: weight, var bool: b
) = b <-> bin_packing_capa(capacity, bin, weight);

%! fzn_bin_packing_capa_opt.mzn
include "bin_packing_capa.mzn";
predicate fzn_bin_packing_capa_opt(
  array[int] of int: capacity, array[int] of var opt int: bin, array[int] of int: weight
) = bin_packing_capa(capacity, bin, weight);

%! fzn_bin_packing_load.mzn fzn_bin_packing_load_reif.mzn
predicate fzn_bin_packing_load(
  array[int] of var int: load, array[int] of var int: bin, array[int] of int: weight
) = bin_packing_load(load, bin, weight);
predicate fzn_bin_packing_load_reif(
  array[int] of var int: load, array[int] of var int: bin, array[int] of int: weight, var bool: b
) = b <-> bin_packing_load(load, bin, weight);

%! fzn_bin_packing_load_opt.mzn
include "bin_packing_load.mzn";
predicate fzn_bin_packing_load_opt(
  array[int] of var int: load, array[int] of var opt int: bin, array[int] of int: weight
) = bin_packing_load(load, bin, weight);

%! fzn_bin_packing_opt.mzn
include "bin_packing_capa.mzn";
predicate fzn_bin_packing_opt(int: capacity, array[int] of var opt int: bin, array[int] of int: weight) =
  bin_packing(capacity, bin, weight);

%! fzn_diffn.mzn fzn_diffn_reif.mzn
predicate fzn_diffn(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy
) = diffn(x, y, dx, dy);
predicate fzn_diffn_reif(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy,
  var bool: b
) = b <-> diffn(x, y, dx, dy);

%! fzn_diffn_k.mzn fzn_diffn_k_reif.mzn
predicate fzn_diffn_k(array[int, int] of var int: box_posn, array[int, int] of var int: box_size) =
  diffn_k(box_posn, box_size);
predicate fzn_diffn_nonoverlap_k(
  array[int] of var int: x1, array[int] of var int: w1, array[int] of var int: x2, array[int] of var int: w2
);
predicate fzn_diffn_k_reif(
  array[int, int] of var int: box_posn, array[int, int] of var int: box_size, var bool: b
) = b <-> diffn_k(box_posn, box_size);
predicate fzn_diffn_nonoverlap_k_for_reif(
  array[int] of var int: x1, array[int] of var int: w1, array[int] of var int: x2, array[int] of var int: w2
);

%! fzn_diffn_nonstrict.mzn fzn_diffn_nonstrict_reif.mzn
predicate fzn_diffn_nonstrict(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy
) = diffn_nonstrict(x, y, dx, dy);
predicate fzn_diffn_nonstrict_reif(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy,
  var bool: b
) = b <-> diffn_nonstrict(x, y, dx, dy);

%! fzn_diffn_nonstrict_k.mzn fzn_diffn_nonstrict_k_reif.mzn
predicate fzn_diffn_nonstrict_k(array[int, int] of var int: box_posn, array[int, int] of var int: box_size) =
  diffn_nonstrict_k(box_posn, box_size);
predicate fzn_diffn_nonstrict_nonoverlap_k(
  array[int] of var int: x1, array[int] of var int: w1, array[int] of var int: x2, array[int] of var int: w2
);
predicate fzn_diffn_nonstrict_k_reif(
  array[int, int] of var int: box_posn, array[int, int] of var int: box_size, var bool: b
) = b <-> diffn_nonstrict_k(box_posn, box_size);
predicate fzn_diffn_nonstrict_nonoverlap_k_for_reif(
  array[int] of var int: x1, array[int] of var int: w1, array[int] of var int: x2, array[int] of var int: w2
);

%! fzn_geost.mzn fzn_geost_bb.mzn fzn_geost_bb_reif.mzn fzn_geost_nonoverlap_k.mzn
%! fzn_geost.mzn fzn_geost_nonoverlap_k_reif.mzn fzn_geost_reif.mzn fzn_geost_smallest_bb.mzn
%! fzn_geost.mzn fzn_geost_smallest_bb_reif.mzn
predicate fzn_geost(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset,
  array[int] of set of int: shape, array[int, int] of var int: xs, array[int] of var int: kind
) = geost(k, rect_size, rect_offset, shape, xs, kind);
predicate fzn_geost_bb(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset,
  array[int] of set of int: shape, array[int, int] of var int: xs, array[int] of var int: kind,
  array[int] of var int: lower_bound, array[int] of var int: upper_bound
) = geost_bb(k, rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound);
predicate fzn_geost_bb_reif(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset,
  array[int] of set of int: shape, array[int, int] of var int: xs, array[int] of var int: kind,
  array[int] of var int: lower_bound, array[int] of var int: upper_bound, var bool: b
) = b <-> geost_bb(k, rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound);
predicate fzn_geost_nonoverlap_k(
  array[int] of var int: x1, array[int] of int: w1, array[int] of var int: x2, array[int] of int: w2
) = geost_nonoverlap_k(x1, w1, x2, w2);
predicate fzn_geost_nonoverlap_k_reif(
  array[int] of var int: x1, array[int] of int: w1, array[int] of var int: x2, array[int] of int: w2,
  var bool: b
) = b <-> geost_nonoverlap_k(x1, w1, x2, w2);
predicate fzn_geost_reif(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset,
  array[int] of set of int: shape, array[int, int] of var int: xs, array[int] of var int: kind, var bool: b
) = b <-> geost(k, rect_size, rect_offset, shape, xs, kind);
predicate fzn_geost_smallest_bb(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset,
  array[int] of set of int: shape, array[int, int] of var int: xs, array[int] of var int: kind,
  array[int] of var int: lower_bound, array[int] of var int: upper_bound
) = geost_smallest_bb(k, rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound);
predicate fzn_geost_smallest_bb_reif(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset,
  array[int] of set of int: shape, array[int, int] of var int: xs, array[int] of var int: kind,
  array[int] of var int: lower_bound, array[int] of var int: upper_bound, var bool: b
) = b <-> geost_smallest_bb(k, rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound);

%! fzn_knapsack.mzn fzn_knapsack_reif.mzn
predicate fzn_knapsack(
  array[int] of int: weight, array[int] of int: profit, array[int] of var int: xs, var int: total_weight,
  var int: total_profit
) = knapsack(weight, profit, xs, total_weight, total_profit);
predicate fzn_knapsack_reif(
  array[int] of int: weight, array[int] of int: profit, array[int] of var int: xs, var int: total_weight,
  var int: total_profit, var bool: b
) = b <-> knapsack(weight, profit, xs, total_weight, total_profit);
