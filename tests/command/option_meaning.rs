//! What options and partial functions mean. Each count is that of MiniZinc 2.10.

use super::Project;

#[rustfmt::skip]
const MODELS: &[(&str, usize, &str)] = &[
    ("an absent value equals only another", 3, r"var opt 1..2: a; var opt 1..2: b; constraint a = b;"),
    ("weak equality holds with an absent side", 7, r"var opt 1..2: a; var opt 1..2: b; constraint a ~= b;"),
    ("an order holds with an absent side", 6, r"var opt 1..2: a; var opt 1..2: b; constraint a < b;"),
    ("so a named one is false only with both", 3, r"var opt 1..2: a; var opt 1..2: b; var bool: c; constraint c <-> (a < b); constraint not c;"),
    ("an absent middle cuts a chain", 4, r"var 1..2: a; var opt 1..2: b; var 1..2: c; constraint a < b /\ b < c;"),
    ("a sum skips what is absent", 3, r"var opt 1..2: a; var opt 1..2: b; constraint a + b = 2;"),
    ("a product too", 4, r"var opt 1..2: a; var opt 1..2: b; constraint a * b = 2;"),
    ("a weak sum is absent with either side", 5, r"var opt 1..2: a; var opt 1..2: b; constraint absent(a ~+ b);"),
    ("an absent right side takes nothing away", 3, r"var 1..3: a; var opt 1..2: b; constraint a - b = 1;"),
    ("the greatest of none is undefined", 0, r"array[1..2] of var opt 1..2: a; constraint absent(max(a));"),
    ("an absent conjunct is true", 4, r"var opt bool: a; var opt bool: b; constraint a /\ b;"),
    ("an absent disjunct is false", 5, r"var opt bool: a; var opt bool: b; constraint a \/ b;"),
    ("an absent decision hides a zero", 3, r"var opt 1..2: x; constraint deopt(x) <= 5;"),
    ("default fills in", 2, r"var opt 1..3: a; constraint (a default 2) = 2;"),
    ("default also catches the undefined", 2, r"var 0..2: a; constraint ((4 div a) default 2) = 2;"),
    ("an absent index gives an absent element", 1, r"var opt 1..2: i; constraint absent([5, 6][i]);"),
    ("a variable set generates options", 2, r"var set of 1..3: s; constraint sum(i in s)(i) = 3;"),
    ("a variable filter keeps the length", 4, r"array[1..2] of var 0..1: a; constraint length([i | i in 1..2 where a[i] > 0]) = 2;"),
    ("absent values need not differ", 13, r#"include "globals.mzn"; array[1..3] of var opt 1..2: a; constraint all_different(a);"#),
    ("an absent task takes no time", 5, r#"include "globals.mzn"; array[1..2] of var opt 0..1: s; constraint disjunctive(s, [2, 2]);"#),
    ("nor any resource", 7, r#"include "globals.mzn"; array[1..2] of var opt 0..1: s; constraint cumulative(s, [1, 1], [2, 2], 3);"#),
    ("one alternative runs", 5, r#"include "globals.mzn"; var opt 0..1: s; var 0..2: d; array[1..2] of var opt 0..1: t; constraint alternative(s, d, t, [1, 2]);"#),
    ("a span covers what runs", 9, r#"include "globals.mzn"; var opt 0..1: s; var 0..3: d; array[1..2] of var opt 0..1: t; constraint span(s, d, t, [1, 2]);"#),
    ("undefined makes the nearest condition false", 2, r"var 0..2: a; constraint not (2 div a = 1);"),
    ("so does an index out of range", 2, r"var 0..3: i; constraint [7, 8][i] = 7 \/ i = 0;"),
    ("and a local domain", 3, r"var 0..3: a; constraint not (let { var 0..1: b = a } in b = 1);"),
    ("a local constraint floats to the nearest condition", 2, r"function var int: half(var int: n) = let { constraint n mod 2 = 0 } in n div 2; var 0..4: a; constraint half(a) = 1 \/ a = 3;"),
    ("a free local is chosen in a positive context", 4, r"predicate even(var int: n) = let { var 0..4: h } in n = 2 * h; var 0..5: a; constraint even(a) \/ a = 1;"),
    ("a total function may be negated", 4, r"function var int: twice(var int: n) :: promise_total = let { var 0..8: r; constraint r = 2 * n } in r; var 0..4: a; constraint not (twice(a) = 4);"),
    ("reflection sees the declaration", 2, r"var 2..5: a; constraint a = lb(a) \/ a = ub(a);"),
];

#[test]
fn each_model_has_as_many_solutions_as_in_minizinc() {
    for (meaning, count, model) in MODELS {
        let run = Project::with(&[("m.mzn", model)]).run("solve -a m.mzn");
        assert_eq!(run.out.matches("----------").count(), *count, "{meaning}: {run:?}");
    }
}
