% Turning values into text, and putting text together.

%! stdlib.mzn

function string: show(any $T: x) :: primitive;
function string: show(array[$U] of any $T: x) :: primitive :: mixed_units;

function string: show_indexed(array[int] of string: idx, array[int] of string: x) :: mixed_units;

function string: showDzn(any $T: x) :: primitive;
function string: showDzn(array[$U] of any $T: x) :: primitive :: mixed_units;

function string: showDznId(string: x) :: primitive;
function string: showCheckerOutput() :: primitive;
function string: show_int(int: w, var int: x) :: primitive;
function string: show_float(int: w, int: p, var float: x) :: primitive;
function string: show2d_indexed(
  array[int] of string: row_hdr, array[int] of string: col_hdr, array[int, int] of string: vs
) :: mixed_units;
function string: show2d(array[$$E, $$F] of any $T: x) :: mixed_units;
function string: show3d(array[$$E, $$F, $$G] of any $T: x) :: mixed_units;

function string: showJSON(any $T: x) :: primitive;
function string: showJSON(array[$U] of any $T: x) :: primitive :: mixed_units;

function string: json_object(array[int, 1..2] of string: obj) =
  "{" ++ join(",", [showJSON(obj[i, 1]) ++ ":" ++ obj[i, 2] | i in index_set_1of2(obj)]) ++ "}";
function string: json_array(array[int] of string: arr) = "[" ++ join(",", arr) ++ "]";
function int: string_length(string: s) :: primitive;
function array[int] of string: string_split(string: s, string: sep) :: primitive;
function string: concat(array[$T] of string: s) :: primitive;
function string: join(string: d, array[$T] of string: s) :: primitive;

function string: format(any $T: x);
function string: format(array[$U] of any $T: x) :: mixed_units;
function string: format(int: w, int: p, any $T: x) :: primitive;
function string: format(int: w, int: p, array[$U] of any $T: x) :: primitive :: mixed_units;
function string: format(int: w, any $T: x) :: primitive;
function string: format(int: w, array[$U] of any $T: x) :: primitive :: mixed_units;

function array[int] of string: outputJSON() :: primitive;
function array[int] of string: outputJSON(bool: b) :: primitive;

function array[int] of string: outputJSONParameters() :: primitive;

function string: format_justify_string(int: w, string: x) :: primitive;
function string: format_justify_string(int: w, int: p, string: x) :: primitive;

function string: file_path() :: primitive;
test output_to_section(string: s, string: o) :: primitive;

test output_to_json_section(string: s, any $T: o) :: primitive;
test output_to_json_section(string: s, array[$U] of any $T: o) :: primitive;
