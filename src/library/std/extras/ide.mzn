% Charts that the MiniZinc IDE draws from solutions.

%! ide/vis.mzn
function ann: vis_server(string: file);
function ann: vis_server(string: file, opt $T: user_data);
function ann: vis_server(string: file, array[$X] of opt $T: user_data);

function string: mzn_vis_server(string: file, opt $T: user_data);
function string: mzn_vis_server(string: file, array[$X] of opt $T: user_data);

function ann: vis_line(var int: x, string: label);
function ann: vis_line(var float: x, string: label);
function ann: vis_line(array[$$E] of var int: x);
function ann: vis_line(array[$$E] of var float: x);
function ann: vis_line(array[$$E] of var int: x, array[$$E] of string: series_labels);
function ann: vis_line(array[$$E] of var float: x, array[$$E] of string: series_labels);
function ann: vis_line(array[$$E] of var int: x, array[$$E] of var int: y, string: x_label, string: y_label);
function ann: vis_line(
  array[$$E] of var float: x, array[$$E] of var float: y, string: x_label, string: y_label
);

function ann: vis_scatter(
  array[$$E] of var int: x, array[$$E] of var int: y, string: x_label, string: y_label
);
function ann: vis_scatter(
  array[$$E] of var float: x, array[$$E] of var float: y, string: x_label, string: y_label
);

function ann: vis_scatter_cumulative(
  var int: x, var int: y, string: x_label, string: y_label, string: series_label
);
function ann: vis_scatter_cumulative(
  var float: x, var float: y, string: x_label, string: y_label, string: series_label
);
function ann: vis_scatter_cumulative(
  array[$$E] of var int: x, array[$$E] of var int: y, string: x_label, string: y_label
);
function ann: vis_scatter_cumulative(
  array[$$E] of var float: x, array[$$E] of var float: y, string: x_label, string: y_label
);
function ann: vis_scatter_cumulative(
  array[$$E] of var int: x, array[$$E] of var int: y, string: x_label, string: y_label,
  array[$$E] of string: series_labels
);
function ann: vis_scatter_cumulative(
  array[$$E] of var float: x, array[$$E] of var float: y, string: x_label, string: y_label,
  array[$$E] of string: series_labels
);

function ann: vis_bar(array[$$D] of var int: x);
function ann: vis_bar(array[$$D] of var float: x);
function ann: vis_bar(array[$$D] of var int: x, array[$$D] of string: data_labels);
function ann: vis_bar(array[$$D] of var float: x, array[$$D] of string: data_labels);
function ann: vis_bar(array[$$S, $$D] of var int: x);
function ann: vis_bar(array[$$S, $$D] of var float: x);
function ann: vis_bar(
  array[$$S, $$D] of var int: x, array[$$S] of string: series_labels, array[$$D] of string: data_labels
);
function ann: vis_bar(
  array[$$S, $$D] of var float: x, array[$$S] of string: series_labels, array[$$D] of string: data_labels
);

function ann: vis_column(array[$$D] of var int: x);
function ann: vis_column(array[$$D] of var float: x);
function ann: vis_column(array[$$D] of var int: x, array[$$D] of string: data_labels);
function ann: vis_column(array[$$D] of var float: x, array[$$D] of string: data_labels);
function ann: vis_column(array[$$S, $$D] of var int: x);
function ann: vis_column(array[$$S, $$D] of var float: x);
function ann: vis_column(
  array[$$S, $$D] of var int: x, array[$$S] of string: series_labels, array[$$D] of string: data_labels
);
function ann: vis_column(
  array[$$S, $$D] of var float: x, array[$$S] of string: series_labels, array[$$D] of string: data_labels
);

function ann: vis_gantt(array[$$E] of var int@coord($time): start, array[$$E] of var int@$time: dur);
function ann: vis_gantt(
  array[$$E] of var int@coord($time): start, array[$$E] of var int@$time: dur, array[$$E] of string: labels
);
function ann: vis_gantt(
  array[$$E] of var int@coord($time): start, array[$$E] of var int@$time: dur, array[$$E] of string: labels,
  array[$$E] of string: colors
);

function ann: vis_graph_internal(
  bool: directed, bool: highlight, array[$$N] of string: node_labels, array[$$E] of $$N: from,
  array[$$E] of $$N: to, array[$$E] of string: edge_labels, array[$$N] of var bool: ns,
  array[$$E] of var bool: es
);

function ann: vis_graph(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of string: edge_labels,
  array[$$N] of var bool: ns, array[$$E] of var bool: es
);
function ann: vis_graph(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
);
function ann: vis_graph(
  array[$$N] of string: node_labels, array[$$E] of $$N: from, array[$$E] of $$N: to,
  array[$$E] of string: edge_labels, array[$$N] of var bool: ns, array[$$E] of var bool: es
);

function ann: vis_graph_highlight(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of string: edge_labels,
  array[$$N] of var bool: ns, array[$$E] of var bool: es
);
function ann: vis_graph_highlight(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
);
function ann: vis_graph_highlight(
  array[$$N] of string: node_labels, array[$$E] of $$N: from, array[$$E] of $$N: to,
  array[$$E] of string: edge_labels, array[$$N] of var bool: ns, array[$$E] of var bool: es
);

function ann: vis_digraph(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of string: edge_labels,
  array[$$N] of var bool: ns, array[$$E] of var bool: es
);
function ann: vis_digraph(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
);
function ann: vis_digraph(
  array[$$N] of string: node_labels, array[$$E] of $$N: from, array[$$E] of $$N: to,
  array[$$E] of string: edge_labels, array[$$N] of var bool: ns, array[$$E] of var bool: es
);

function ann: vis_digraph_highlight(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of string: edge_labels,
  array[$$N] of var bool: ns, array[$$E] of var bool: es
);
function ann: vis_digraph_highlight(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
);
function ann: vis_digraph_highlight(
  array[$$N] of string: node_labels, array[$$E] of $$N: from, array[$$E] of $$N: to,
  array[$$E] of string: edge_labels, array[$$N] of var bool: ns, array[$$E] of var bool: es
);

function ann: vis_geost_2d(
  array[$$E] of int: rect_x, array[$$E] of int: rect_y, array[$$E] of int: rect_dx,
  array[$$E] of int: rect_dy, array[$$K] of set of $$E: shape, array[$$T] of var int: x,
  array[$$T] of var int: y, array[$$T] of var $$K: kind
);
function ann: vis_geost_2d(
  array[$$E, 1..2] of int: rect_size, array[$$E, 1..2] of int: rect_offset, array[$$K] of set of $$E: shape,
  array[$$T, 1..2] of var int: x, array[$$T] of var $$K: kind
);
function ann: vis_geost_2d(
  array[$$E] of tuple(int, int): rect_size, array[$$E] of tuple(int, int): rect_offset,
  array[$$K] of set of $$E: shape, array[$$T] of tuple(var int, var int): x, array[$$T] of var $$K: kind
);
