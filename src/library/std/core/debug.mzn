% Assertions and tracing.

%! stdlib.mzn

function any $T: assert(bool: b, string: msg, any $T: x) :: primitive;
function array[$U] of any $T: assert(bool: b, string: msg, array[$U] of any $T: x) :: primitive;
function bool: assert(bool: b, string: msg) :: primitive;

function bool: assert_dbg(bool: b, string: msg) :: primitive;

function any $T: trace(string: msg, any $T: x) :: primitive;
function array[$U] of any $T: trace(string: msg, array[$U] of any $T: x) :: primitive;
function bool: trace(string: msg) :: primitive;

function any $T: trace_exp(any $T: x) :: primitive;
function array[$U] of any $T: trace_exp(array[$U] of any $T: x) :: primitive;

function bool: trace_dbg(string: msg) :: primitive;

function any $T: trace_to_section(string: section, string: msg, any $T: x);
function array[$U] of any $T: trace_to_section(string: section, string: msg, array[$U] of any $T: x);
function bool: trace_to_section(string: section, string: msg);

function bool: trace_to_json_section(string: section, opt $T: x);
function bool: trace_to_json_section(string: section, array[$U] of opt $T: x) :: mixed_units;

function bool: mzn_trace_to_section(string: section, string: x, bool: json) :: primitive;

function any $T: trace_stdout(string: msg, any $T: x) :: primitive;
function array[$U] of any $T: trace_stdout(string: msg, array[$U] of any $T: x) :: primitive;
function bool: trace_stdout(string: msg) :: primitive;

function any $T: trace_logstream(string: msg, any $T: x) :: primitive;
function array[$U] of any $T: trace_logstream(string: msg, array[$U] of any $T: x) :: primitive;
function bool: trace_logstream(string: msg) :: primitive;

function string: logstream_to_string() :: primitive;
annotation mzn_break_here;
function ann: expression_name_dbg(string: s);
function bool: abort(string: msg) :: primitive;
bool: debug_mode = false;
test mzn_internal_check_debug_mode() :: primitive;
