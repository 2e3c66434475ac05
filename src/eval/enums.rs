//! Where an enum's members and constructors lie among its positions.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::machine::{Machine, Unit};
use super::sets::var_set;
use super::show::Style;
use super::stop::{Outcome, Reason, Stop, error};
use super::value::{Value, members};
use crate::int_set::IntSet;
use crate::syntax::{BinaryOp, Call, CallStyle, DeclId, DeclKind, ExprId, ExprKind, Symbol};
use crate::terms::Sum;
use crate::typing::{Scalar, Type};

#[derive(Default)]
pub(super) struct Layout {
    pub size: i64,
    /// Ascending by the position of their first member.
    cases: Vec<(i64, Case)>,
    by_definition: FxHashMap<ExprId, usize>,
}

pub(super) enum Case {
    Name(Symbol),
    /// With no name, it is anonymous.
    Constructor {
        name: Option<Symbol>,
        over: IntSet,
        inner: Type,
    },
}

impl Layout {
    /// The case that a member belongs to, and for a constructor its argument.
    pub fn case_of(&self, member: i64) -> Option<(&Case, i64)> {
        let (first, case) = self.cases[..self.cases.partition_point(|it| it.0 <= member)]
            .last()
            .filter(|_| member <= self.size)?;
        match case {
            Case::Name(_) => Some((case, 0)),
            Case::Constructor { over, .. } => Some((case, over.member_at((member - first) as u64)?)),
        }
    }

    fn add(&mut self, definition: ExprId, case: Case) {
        let count = if let Case::Constructor { over, .. } = &case { over.len() as i64 } else { 1 };
        self.by_definition.insert(definition, self.cases.len());
        self.cases.push((self.size + 1, case));
        self.size = self.size.saturating_add(count);
    }
}

impl Machine<'_> {
    pub(super) fn layout(&mut self, name: Symbol) -> Outcome<Rc<Layout>> {
        if let Some(layout) = self.layouts.get(&name) {
            return Ok(Rc::clone(layout));
        }
        if !self.open_layouts.insert(name) {
            return error(format!("`{name}` is defined in terms of itself"));
        }
        let layout = self.new_layout(name);
        self.open_layouts.remove(&name);
        Ok(Rc::clone(self.layouts.entry(name).or_insert(Rc::new(layout?))))
    }

    fn new_layout(&mut self, name: Symbol) -> Outcome<Layout> {
        let (ast, typing) = (&self.model.ast, &self.model.typing);
        let decl = ast.top_level_decls().find(|&it| ast[it].name == name && ast[it].kind == DeclKind::Enum);
        let Some(definition) = decl.and_then(|it| typing.value(it)) else {
            return Err(Stop::new(Reason::MissingData, format!("the enum `{name}` has no value")));
        };
        let mut layout = Layout::default();
        for case in ast.operands(definition, BinaryOp::Concat) {
            let ExprKind::Call(call) = &ast[case].kind else {
                ast.for_each_child(case, &mut |member| {
                    ast.head_name(member).into_iter().for_each(|it| layout.add(member, Case::Name(it)))
                });
                continue;
            };
            let argument = call.arguments[0];
            let value = self.scoped(|machine| {
                machine.unit = Unit::of(machine.model);
                machine.eval(argument).map_err(|stop| stop.hardened())
            })?;
            let over = match &value {
                Value::Set(set) if set.is_finite() => set.clone(),
                Value::Set(_) => return error("an enum cannot be infinite"),
                Value::Array(names) => IntSet::range(1, names.elements.len() as i64),
                count => IntSet::range(1, count.int()?),
            };
            let name =
                Some(call.name).filter(|it| !matches!(it.as_str(), "_" | "anon_enum" | "anon_enum_set"));
            layout.add(case, Case::Constructor { name, over, inner: typing.of(argument).member_type() });
        }
        Ok(layout)
    }

    /// An enum's members in order, as they are shown.
    pub fn member_names(&mut self, enumeration: Symbol) -> Outcome<Vec<String>> {
        let (positions, ty) = (IntSet::range(1, self.layout(enumeration)?.size), Scalar::Enum(enumeration));
        let name =
            |at: i64| self.step().and_then(|()| self.show(&Value::Int(at), &Type::scalar(ty), Style::Plain));
        members(&positions)?.map(name).collect()
    }

    /// The position of a member in whichever enum has it.
    pub(super) fn member_named(&mut self, name: &str) -> Option<i64> {
        let ast = &self.model.ast;
        ast.top_level_decls().filter(|&it| ast[it].kind == DeclKind::Enum).find_map(|enumeration| {
            let layout = self.layout(ast[enumeration].name).ok()?;
            layout
                .cases
                .iter()
                .find(|it| matches!(it.1, Case::Name(own) if own.as_str() == name))
                .map(|it| it.0)
        })
    }

    pub(super) fn enum_member(&mut self, enumeration: DeclId, case: ExprId) -> Outcome<Value> {
        let layout = self.layout(self.model.ast[enumeration].name)?;
        Ok(Value::Int(layout.cases[layout.by_definition[&case]].0))
    }

    pub(super) fn construct(&mut self, call: &Call, enumeration: DeclId, case: ExprId) -> Outcome<Value> {
        let layout = self.layout(self.model.ast[enumeration].name)?;
        let (first, Case::Constructor { over, .. }) = &layout.cases[layout.by_definition[&case]] else {
            return error("this is no constructor");
        };
        let positions = IntSet::range(*first, first + over.len() as i64 - 1);
        let is_inverse = call.style == CallStyle::Inverse || call.name.as_str().ends_with("⁻¹");
        let (from, to) = if is_inverse { (&positions, over) } else { (over, &positions) };
        match call.arguments.first() {
            Some(&argument) => self.eval(argument).and_then(|value| self.translate(&value, from, to)),
            None => Ok(Value::Set(to.clone())),
        }
    }

    /// Maps the nth member of one set to the nth of another.
    fn translate(&mut self, value: &Value, from: &IntSet, to: &IntSet) -> Outcome<Value> {
        const OUTSIDE: &str = "this is outside the range of its constructor";
        if let Value::Array(array) = value {
            return array.map(|element| self.translate(element, from, to));
        }
        if value.is_set() {
            let is_inside = self.set_operation(BinaryOp::Subset, value, &Value::Set(from.clone()))?.lit()?;
            self.demand(is_inside, OUTSIDE)?;
            let pairs = members(from)?
                .zip(to.iter())
                .map(|(old, new)| Ok((new, self.is_member(&Value::Int(old), value)?)));
            return Ok(var_set(pairs.collect::<Outcome<_>>()?));
        }
        self.lifted(value, |machine, value| {
            let sum = machine.sum(value)?;
            let sum = machine.confine(sum, from, OUTSIDE)?;
            if let Some(image) = sum.as_constant().and_then(|it| to.member_at(from.position_of(it)?)) {
                return Ok(Value::Int(image));
            }
            let (least, most) = from.bounds().unwrap_or_default();
            let offset: Sum = sum.plus(-1, &least.into())?;
            if let ([_], &[(first, _)]) = (from.ranges(), to.ranges()) {
                return Ok(offset.plus(1, &first.into())?.into());
            }
            let mut images = to.iter();
            let table: Vec<Value> = members(&IntSet::range(least, most))?
                .map(|old| Value::Int(if from.contains(old) { images.next().unwrap_or(0) } else { 0 }))
                .collect();
            machine.pick(&offset, &table)
        })
    }
}
