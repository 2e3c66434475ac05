//! The variable and value choices of search annotations.

use pumpkin_core::branching::SelectionContext;
use pumpkin_core::predicates::Predicate;

use crate::solve::interval::divide_down;
use crate::solve::pumpkin::view::{State, View};

/// A wider domain is halved, which meets its values in the same order as trying each, and refutes them faster.
const WIDEST_TRIED_BY_VALUE: i128 = 1024;
/// The holes of a wider domain are not counted.
const WIDEST_COUNTED: i64 = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum VariableChoice {
    InputOrder,
    FirstFail,
    AntiFirstFail,
    Smallest,
    Largest,
    MaxRegret,
    /// The smallest domain for the number of conflicts that the variable took part in.
    Weighted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueChoice {
    Min,
    Max,
    Split,
    ReverseSplit,
    Middle,
    Median,
    Random,
    ExcludeMin,
    ExcludeMax,
    /// The least, unless the domain is wide: then the nearest to 0.
    Modest,
}

#[derive(Debug)]
pub struct Phase {
    pub variables: Vec<View>,
    variable_choice: VariableChoice,
    value_choice: ValueChoice,
}

impl Phase {
    pub fn in_order(variables: Vec<View>, value_choice: ValueChoice) -> Phase {
        Phase { variables, variable_choice: VariableChoice::InputOrder, value_choice }
    }

    /// A choice is only advice, so one that is not known becomes the plainest.
    pub fn annotated(variables: Vec<View>, variable_choice: &str, value_choice: &str) -> Phase {
        let variable_choice = match variable_choice {
            "first_fail" | "most_constrained" => VariableChoice::FirstFail,
            "anti_first_fail" => VariableChoice::AntiFirstFail,
            "smallest" => VariableChoice::Smallest,
            "largest" => VariableChoice::Largest,
            "max_regret" => VariableChoice::MaxRegret,
            "dom_w_deg" | "occurrence" | "impact" => VariableChoice::Weighted,
            _ => VariableChoice::InputOrder,
        };
        let value_choice = match value_choice {
            "indomain_max" => ValueChoice::Max,
            "indomain_split" | "indomain_interval" => ValueChoice::Split,
            "indomain_reverse_split" => ValueChoice::ReverseSplit,
            "indomain_middle" => ValueChoice::Middle,
            "indomain_median" | "outdomain_median" => ValueChoice::Median,
            "indomain_random" | "indomain_split_random" | "outdomain_random" => ValueChoice::Random,
            "outdomain_min" => ValueChoice::ExcludeMin,
            "outdomain_max" => ValueChoice::ExcludeMax,
            _ => ValueChoice::Min,
        };
        Phase { variables, variable_choice, value_choice }
    }

    /// The variable at `first_open` is not fixed. `conflicts` is by Pumpkin's variable.
    pub fn choose_variable(&self, first_open: usize, conflicts: &[u32], context: &SelectionContext) -> View {
        let first = self.variables[first_open];
        if self.variable_choice == VariableChoice::InputOrder {
            return first;
        }
        let open = self.variables[first_open..].iter().filter(|view| view.fixed(context).is_none());
        let rank = |&view: &View| match self.variable_choice {
            VariableChoice::InputOrder | VariableChoice::FirstFail => size(view, context),
            VariableChoice::AntiFirstFail => -size(view, context),
            VariableChoice::Smallest => view.low(context),
            VariableChoice::Largest => -view.high(context),
            VariableChoice::MaxRegret => view.low(context) - values(view, context).nth(1).unwrap_or(0),
            VariableChoice::Weighted => {
                (size(view, context) << 32) / (1 + i128::from(conflicts[view.domain.id() as usize]))
            }
        };
        open.copied().min_by_key(rank).unwrap_or(first)
    }

    /// The view is not fixed, and the predicate is undecided.
    pub fn choose_value(&self, view: View, context: &mut SelectionContext) -> Predicate {
        let (low, high) = (view.low(context), view.high(context));
        let middle = divide_down(low + high, 2);
        let is_wide = (high - low) / view.scale.abs() > WIDEST_TRIED_BY_VALUE;
        let nth = |context: &SelectionContext, at| view.equals(values(view, context).nth(at).unwrap_or(low));
        match self.value_choice {
            ValueChoice::Modest if is_wide && low < 0 && high >= 0 => view.at_least(0),
            ValueChoice::Modest if is_wide && high < 0 => view.at_least(middle + 1),
            ValueChoice::ReverseSplit => view.at_least(middle + 1),
            ValueChoice::Max | ValueChoice::ExcludeMin if is_wide => view.at_least(middle + 1),
            ValueChoice::Split => view.at_most(middle),
            _ if is_wide => view.at_most(middle),
            ValueChoice::Min | ValueChoice::Modest => view.at_most(low),
            ValueChoice::Max => view.at_least(high),
            ValueChoice::ExcludeMin => view.at_least(low + 1),
            ValueChoice::ExcludeMax => view.at_most(high - 1),
            ValueChoice::Middle => view.equals(
                values(view, context).min_by_key(|value| (2 * value - low - high).abs()).unwrap_or(low),
            ),
            ValueChoice::Median => nth(context, (values(view, context).count() - 1) / 2),
            ValueChoice::Random => {
                let count = values(view, context).count();
                let at = context.random().generate_usize_in_range(0..count);
                nth(context, at)
            }
        }
    }
}

/// In ascending order.
fn values(view: View, context: &SelectionContext) -> impl Iterator<Item = i128> {
    let (low, high) = (i64::from(context.low(view.domain)), i64::from(context.high(view.domain)));
    (0..=high - low)
        .map(move |step| if view.scale > 0 { low + step } else { high - step } as i32)
        .filter(move |&raw| context.contains(view.domain, raw))
        .map(move |raw| view.value_at(raw))
}

fn size(view: View, context: &SelectionContext) -> i128 {
    let (low, high) = (context.low(view.domain), context.high(view.domain));
    let width = i64::from(high) - i64::from(low);
    if width > WIDEST_COUNTED {
        return i128::from(width) + 1;
    }
    2 + (low + 1..high).filter(|&raw| context.contains(view.domain, raw)).count() as i128
}
