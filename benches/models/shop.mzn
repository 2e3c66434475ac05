% What both encodings of the flexible job shop share. A time of 0 means that the machine cannot do the task.
int: tasks;
int: machines;
array[1..tasks] of int: job;
array[1..tasks, 1..machines] of int: time;

array[1..tasks] of set of int: able = [{m | m in 1..machines where time[t, m] > 0} | t in 1..tasks];
int: horizon = sum(t in 1..tasks)(max(m in able[t])(time[t, m]));

array[1..tasks] of var 0..horizon: begins;
array[1..tasks] of var 0..max(time): takes;
var 0..horizon: last_end = max(t in 1..tasks)(begins[t] + takes[t]);

constraint forall(t in 1..tasks - 1 where job[t] = job[t + 1])(begins[t] + takes[t] <= begins[t + 1]);

include "cumulative.mzn";
constraint cumulative(begins, takes, [1 | _ in 1..tasks], machines);

solve minimize last_end;
output ["\(last_end)\n"];
