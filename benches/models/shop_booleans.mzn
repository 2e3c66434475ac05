% The same shop with no option type: a Boolean says which machine does a task.
include "shop.mzn";

array[1..tasks, 1..machines] of var bool: does;

constraint forall(t in 1..tasks)(
  sum(m in able[t])(does[t, m]) = 1 /\
  forall(m in 1..machines)(does[t, m] -> m in able[t] /\ takes[t] = time[t, m])
);
constraint forall(t, u in 1..tasks where t < u, m in able[t] intersect able[u])(
  does[t, m] /\ does[u, m] -> begins[t] + time[t, m] <= begins[u] \/ begins[u] + time[u, m] <= begins[t]
);
