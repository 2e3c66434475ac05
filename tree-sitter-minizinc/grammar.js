// MiniZinc 2.10, with unit types. The grammar has no conflicts, so the parser never forks.
// It accepts a little more than MiniZinc does (`a < b < c`, unquoted Unicode names), so that
// the reader of the tree can say precisely what is wrong.

// @ts-check

const LEVELS = [
  "let", "equivalence", "implication", "disjunction", "conjunction", "comparison", "membership",
  "union", "intersection", "range", "sum", "product", "sign", "power", "not", "concatenation",
  "default", "backtick", "annotation", "unit", "access",
];
/** @type {Record<string, number>} */
const LEVEL = Object.fromEntries(LEVELS.map((name, index) => [name, index + 1]));

/** @type {Record<string, string[]>} */
const INFIX = {
  equivalence: ["<->", "↔"],
  implication: ["->", "→", "<-", "←"],
  disjunction: ["\\/", "∨", "xor"],
  conjunction: ["/\\", "∧"],
  comparison: ["=", "==", "!=", "≠", "<", "<=", "≤", ">", ">=", "≥", "~=", "~!="],
  membership: ["in", "∈", "subset", "⊆", "superset", "⊇"],
  union: ["union", "∪", "diff", "symdiff"],
  intersection: ["intersect", "∩"],
  sum: ["+", "-", "~+", "~-"],
  product: ["*", "/", "div", "mod", "~*", "~/", "~div"],
  power: ["^"],
  concatenation: ["++"],
  default: ["default"],
};
const RANGES = ["..", "<..", "..<", "<..<"];

const RESERVED = [
  "ann", "annotation", "any", "array", "bool", "constraint", "default", "diff", "div", "else", "elseif",
  "endif", "enum", "false", "float", "function", "if", "in", "include", "infinity", "int", "intersect",
  "let", "list", "maximize", "minimize", "mod", "not", "of", "opt", "output", "par", "predicate", "record",
  "satisfy", "set", "solve", "string", "subset", "superset", "symdiff", "test", "then", "true", "tuple",
  "type", "union", "var", "where", "xor",
];

