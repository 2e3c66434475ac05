//! Pairs of small random models, made from the forms that `verify` trusts.

use fastrand::Rng;

const FORMS: &str = include_str!("../../src/verify/conformance/forms.txt");
/// Keeps the solutions few enough to list.
const MOST_ASSIGNMENTS: u32 = 150;

/// A name, its declaration, its number of values, and its value as a number below that. `K` is a unit's factor.
const VARIABLES: [(&str, &str, u32, &str); 18] = [
    ("x#", "var -1..1: x#;", 3, "x# + 1"),
    ("y#", "var 0..2: y#;", 3, "y#"),
    ("b#", "var bool: b#;", 2, "bool2int(b#)"),
    ("k#", "var 0..1: k#;", 2, "k#"),
    ("m#", "var 0..1: m#;", 2, "m#"),
    ("o#", "var opt 1..2: o#;", 3, "o# default 0"),
    ("p#", "var opt 0..1: p#;", 3, "p# default 2"),
    ("q#", "var opt bool: q#;", 3, "bool2int(occurs(q#)) + bool2int(q# default false)"),
    ("s#", "var set of 1..2: s#;", 4, "bool2int(1 in s#) + 2 * bool2int(2 in s#)"),
    ("u#", "var set of 0..1: u#;", 4, "bool2int(0 in u#) + 2 * bool2int(1 in u#)"),
    ("e#", "var hue#: e#;", 3, "enum2int(e#) - 1"),
    ("a#", "array[1..3] of var 1..2: a#;", 8, "a#[1] + 2 * a#[2] + 4 * a#[3] - 7"),
    ("c#", "var lb(y#)..ub(y#): c#;", 3, "c#"),
    ("g#", "var lb_array(a#)..ub_array(a#): g#;", 2, "g# - 1"),
    ("z#", "array[1..2] of var 0..2: z#;", 9, "z#[1] + 3 * z#[2]"),
    ("r#", "record(var 0..1: size, var bool: on): r#;", 4, "r#.size + 2 * bool2int(r#.on)"),
    (
        "big#",
        "unit type len#; unit len#: fine#; unit len#: coarse# = K@fine#; var (0..1)@coarse#: big#;",
        2,
        "big#",
    ),
    ("small#", "var (0..3)@fine#: small#;", 4, "small#"),
];

/// The names that need a declaration, and that declaration. One may use those before it.
const DEFINITIONS: [(&[&str], &str); 19] = [
    (&["hue#", "red#", "green#", "blue#"], "enum hue# = {red#, green#, blue#};"),
    (&["n#"], "int: n# = 2;"),
    (&["w#"], "array[1..2] of int: w# = [2, 1];"),
    (&["d#"], "array[1..3] of int: d# = [1, 2, 1];"),
    (&["grid#"], "array[1..2, 0..1] of int: grid# = array2d(1..2, 0..1, [0, 1, 2, -1]);"),
    (&["cost#"], "array[hue#] of int: cost# = [2, 0, 1];"),
    (&["is_small#"], "predicate is_small#(var int: v) = v <= 1;"),
    (&["is_even#"], "predicate is_even#(var int: v) = let { var -1..2: half } in v = 2 * half;"),
    (&["both#"], "predicate both#(var bool: f, var bool: g) = f /\\ g;"),
    (
        &["is_sorted#"],
        "predicate is_sorted#(array[int] of var int: v) = forall(i, j in index_set(v) where i < j)(v[i] <= v[j]);",
    ),
    (&["twice#"], "function var int: twice#(var int: v) = v + v;"),
    (&["narrow#"], "function var int: narrow#(var 0..1: v) = v + 1;"),
    (&["checked#"], "function var int: checked#(var int: v) = let { constraint v != 0 } in 2 - v;"),
    (
        &["defined#"],
        "function var int: defined#(var int: v) = let { var 0..2: t; constraint t = v + 1 } in t;",
    ),
    (&["slack#"], "function var int: slack#(int: v) = let { var 0..v: t } in t;"),
    (&["bounded#"], "function var 1..2: bounded#(var int: v) = v;"),
    (&["promised#"], "function var int: promised#(var int: v) :: promise_total = 2 div v;"),
    (
        &["overloaded#"],
        "function var int: overloaded#(var int: v) = v + 1; function var int: overloaded#(var bool: v) = 0;",
    ),
    (
        &["repeated#"],
        "function var int: repeated#(int: c, var int: v) = if c = 0 then 0 else v + repeated#(c - 1, v) endif;",
    ),
];

/// Edits that keep the meaning of `@` in plain logic, whatever `%` is.
const REWRITES: [&str; 6] = [
    "not (not @)",
    "(@ /\\ %) \\/ (@ /\\ not %)",
    "if @ then true else false endif",
    "bool2int(@) >= 1",
    "@ <-> true",
    "(not @) -> false",
];

/// `#` still stands where a name gets its suffix.
pub struct Pair {
    pub before: String,
    pub after: String,
    /// An expression that has another value for each assignment.
    pub code: String,
}

