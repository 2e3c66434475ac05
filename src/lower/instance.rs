//! A model with its data, flattened, and the way back from a flat solution to the model's own names.

use rustc_hash::FxHashSet;

use super::flatten::{Flattener, Mapping};
use super::search::Search;
use crate::eval::{Globals, Limits, Machine, Outcome, Value};
use crate::flat::{self, Assigned, Flat};
use crate::int_set::IntSet;
use crate::model::Model;
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind, Goal, ItemKind, Symbol};
use crate::terms::{Argument, Operand, Terms, Var};
use crate::typing::Target;

/// What tells two solutions apart.
#[derive(Clone, Copy, Default)]
pub enum Projection<'a> {
    #[default]
    OutputVariables,
    /// What the output items print, if there are any.
    OutputItems,
    Onto(&'a [DeclId]),
}

#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    pub limits: Limits,
    pub globals: Globals,
    pub projection: Projection<'a>,
    /// Mark the output variables, for FlatZinc that is printed.
    pub names_outputs: bool,
    pub random_seed: u64,
}

pub struct Instance<'m> {
    pub machine: Machine<'m>,
    pub flat: Flat,
    mapping: Mapping,
    decisions: Vec<(DeclId, Value)>,
}

/// What a solution prints where the model does not say: the decisions with no definition, and what is
/// marked `output`. Marking anything `add_to_output` leaves only what is marked.
pub fn output_variables(model: &Model) -> Vec<DeclId> {
    let (ast, typing) = (&model.ast, &model.typing);
    let has = |decl: DeclId, name: &str| ast.find_annotation(&ast[decl].annotations, name).is_some();
    let globals =
        || ast.top_level_decls().filter(|&it| ast[it].kind == DeclKind::Global && !ast[it].span.in_library());
    let is_listed = globals().any(|it| has(it, "add_to_output"));
    let has_anonymous = |value: ExprId| match &ast[value].kind {
        ExprKind::Array(literal) if literal.indices.iter().all(|indices| indices.is_empty()) => {
            literal.elements.iter().any(|&it| matches!(ast[it].kind, ExprKind::Anonymous))
        }
        _ => false,
    };
    let is_free = |decl: DeclId| typing.of_decl(decl).has_var() && ast[decl].value.is_none_or(has_anonymous);
    globals()
        .filter(|&it| {
            has(it, "add_to_output")
                || has(it, "output")
                || (!is_listed && is_free(it) && !has(it, "no_output"))
        })
        .collect()
}

/// A JSON section does not count, since it is printed after the output variables and not in their place.
pub fn has_output_items(model: &Model) -> bool {
    let is_json = |section: ExprId| model.ast.head_name(section).is_some_and(|name| name == "json_section");
    model
        .ast
        .items
        .iter()
        .any(|item| matches!(item.kind, ItemKind::Output { section, .. } if !section.is_some_and(is_json)))
}

/// The decisions that the output items name, directly or through functions and `output_only` parameters.
fn printed_decisions(model: &Model) -> FxHashSet<DeclId> {
    let (ast, typing) = (&model.ast, &model.typing);
    let outputs = ast
        .items
        .iter()
        .filter_map(|item| if let ItemKind::Output { value, .. } = item.kind { Some(value) } else { None });
    let (mut pending, mut seen): (Vec<ExprId>, FxHashSet<Target>) = (outputs.collect(), FxHashSet::default());
    while let Some(expr) = pending.pop() {
        for target in ast.subtree(expr).map(|it| typing.target(it)).filter(|&it| seen.insert(it)) {
            match target {
                Target::Function(function) => pending.extend(ast[function].body),
                Target::Decl(decl) if !typing.of_decl(decl).has_var() => pending.extend(typing.value(decl)),
                _ => {}
            }
        }
    }
    seen.into_iter().filter_map(|it| if let Target::Decl(decl) = it { Some(decl) } else { None }).collect()
}