const STRING_TEXT = /([^"\\\r\n]|\\[^(\r\n])*/;

/** One or more, with an optional separator at the end. @param {RuleOrLiteral} rule @param {RuleOrLiteral} by */
const separated = (rule, by = ",") => seq(rule, repeat(seq(by, rule)), optional(by));

/** @param {string[]} tokens */
const oneOf = (tokens) => (tokens.length === 1 ? tokens[0] : choice(...tokens));

export default grammar({
  name: "minizinc",
  word: ($) => $.identifier,
  extras: ($) => [/[ \t\r\n\f]/, $.comment],
  reserved: { global: () => RESERVED },
  inline: ($) => [$._name, $._item, $._any_string, $._member, $._definition],

  rules: {
    source_file: ($) => optional(separated($._item, ";")),

    _item: ($) =>
      choice(
        $.include, $.declaration, $.assignment, $.enumeration, $.type_alias, $.constraint, $.solve,
        $.output, $.function, $.dimension_item, $.unit_item,
      ),

    include: ($) => seq("include", field("file", $.string)),
    declaration: ($) =>
      seq(field("type", $._type), ":", field("name", $._name), repeat($.annotation), optional($._definition)),
    assignment: ($) => seq(prec(LEVEL.access, seq(field("name", $._name), choice("=", "=="))), field("value", $._expression)),
    enumeration: ($) => seq("enum", field("name", $._name), repeat($.annotation), optional($._definition)),
    type_alias: ($) => seq("type", field("name", $._name), repeat($.annotation), "=", field("type", $._type)),
    constraint: ($) =>
      seq("constraint", optional(alias($._constraint_name, $.annotation)), field("value", $._expression)),
    _constraint_name: ($) => seq("::", $._any_string),
    solve: ($) =>
      seq(
        "solve",
        repeat($.annotation),
        choice("satisfy", seq(choice("minimize", "maximize"), field("objective", $._expression))),
      ),
    output: ($) => seq("output", optional(alias($._section, $.annotation)), field("value", $._expression)),
    // Narrower than other annotations, or `:: "a" ["b"]` would be an array access.
    _section: ($) => seq("::", choice($._any_string, $.call, $.parenthesised)),

    function: ($) =>
      seq(
        choice(
          seq(
            choice("predicate", "test", "annotation", seq("function", field("type", $._type), ":")),
            field("name", $._name),
            optional($.parameters),
          ),
          seq(field("type", $._type), ":", field("name", $._name), $.parameters),
        ),
        optional($.annotation_capture),
        repeat($.annotation),
        optional($._definition),
      ),
    parameters: ($) => seq("(", optional(separated($.parameter)), ")"),
    parameter: ($) =>
      seq(
        field("type", $._type),
        optional(seq(":", field("name", $._name), repeat($.annotation), optional($._definition))),
      ),
    annotation_capture: ($) => seq("ann", ":", field("name", $._name)),
    _definition: ($) => seq(choice("=", "=="), field("value", $._expression)),
    annotation: ($) => prec.left(LEVEL.annotation, seq("::", choice($._expression, alias("output", $.identifier)))),

    // Units.

    dimension_item: ($) => seq("unit", "type", field("name", $._name), optional(seq("=", $._unit))),
    unit_item: ($) =>
      seq(
        "unit", field("dimension", $._name), ":", field("name", $._name),
        optional(seq("=", optional(seq(field("factor", choice($.integer, $.float)), "@")), $._unit)),
      ),
    unit_suffix: ($) => seq("@", $._unit_atom),
    _unit: ($) => choice($._unit_atom, $.unit_product, $.unit_power),
    _unit_atom: ($) => choice($._name, $.type_variable, $.integer, $.coordinate, $.unit_group),
    coordinate: ($) => seq("coord", "(", $._unit, ")"),
    unit_group: ($) => seq("(", $._unit, ")"),
    unit_product: ($) => prec.left(LEVEL.product, seq($._unit, choice("*", "/"), $._unit)),
    unit_power: ($) => prec.left(LEVEL.power, seq($._unit, "^", optional("-"), $.integer)),

    // Types.

    _type: ($) => choice($.base_type, $.array_type, $.list_type, $.concatenated_type),
    array_type: ($) =>
      prec.right(seq("array", "[", separated(choice($._type, $.named_index)), "]", "of", field("element", $._type))),
    named_index: ($) => seq(field("name", $._name), "of", $._type),
    list_type: ($) => prec.right(seq("list", "of", field("element", $._type))),
    base_type: ($) =>
      choice(
        seq(optional(choice("var", "par")), optional("opt"), optional($.set_of), $._element_type),
        seq("any", optional(seq($.type_variable, optional($.unit_suffix)))),
      ),
    set_of: ($) => seq("set", optional(seq("(", field("cardinality", $._expression), ")")), "of"),
    _element_type: ($) =>
      choice(
        seq(choice("bool", "int", "float", "string", "ann", $.type_variable), optional($.unit_suffix)),
        $.tuple_type, $.record_type, $._expression, alias($._extended_alias, $.concatenated_type),
      ),
    tuple_type: ($) => seq("tuple", "(", separated($._type), ")"),
    record_type: ($) => seq("record", "(", separated($.field_type), ")"),
    field_type: ($) => seq(field("type", $._type), ":", field("name", $._name)),
    concatenated_type: ($) => prec.left(1, seq($._type, "++", $.base_type)),
    _extended_alias: ($) => prec.left(LEVEL.concatenation, seq($._expression, "++", choice($.tuple_type, $.record_type, alias($._qualified, $.base_type)))),
    _qualified: ($) => prec.left(LEVEL.concatenation, seq(choice("var", "par"), choice($.tuple_type, $.record_type, $._name))),

    // Expressions.

    _expression: ($) =>
      choice(
        $._name, $.integer, $.float, $._any_string, $.boolean, $.infinity, $.absent, $.anonymous,
        $.parenthesised, $.tuple, $.record, $.set, $.array, $.array_2d, $.array_3d,
        $.set_comprehension, $.array_comprehension, $.if, $.let, $.call, $.generator_call,
        $.access, $.field_access, $.prefix, $.infix, $.range, $.reciprocal, $.annotated, $.with_unit,
      ),

    infix: ($) =>
      choice(
        ...Object.entries(INFIX).map(([level, operators]) =>
          prec.left(LEVEL[level], seq($._expression, field("operator", oneOf(operators)), $._expression)),
        ),
        prec.left(LEVEL.backtick, seq($._expression, field("operator", $.backtick_operator), $._expression)),
      ),
    prefix: ($) =>
      choice(
        prec(LEVEL.sign, seq(field("operator", choice("-", "+")), $._expression)),
        prec(LEVEL.not, seq(field("operator", choice("not", "¬")), $._expression)),
      ),
    range: ($) =>
      choice(
        prec.right(LEVEL.range, seq($._expression, field("operator", choice(...RANGES)), optional($._expression))),
        prec.right(LEVEL.range, seq(field("operator", choice(...RANGES)), $._expression)),
      ),
    whole_range: () => choice(...RANGES),
    // After a name, the mark is taken before it is known whether a call follows.
    reciprocal: ($) =>
      choice(
        prec.left(LEVEL.power, seq($._expression, $.inverse_mark)),
        prec.right(LEVEL.access, seq($._name, $.inverse_mark)),
      ),
    annotated: ($) => prec.left(LEVEL.annotation, seq($._expression, $.annotation)),
    with_unit: ($) => prec.left(LEVEL.unit, seq($._expression, $.unit_suffix)),
    access: ($) => prec(LEVEL.access, seq($._expression, "[", separated(choice($._expression, $.whole_range)), "]")),
    field_access: ($) => prec(LEVEL.access, seq($._expression, ".", field("field", choice($._name, $.integer)))),

    // Generators look like arguments until a second bracket follows, so both share one form.
    call: ($) =>
      prec.right(LEVEL.access, seq(field("name", choice($._name, $.anonymous)), optional($.inverse_mark), $.arguments)),
    generator_call: ($) =>
      prec(LEVEL.access + 1, seq(field("name", $._name), $.arguments, "(", field("body", $._expression), ")")),
    arguments: ($) => seq("(", optional(separated(choice($._expression, $.named, $.filtered))), ")"),
    named: ($) => seq(field("name", $._name), ":", field("value", $._expression)),
    filtered: ($) => seq($._expression, "where", field("condition", $._expression)),

    parenthesised: ($) => seq("(", $._expression, ")"),
    tuple: ($) => seq("(", $._expression, ",", optional(separated($._expression)), ")"),
    record: ($) => seq("(", separated($.named), ")"),
    set: ($) => seq("{", optional(separated($._expression)), "}"),
    array: ($) => seq("[", optional(separated($._member)), "]"),
    _member: ($) => choice($._expression, $.indexed),
    indexed: ($) => seq(field("index", $._expression), ":", field("value", $._expression)),
    array_2d: ($) => seq("[|", optional(separated($.row, "|")), "|]"),
    array_3d: ($) => seq("[|", separated($.layer), "|]"),
    layer: ($) => seq("|", choice("|", repeat1(seq($.row, "|")))),
    row: ($) => choice(repeat1($.row_index), seq(repeat($.row_index), separated($._expression))),
    row_index: ($) => seq($._expression, ":"),

    set_comprehension: ($) => seq("{", field("body", $._expression), "|", separated($.generator), "}"),
    array_comprehension: ($) => seq("[", field("body", $._member), "|", separated($.generator), "]"),
    generator: ($) =>
      seq(
        choice(
          seq(choice($._name, $.anonymous), repeat(seq(",", choice($._name, $.anonymous))), choice("in", "∈")),
          seq(choice($._name, $.anonymous), "="),
        ),
        field("source", $._expression),
        optional(seq("where", field("condition", $._expression))),
      ),

    if: ($) =>
      seq(
        "if", $._expression, "then", $._expression,
        repeat(seq("elseif", $._expression, "then", $._expression)),
        optional(seq("else", $._expression)),
        "endif",
      ),
    let: ($) =>
      prec.right(
        LEVEL.let,
        seq(
          "let", "{", optional(separated(choice($.declaration, $.constraint), choice(";", ","))), "}",
          "in", field("body", $._expression),
        ),
      ),

    _any_string: ($) => choice($.string, $.interpolated_string),
    interpolated_string: ($) =>
      seq($.string_start, $._expression, ")", repeat(seq($.string_middle, $._expression, ")")), $.string_end),
    string: () => token(seq('"', STRING_TEXT, '"')),
    string_start: () => token(seq('"', STRING_TEXT, "\\(")),
    // These outrank comments, since their text can start with `%`.
    string_middle: () => token.immediate(prec(1, seq(STRING_TEXT, "\\("))),
    string_end: () => token.immediate(prec(1, seq(STRING_TEXT, '"'))),

    // `unit` is a keyword only in front of a unit item.
    _name: ($) => choice($.identifier, $.quoted_identifier, alias("unit", $.identifier)),
    identifier: () => /_?[A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3040-\uD7FF][A-Za-z0-9_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3040-\uD7FF]*/,
    quoted_identifier: () => /'[^'\r\n]*'/,
    backtick_operator: () => /`[A-Za-z][A-Za-z0-9_]*`/,
    type_variable: () => /\$\$?[A-Za-z][A-Za-z0-9_]*/,
    integer: () => /[0-9]+|0[xX][0-9a-fA-F]+|0o[0-7]+/,
    float: () =>
      token(choice(
        /[0-9]+(\.[0-9]+([eE][-+]?[0-9]+)?|[eE][-+]?[0-9]+)/,
        /0[xX]([0-9a-fA-F]*\.[0-9a-fA-F]+|[0-9a-fA-F]+\.?)[pP][-+]?[0-9]+/,
      )),
    boolean: () => choice("true", "false"),
    infinity: () => choice("infinity", "∞"),
    absent: () => "<>",
    anonymous: () => "_",
    inverse_mark: () => token(choice("^-1", "⁻¹")),
    comment: () => token(choice(/%[^\r\n]*/, /\/\*([^*]|\*+[^*/])*\*+\//)),
  },
});
