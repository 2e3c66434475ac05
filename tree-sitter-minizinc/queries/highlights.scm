; Where two patterns match one node, the later one wins.

[(identifier) (quoted_identifier)] @variable
(parameter name: (_) @variable.parameter)

(function name: (_) @function)
(call name: (_) @function.call)
(generator_call name: (_) @function.call)
(backtick_operator) @function.call

(field_type name: (_) @property)
(named name: (_) @property)
(field_access field: (_) @property)

(annotation (identifier) @attribute)
(annotation (call name: (_) @attribute))

(enumeration name: (_) @type)
(enumeration value: (set (_) @constant))
(type_alias name: (_) @type)
(type_variable) @type
["ann" "bool" "float" "int" "string"] @type.builtin

(dimension_item name: (_) @type)
(unit_item dimension: (_) @type name: (_) @type)
(unit_suffix (identifier) @type)
(unit_group (identifier) @type)
(unit_product (identifier) @type)
(unit_power (identifier) @type)
(coordinate "coord" @type.builtin)
(coordinate (identifier) @type)

[(integer) (float)] @number
(boolean) @boolean
[(absent) (anonymous) (infinity)] @constant.builtin
[(string) (string_start) (string_middle) (string_end)] @string
(comment) @comment

[
  "annotation" "any" "array" "constraint" "else" "elseif" "endif" "enum" "function" "if" "in" "include" "let"
  "list" "maximize" "minimize" "of" "opt" "output" "par" "predicate" "record" "satisfy" "set" "solve" "test"
  "then" "tuple" "type" "unit" "var" "where"
] @keyword

["=" "++" "::" "@" (inverse_mark) (whole_range)] @operator
(infix operator: _ @operator)
(prefix operator: _ @operator)
(range operator: _ @operator)

["(" ")" "[" "]" "{" "}" "[|" "|]"] @punctuation.bracket
["," ";" ":" "|" "."] @punctuation.delimiter
(interpolated_string ")" @string)
