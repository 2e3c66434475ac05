% Text pictures of solutions, for output items.

%! stdlib.mzn

function int: mzn_num_digits(int: x) = string_length(show(x));

function string: show_array2d_bool(array[int, int] of var bool: x) :: primitive :: output_only :: mixed_units;
function string: show_array2d_bool(array[int, int] of bool: x) :: mixed_units;

function string: show_gantt(
  array[$$T] of var int@coord($time): start, array[$$T] of var int@$time: dur, array[$$T] of string: name
) :: primitive :: output_only :: mixed_units;
function string: show_gantt(
  array[$$T] of int@coord($time): start, array[$$T] of int@$time: dur, array[$$T] of string: name
) :: mixed_units;
function string: show_gantt(array[$$T] of var int@coord($time): start, array[$$T] of var int@$time: dur)
  :: primitive :: output_only :: mixed_units;
function string: show_gantt(
  array[$$T] of int@coord($time): start, array[$$T] of int@$time: dur
) :: mixed_units;
