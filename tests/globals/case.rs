//! A case as a model, and its solutions by brute force.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

pub const ABSENT: i64 = 99;

/// One assignment. A Boolean is 0 or 1, and a set has the bit of each member.
#[derive(Clone, Default)]
pub struct Values {
    pub x: Vec<i64>,
    pub y: Vec<i64>,
    pub z: Vec<i64>,
    pub m: i64,
    pub n: i64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Plain,
    Negated,
    /// The output item calls the global on each assignment, and prints whether it holds.
    Evaluated,
}

pub type Meaning = fn(&Values) -> bool;

pub struct Case {
    variables: Vec<Variable>,
    call: String,
    meaning: Meaning,
}

#[derive(Default)]
pub struct Cases(pub Vec<Case>);

impl Cases {
    /// `variables` is like `x[0..2] opt 1..3, n bool`. Each of `calls`, which `;` separates, is a case, and
    /// so is each choice of a name in one that starts like `a|b(`.
    pub fn add(&mut self, variables: &'static str, calls: &str, meaning: Meaning) {
        for call in calls.split(';').map(str::trim) {
            let (names, rest) = call.split_at(call.find('(').unwrap());
            for name in names.split('|') {
                let variables = variables.split(", ").map(Variable::read).collect();
                self.0.push(Case { variables, call: format!("{}{rest}", name.trim()), meaning });
            }
        }
    }
}

impl Case {
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.call.split(|it: char| !it.is_alphanumeric() && it != '_')
    }

    /// Floats cannot be enumerated.
    pub fn forms(&self) -> &'static [Form] {
        if self.call.contains("float") { &[Form::Evaluated] } else { &[Form::Plain, Form::Negated] }
    }

    pub fn model(&self, form: Form) -> String {
        let declarations: String = self.variables.iter().map(Variable::declaration).collect();
        let mut printed: Vec<String> = self.variables.iter().map(Variable::printed).collect();
        let constraint = match form {
            Form::Plain => format!("constraint {};\n", self.call),
            Form::Negated => format!("constraint not ({});\n", self.call),
            Form::Evaluated => {
                printed.push(format!("[bool2int(fix({}))]", self.call));
                String::new()
            }
        };
        format!("{declarations}{constraint}output [show({})];\n", printed.join(" ++ "))
    }

    pub fn solutions(&self, form: Form) -> BTreeSet<Vec<i64>> {
        let mut rows = vec![Vec::new()];
        for variable in self.variables.iter().flat_map(|it| vec![it; it.length()]) {
            let extend = |row: &Vec<i64>| -> Vec<Vec<i64>> {
                variable.domain().into_iter().map(|value| [row, &[value][..]].concat()).collect()
            };
            rows = rows.iter().flat_map(extend).collect();
        }
        let judge = |mut row: Vec<i64>| {
            let holds = (self.meaning)(&self.values(&row));
            row.extend((form == Form::Evaluated).then_some(i64::from(holds)));
            (form == Form::Evaluated || holds == (form == Form::Plain)).then_some(row)
        };
        rows.into_iter().filter_map(judge).collect()
    }

    fn values(&self, mut row: &[i64]) -> Values {
        let mut values = Values::default();
        for variable in &self.variables {
            let own = row.split_off(..variable.length()).unwrap().to_vec();
            match variable.name {
                "x" => values.x = own,
                "y" => values.y = own,
                "z" => values.z = own,
                "m" => values.m = own[0],
                _ => values.n = own[0],
            }
        }
        values
    }
}

struct Variable {
    name: &'static str,
    indices: Option<&'static str>,
    /// As MiniZinc writes it after `var`.
    element: &'static str,
}

fn range(text: &str) -> RangeInclusive<i64> {
    let (low, high) = text.split_once("..").unwrap();
    low.parse().unwrap()..=high.parse().unwrap()
}

impl Variable {
    fn read(text: &'static str) -> Variable {
        let (head, element) = text.split_once(' ').unwrap();
        let (name, indices) = head.split_at(1);
        Variable { name, indices: indices.strip_prefix('[').map(|it| it.trim_end_matches(']')), element }
    }

    fn length(&self) -> usize {
        self.indices.map_or(1, |it| it.split(',').map(|side| range(side).count()).product())
    }

    fn domain(&self) -> Vec<i64> {
        let plain = |text| if text == "bool" { 0..=1 } else { range(text) };
        if let Some(rest) = self.element.strip_prefix("opt ") {
            plain(rest).chain([ABSENT]).collect()
        } else if let Some(members) = self.element.strip_prefix("set of ").map(range) {
            (0..1 << members.clone().count()).map(|bits| bits << members.start()).collect()
        } else {
            plain(self.element).collect()
        }
    }

    fn declaration(&self) -> String {
        let array = self.indices.map_or(String::new(), |it| format!("array[{it}] of "));
        format!("{array}var {}: {};\n", self.element, self.name)
    }

    fn printed(&self) -> String {
        let number = match self.element.split(' ').next() {
            Some("set") => "sum(i in fix(e))(pow(2, i))".to_owned(),
            Some("opt") => format!("if occurs(fix(e)) then 0 + deopt(fix(e)) else {ABSENT} endif"),
            _ => "0 + fix(e)".to_owned(),
        };
        let all = if self.indices.is_some() { self.name.to_owned() } else { format!("[{}]", self.name) };
        format!("[{number} | e in {all}]")
    }
}

pub fn present(xs: &[i64]) -> Vec<i64> {
    xs.iter().copied().filter(|&it| it != ABSENT).collect()
}

pub fn count(xs: &[i64], value: i64) -> i64 {
    xs.iter().filter(|&&it| it == value).count() as i64
}

pub fn has(set: i64, member: i64) -> bool {
    (0..63).contains(&member) && set >> member & 1 == 1
}

pub fn members(set: i64) -> Vec<i64> {
    (0..63).filter(|&it| has(set, it)).collect()
}

/// The element at `index` of an array whose indices start at `first`.
pub fn at(xs: &[i64], first: i64, index: i64) -> Option<i64> {
    xs.get(usize::try_from(index - first).ok()?).copied()
}

/// Whether `holds` for each two positions below `length`, the lesser first.
pub fn pairs(length: usize, holds: impl Fn(usize, usize) -> bool) -> bool {
    (0..length).all(|j| (0..j).all(|i| holds(i, j)))
}

pub fn distinct(xs: &[i64]) -> bool {
    pairs(xs.len(), |i, j| xs[i] != xs[j])
}