impl<'m> Instance<'m> {
    pub fn new(model: &'m Model, options: Options<'_>) -> Outcome<Instance<'m>> {
        let mut machine = Machine::new(model, Terms::default(), options.limits);
        machine.globals = options.globals;
        machine.set_seed(options.random_seed);
        machine.require_all()?;
        let aim = if machine.terms.has_failed { Aim::default() } else { Aim::new(&mut machine, options)? };
        let mut flattener = Flattener::new(&machine.terms);
        let shown: FxHashSet<DeclId> = match options.projection {
            Projection::Onto(decisions) => decisions.iter().copied().collect(),
            Projection::OutputItems if has_output_items(model) => printed_decisions(model),
            _ => output_variables(model).into_iter().collect(),
        };
        for (decl, value) in &aim.decisions {
            let variables = flattener.decision(value);
            flattener.flat.projection.extend(variables.into_iter().filter(|_| shown.contains(decl)));
        }
        for (_, value) in &machine.local_outputs {
            let variables = flattener.decision(value);
            let is_shown = !matches!(options.projection, Projection::Onto(_));
            flattener.flat.projection.extend(variables.into_iter().filter(|_| is_shown));
        }
        flattener.flat.projection.sort_unstable();
        flattener.flat.projection.dedup();
        flattener.flat.goal = match (model.ast.goal(), aim.objective.map(|it| flattener.variable(it))) {
            (Goal::Minimize(_), Some(objective)) => flat::Goal::Minimize(objective),
            (Goal::Maximize(_), Some(objective)) => flat::Goal::Maximize(objective),
            _ => flat::Goal::Satisfy,
        };
        aim.search.write(&mut flattener);
        for (name, index_sets, values) in aim.outputs {
            let values = values.iter().map(|it| flattener.argument(it)).collect();
            flattener.flat.outputs.push(flat::Output { name, index_sets, values });
        }
        let (flat, mapping) = flattener.finish(options.limits).map_err(|stop| machine.blame_growth(stop))?;
        Ok(Instance { machine, flat, mapping, decisions: aim.decisions })
    }

    /// The value that a top-level decision has in a solution.
    pub fn resolve(&self, value: &Value, solution: &[Assigned]) -> Value {
        self.mapping.resolve(&self.machine.terms, value, solution)
    }

    /// The model evaluated with every decision as the solution has it. What is left of its terms says
    /// whether the constraints hold.
    pub fn replay(&self, solution: &[Assigned], tolerance: f64, limits: Limits) -> Outcome<Machine<'m>> {
        let mut machine = self.machine.with_same_data(limits);
        let resolved = |(decl, value): &(DeclId, Value)| (*decl, self.resolve(value, solution));
        (machine.given, machine.has_solution) = (self.decisions.iter().map(resolved).collect(), true);
        machine.local_outputs = self.machine.local_outputs.iter().map(resolved).collect();
        machine.float_tolerance = tolerance;
        machine.require_all().map(|()| machine)
    }

    /// Like `replay`, for a model that asks what its decisions could be: they stay open until the end.
    pub fn replay_late(&self, solution: &[Assigned], limits: Limits) -> Outcome<Machine<'m>> {
        let mut machine = self.machine.with_same_data(limits);
        machine.require_all()?;
        for (decl, value) in &self.decisions {
            let (open, given) = (machine.global(*decl)?, self.resolve(value, solution));
            let agrees = machine.equal(&open, &given)?;
            machine.terms.require(agrees);
            machine.given.insert(*decl, given);
        }
        machine.has_solution = true;
        machine.local_outputs =
            self.machine.local_outputs.iter().map(|it| (it.0, self.resolve(&it.1, solution))).collect();
        Ok(machine)
    }
}

/// What is wanted of the terms, beyond their holding.
#[derive(Default)]
struct Aim {
    decisions: Vec<(DeclId, Value)>,
    objective: Option<Var>,
    search: Search,
    outputs: Vec<NamedOutput>,
}

/// A name, index sets and values.
type NamedOutput = (String, Vec<(i64, i64)>, Vec<Argument>);