pub struct Generator {
    /// The kind, the marker and the form.
    forms: Vec<(char, &'static str, &'static str)>,
}

impl Generator {
    pub fn new() -> Generator {
        let parse = |line: &'static str| {
            let (kind, form) = line.split_once(' ').filter(|_| !line.starts_with('%'))?;
            let marked =
                form.split_once(' ').filter(|(marker, _)| ["leaf", "root", "positive"].contains(marker));
            let (marker, form) = marked.unwrap_or(("", form));
            Some((kind.chars().next()?, marker, form))
        };
        Generator { forms: FORMS.lines().filter_map(parse).collect() }
    }

    pub fn pair(&self, seed: u64) -> Pair {
        let random = &mut Rng::with_seed(seed);
        loop {
            let shape = random.u64(..);
            let depth = random.u32(1..=3);
            let constraint = |edited: Option<u32>| self.constraint(depth, &mut Expansion::new(shape, edited));
            let before = constraint(None);
            let after = match random.usize(..2 * REWRITES.len()) {
                at if at < REWRITES.len() => {
                    let other = self.expand('B', 0, &mut Expansion::new(random.u64(..), None));
                    REWRITES[at].replace('@', &before).replace('%', &other)
                }
                _ => constraint(Some(random.u32(1..=3))),
            };
            let shared = match random.u8(..4) {
                0 => format!("constraint {};", self.constraint(1, &mut Expansion::new(random.u64(..), None))),
                _ => String::new(),
            };
            if let Some(pair) = assemble([before, after], &shared, random) {
                return pair;
            }
        }
    }

    fn constraint(&self, depth: u32, expansion: &mut Expansion) -> String {
        let (marker, context) = match expansion.random.u8(..16) {
            0 => ("root", "@"),
            1 => ("positive", "@"),
            2 => ("positive", "(b# \\/ @)"),
            3 => ("positive", "(x# < y# -> @)"),
            _ => ("", "@"),
        };
        context.replace('@', &self.fill('B', marker, depth, expansion))
    }

    fn expand(&self, kind: char, depth: u32, expansion: &mut Expansion) -> String {
        expansion.count += 1;
        // Each subtree has draws of its own, so that replacing one leaves the others alone.
        let seed = expansion.random.u64(..) ^ u64::from(expansion.edited == Some(expansion.count));
        let outer = std::mem::replace(&mut expansion.random, Rng::with_seed(seed));
        let marker = if depth == 0 || expansion.random.u8(..4) == 0 { "leaf" } else { "" };
        let text = self.fill(kind, marker, depth, expansion);
        expansion.random = outer;
        text
    }

    fn fill(&self, kind: char, marker: &str, depth: u32, expansion: &mut Expansion) -> String {
        let forms: Vec<_> = self.forms.iter().filter(|form| (form.0, form.1) == (kind, marker)).collect();
        let (.., form) = forms[expansion.random.usize(..forms.len())];
        let part = |letter: char| match letter.is_ascii_uppercase() {
            true => self.expand(letter, depth.saturating_sub(1), expansion),
            false => letter.into(),
        };
        format!("({})", form.chars().map(part).collect::<String>())
    }
}

struct Expansion {
    random: Rng,
    count: u32,
    /// Which subtree is replaced, in the order of expansion.
    edited: Option<u32>,
}

impl Expansion {
    fn new(seed: u64, edited: Option<u32>) -> Expansion {
        Expansion { random: Rng::with_seed(seed), count: 0, edited }
    }
}

fn mentions(text: &str, name: &str) -> bool {
    text.match_indices(name)
        .any(|(at, _)| !text[..at].ends_with(|letter: char| letter.is_alphanumeric() || letter == '_'))
}

/// None if the sides are the same text, or have no variables or too many.
fn assemble(constraints: [String; 2], shared: &str, random: &mut Rng) -> Option<Pair> {
    let used = constraints.concat() + shared;
    let (mut declarations, mut terms, mut assignments) = (String::new(), Vec::new(), 1);
    for (_, declaration, size, value) in VARIABLES.into_iter().filter(|variable| mentions(&used, variable.0))
    {
        declarations += declaration;
        terms.push(format!("{assignments} * ({value})"));
        assignments *= size;
    }
    for (names, definition) in DEFINITIONS.into_iter().rev() {
        if names.iter().any(|name| mentions(&used, name) || mentions(&declarations, name)) {
            declarations.insert_str(0, definition);
        }
    }
    // The deprecated forms for one type are in no other file.
    let words = used.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    for name in words.filter(|word| word.ends_with("_int") || word.ends_with("_bool")) {
        declarations.insert_str(0, &format!("include \"{name}.mzn\"; "));
    }
    ((2..=MOST_ASSIGNMENTS).contains(&assignments) && constraints[0] != constraints[1]).then_some(())?;
    let [before, after] = constraints.map(|constraint| {
        let declarations = declarations.replace('K', if random.u8(..4) == 0 { "3" } else { "2" });
        format!("include \"globals.mzn\"; {declarations} {shared} constraint {constraint};")
    });
    Some(Pair { before, after, code: terms.join(" + ") })
}
