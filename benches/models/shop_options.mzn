% Each task has an optional copy on each machine.
include "shop.mzn";
include "globals.mzn";

array[1..tasks, 1..machines] of var opt 0..horizon: copy;

constraint forall(t in 1..tasks)(
  alternative(begins[t], takes[t], [copy[t, m] | m in able[t]], [time[t, m] | m in able[t]]) /\
  forall(m in 1..machines diff able[t])(absent(copy[t, m]))
);
constraint forall(m in 1..machines)(
  disjunctive([copy[t, m] | t in 1..tasks where m in able[t]], [time[t, m] | t in 1..tasks where m in able[t]])
);
