//! Inputs that grow in one respect each.

/// Each file's name and text.
type Files = Vec<(String, String)>;

pub struct Shape {
    pub name: &'static str,
    /// The smaller of the two sizes.
    pub size: usize,
    pub files: fn(usize) -> Files,
    pub command: &'static str,
    pub paths: &'static [&'static str],
    /// 1 where findings are the point. Elsewhere one would mean that the input is not what it should be.
    pub highest_code: i32,
}

const MODEL: &str = "model.mzn";

const fn checked(name: &'static str, size: usize, files: fn(usize) -> Files) -> Shape {
    Shape { name, size, files, command: "check", paths: &[MODEL], highest_code: 0 }
}

pub const SHAPES: &[Shape] = &[
    checked("items", 1000, shops),
    checked("terms of one sum", 1000, long_sum),
    checked("conjuncts of one constraint", 1000, long_conjunction),
    checked("includes", 200, includes),
    Shape { paths: &[MODEL, "data.dzn"], ..checked("numbers in .dzn", 100_000, data) },
    Shape { paths: &[MODEL, "data.json"], ..checked("numbers in .json", 100_000, data) },
    Shape { highest_code: 1, ..checked("warnings in one file", 500, warnings) },
    Shape { highest_code: 1, ..checked("errors in one file", 500, errors) },
    Shape { highest_code: 1, ..checked("old forms in one file", 500, old_forms) },
    Shape { paths: &["."], ..checked("files in a folder", 200, folder) },
    Shape { command: "infer", ..checked("items, `infer`", 1000, shops) },
    Shape { command: "infer", ..checked("terms of one sum, `infer`", 1000, long_sum) },
];

fn model(text: String) -> Files {
    vec![(MODEL.into(), text)]
}

fn each(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

/// Many sibling arrays and calls, with products that chain their units together.
fn shops(items: usize) -> Files {
    const ITEMS_PER_SHOP: usize = 6;
    let shop = |at: usize| {
        let before = at.saturating_sub(1);
        format!(
            "int: c{at}; array[1..9] of int: d{at}; array[1..9] of int: r{at}; array[1..9] of var int: s{at};
             constraint cumulative(s{at}, d{at}, r{at}, c{at});
             constraint forall(t in 1..8)(s{at}[t] + d{at}[t] <= s{at}[t + 1] * c{before});\n"
        )
    };
    model(format!("include \"globals.mzn\";\n{}solve satisfy;\n", each(items / ITEMS_PER_SHOP, shop)))
}

/// Many uses of two siblings in one expression.
fn long_sum(terms: usize) -> Files {
    let terms = each(terms, |at| format!("a[{at}] * x + b[{at}] + "));
    model(format!(
        "int: n; array[0..n] of int: a; array[0..n] of int: b; var int: x;\nsolve minimize {terms}x;\n"
    ))
}

fn long_conjunction(count: usize) -> Files {
    let conjuncts = each(count, |at| format!("(x[{at}] > 0 -> x[{at}] != x[{}]) /\\ ", at + 1));
    model(format!("array[0..{count}] of var 0..9: x;\nconstraint {conjuncts}x[0] > 1;\n"))
}

/// Each file includes the next.
fn includes(count: usize) -> Files {
    let part = |at: usize| {
        let next = (at + 1) % count;
        let text = format!("include \"part{next}.mzn\";\nvar 1..9: x{at};\nconstraint x{at} != x{next};\n");
        (format!("part{at}.mzn"), text)
    };
    (0..count).map(part).chain(model("include \"part0.mzn\";\nsolve satisfy;\n".into())).collect()
}

fn data(count: usize) -> Files {
    let numbers = (0..count).map(|at| (at * 7919 % 1000).to_string()).collect::<Vec<_>>().join(", ");
    let text = "int: n; array[1..n] of 0..999: weight; array[1..n] of var 0..1: taken;
        constraint sum(i in 1..n)(weight[i] * taken[i]) <= 5000;\nsolve maximize sum(taken);\n";
    vec![
        (MODEL.into(), text.into()),
        ("data.dzn".into(), format!("n = {count};\nweight = [{numbers}];\n")),
        ("data.json".into(), format!("{{\"n\": {count}, \"weight\": [{numbers}]}}\n")),
    ]
}

fn warnings(count: usize) -> Files {
    model(each(count, |at| format!("var set of 1..9: s{at};\nconstraint length([i | i in s{at}]) > 5;\n")))
}

/// Misspelt names, each with many near ones to suggest, and missing semicolons.
fn errors(count: usize) -> Files {
    model(each(count / 2, |at| format!("var 1..9: stock{at};\nconstraint stok{at} > 5\n")))
}

/// Deprecated and removed calls, each with a fix.
fn old_forms(count: usize) -> Files {
    let pair = |at: usize| {
        format!(
            "array[0..3] of var 0..3: x{at};
             constraint at_most(2, x{at}, 0); constraint global_cardinality(x{at}, x{at});\n"
        )
    };
    model(format!("include \"globals.mzn\";\n{}", each(count / 2, pair)))
}

fn folder(count: usize) -> Files {
    let text = shops(30).remove(0).1;
    (0..count).map(|at| (format!("model{at}.mzn"), text.clone())).collect()
}