impl Aim {
    fn new(machine: &mut Machine<'_>, options: Options<'_>) -> Outcome<Aim> {
        let (model, mut aim) = (machine.model, Aim::default());
        let (ast, typing) = (&model.ast, &model.typing);
        for decl in ast
            .top_level_decls()
            .filter(|&it| ast[it].kind == DeclKind::Global && typing.of_decl(it).has_var())
        {
            aim.decisions.push((decl, machine.global(decl)?));
        }
        aim.objective = match machine.objective() {
            Ok(objective) => objective.map(|it| variable_for(machine, &it)).transpose()?,
            Err(stop) if stop.is_undefined() => {
                (machine.terms.has_failed, machine.first_failure) = (true, Some(stop));
                None
            }
            Err(stop) => return Err(stop),
        };
        for item in &ast.items {
            let ItemKind::Solve { annotations, .. } = &item.kind else { continue };
            for &annotation in annotations {
                match machine.value_of(annotation) {
                    Ok(value) => aim.search.add(machine, &value),
                    Err(stop) if stop.is_limit() => return Err(stop),
                    // Search only guides the solver, so a part that we cannot follow is left out.
                    Err(_) => {}
                }
            }
        }
        let declared = ast.top_level_decls().filter(|_| options.names_outputs);
        let mut taken: FxHashSet<String> = declared.map(|it| ast[it].name.to_string()).collect();
        for decl in output_variables(model)
            .into_iter()
            .filter(|&it| options.names_outputs && typing.of_decl(it).has_var())
        {
            let value = machine.global(decl)?;
            add_outputs(machine, ast[decl].name.to_string(), &value, &mut taken, &mut aim.outputs)?;
        }
        Ok(aim)
    }
}

fn variable_for(machine: &mut Machine<'_>, objective: &Value) -> Outcome<Var> {
    Ok(match machine.solver_argument(objective, Symbol::new("solve"))? {
        Argument::Int(Operand::Var(var)) | Argument::FloatVar(var) => var,
        // Any solution is optimal.
        _ => machine.terms.free_integer(IntSet::range(0, 0)),
    })
}

/// FlatZinc has no optional values, tuples or sets of ours, so those are printed by their parts.
fn add_outputs(
    machine: &mut Machine<'_>,
    name: String,
    value: &Value,
    taken: &mut FxHashSet<String>,
    outputs: &mut Vec<NamedOutput>,
) -> Outcome<()> {
    let is_plain = |it: &Value| {
        !it.is_optional()
            && !it.is_set()
            && !matches!(it, Value::Array(_) | Value::Fields(_) | Value::String(_) | Value::Annotation(_))
    };
    let mut plain = |values: &[Value]| {
        values
            .iter()
            .map(|it| machine.solver_argument(it, Symbol::new("output")))
            .collect::<Outcome<Vec<_>>>()
    };
    let parts: Vec<(String, Value)> = match value {
        _ if is_plain(value) => {
            return plain(std::slice::from_ref(value)).map(|values| outputs.push((name, Vec::new(), values)));
        }
        Value::Array(array) if array.elements.iter().all(is_plain) => {
            return plain(&array.elements)
                .map(|values| outputs.push((name, array.dimensions.clone(), values)));
        }
        Value::Array(array) => {
            array.elements.iter().zip(1..).map(|(it, at)| (format!("{at}"), it.clone())).collect()
        }
        Value::Fields(fields) => {
            fields.iter().zip(1..).map(|(it, at)| (format!("{at}"), it.clone())).collect()
        }
        Value::Optional(parts) => vec![("occurs".into(), parts.0.into()), ("value".into(), parts.1.clone())],
        Value::VarSet(members) => {
            members.iter().map(|it| (format!("has_{}", it.0).replace('-', "minus_"), it.1.into())).collect()
        }
        _ => Vec::new(),
    };
    parts.into_iter().try_for_each(|(part, value)| {
        let mut name = format!("{name}_{part}");
        while !taken.insert(name.clone()) {
            name.push('_');
        }
        add_outputs(machine, name, &value, taken, outputs)
    })
}
