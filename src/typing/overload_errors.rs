//! What to say about a call that fits no overload, or more than one.

use super::calls::{Candidate, Use};
use super::checker::{Checker, NEEDS_FIXED};
use super::coercion::fits;
use super::functions::Signature;
use super::instantiation::Clash;
use super::{Target, Type};
use crate::finding::Finding;
use crate::library;
use crate::syntax::{ExprId, ExprKind, Named, UnaryOp};

const NO_OVERLOAD: &str = "type/no-overload";
const MIXED_ENUMS: &str = "type/mixed-enums";
const AMBIGUOUS_CALL: &str = "type/ambiguous-call";

impl Checker<'_> {
    pub fn no_overload(&mut self, usage: &Use<'_>) {
        let name = usage.name;
        let is_operator = !matches!(self.ast[usage.expr].kind, ExprKind::Call(_));
        let is_excused = self.ast.unread_names.contains(&name)
            || self.reported_names.contains(&name)
            || (!is_operator && self.setting.lacks_a_file);
        if is_excused {
            return;
        }
        for hidden in library::named(name.as_str()).filter(|it| it.takes(usage.count()) && !it.is_removed()) {
            let signature = self.signature(Target::Library(hidden), usage.name_span);
            if signature.is_some_and(|it| self.price(usage, &it, &Type::clone).is_some()) {
                return self.missing_include(hidden, usage.name_span, format!("this overload of `{name}`"));
            }
        }
        let without_opt = self.best(usage, &|ty| ty.with_opt(false));
        if let Some(plain) = without_opt.first()
            && let Some((argument, _)) = self.first_misfit(usage, &plain.signature)
        {
            let message =
                format!("`{name}` does not accept optional values, and this is `{}`", self.out.of(argument));
            let finding = Finding::error(NO_OVERLOAD, self.ast[argument].span, message);
            return self.option_errors.push((argument, self.offer_projection(finding, usage, plain)));
        }
        let when_fixed = self.best(usage, &|ty| ty.with_var(false));
        if let Some((argument, wanted)) =
            when_fixed.first().and_then(|it| self.first_misfit(usage, &it.signature))
        {
            let message = format!(
                "`{name}` needs a fixed `{}` here, but this depends on a decision variable",
                wanted.with_var(false)
            );
            let finding = Finding::error(NEEDS_FIXED, self.ast[argument].span, message);
            return self.report(self.label_decision(finding, argument));
        }
        let finding = if is_operator {
            let types: Vec<String> =
                usage.arguments.iter().map(|&it| format!("`{}`", self.out.of(it))).collect();
            let message = format!("`{name}` cannot take {}", types.join(" and "));
            let finding = Finding::error(NO_OVERLOAD, usage.name_span, message);
            match self.ast[usage.expr].kind {
                ExprKind::Unary(UnaryOp::Not, _) => finding
                    .help("`not` needs a Boolean, and binds tightly: write `not (a = b)` for `not a = b`"),
                ExprKind::Binary(op, left, right) if op.is_logical() => {
                    self.suggest_comparison(self.suggest_comparison(finding, right), left)
                }
                _ => finding,
            }
        } else {
            self.nearest_overload(usage)
        };
        self.report(finding);
    }

    fn misfits(&self, usage: &Use<'_>, signature: &Signature) -> Option<Vec<(ExprId, Type)>> {
        let pairs = usage.pair(signature)?.into_iter();
        Some(
            pairs
                .filter(|(argument, it)| !fits(self.out.of(*argument), &it.ty))
                .map(|(argument, it)| (argument, it.ty.clone()))
                .collect(),
        )
    }

    fn first_misfit(&self, usage: &Use<'_>, signature: &Signature) -> Option<(ExprId, Type)> {
        self.misfits(usage, signature)?.into_iter().next()
    }

    /// Blames the first argument that does not fit the overload that most of them fit.
    fn nearest_overload(&mut self, usage: &Use<'_>) -> Finding {
        let name = usage.name;
        let candidates = self.candidates(usage);
        let scored = candidates.iter().filter_map(|it| Some((self.misfits(usage, &it.signature)?, it)));
        let Some((misfits, nearest)) = scored.min_by_key(|it| it.0.len()).filter(|it| !it.0.is_empty())
        else {
            return self.wrong_arguments(usage, &candidates);
        };
        let (argument, wanted) = &misfits[0];
        if let Some(finding) = self.wrong_field(NO_OVERLOAD, *argument, self.out.of(*argument), wanted) {
            return self.label_declaration(finding, nearest, "declared here");
        }
        let message = format!("`{name}` does not accept `{}` here", self.out.of(*argument));
        let finding = Finding::error(NO_OVERLOAD, self.ast[*argument].span, message)
            .label(self.ast[*argument].span, format!("expected `{wanted}`"))
            .help(format!("the closest signature is `{name}({})`", nearest.signature.listed_parameters()));
        self.label_declaration(finding, nearest, "declared here")
    }

    fn wrong_arguments(&mut self, usage: &Use<'_>, candidates: &[Candidate]) -> Finding {
        let name = usage.name;
        let is_known =
            |wanted| candidates.iter().any(|it| it.signature.parameters.iter().any(|it| it.name == wanted));
        if let Some(unknown) =
            usage.named.iter().find(|it| !is_known(it.name)).filter(|_| !candidates.is_empty())
        {
            return Finding::error(
                NO_OVERLOAD,
                unknown.name_span,
                format!("`{name}` has no parameter `{}`", unknown.name),
            );
        }
        let own = self.functions.get(&name).into_iter().flatten().map(|&it| Target::Function(it));
        let visible = library::named(name.as_str())
            .filter(|it| it.sort() == library::Sort::Function && it.is_visible(&self.setting.visibility));
        let distance = |target: &Target| {
            target.function(self.ast).map(|it| it.1.parameters.len().abs_diff(usage.count()))
        };
        let nearest = own.chain(visible.map(Target::Library)).min_by_key(distance);
        let what = match (usage.named, usage.count()) {
            ([], 1) => "1 argument".to_owned(),
            ([], count) => format!("{count} arguments"),
            _ => "these named arguments".to_owned(),
        };
        let finding = Finding::error(
            NO_OVERLOAD,
            self.ast[usage.expr].span,
            format!("`{name}` cannot be called with {what}"),
        );
        match nearest.and_then(|it| self.signature(it, usage.name_span)) {
            Some(signature) => {
                finding.help(format!("the closest signature is `{name}({})`", signature.listed_parameters()))
            }
            None => finding,
        }
    }

    fn label_declaration(&self, finding: Finding, candidate: &Candidate, message: &str) -> Finding {
        match candidate.target {
            Target::Function(function) => finding.label(self.ast[function].name_span, message),
            _ => finding,
        }
    }

    pub fn ambiguous(&mut self, usage: &Use<'_>, twins: [&Candidate; 2]) {
        let name = usage.name;
        let [first, second] = twins.map(|it| matches!(it.target, Target::Library(_)));
        let finding = if first != second {
            Finding::error(
                AMBIGUOUS_CALL,
                usage.name_span,
                format!("the library has a `{name}` with the same parameter types as the model's"),
            )
            .help("rename the model's function, or remove it")
        } else {
            Finding::error(
                AMBIGUOUS_CALL,
                usage.name_span,
                format!("two overloads of `{name}` match, and differ only in their parameters' names"),
            )
            .help(format!("name the arguments, as in `{name}({})`", twins[0].signature.listed_parameters()))
        };
        if first == second || self.reported_names.insert(name) {
            let finding = twins
                .iter()
                .fold(finding, |finding, twin| self.label_declaration(finding, twin, "this one matches"));
            self.report(finding);
        }
    }

    pub fn positional_only(&mut self, usage: &Use<'_>, named: &Named) {
        let message =
            format!("`{}` is built in or has no body, so its arguments cannot be named", usage.name);
        self.error(NO_OVERLOAD, named.name_span, message);
    }

    pub fn ambiguous_result(&mut self, usage: &Use<'_>, rivals: [&Candidate; 2]) {
        let [first, second] = rivals.map(|it| &it.signature.result);
        let message = format!("two overloads of `{}` match, and return `{first}` and `{second}`", usage.name);
        let finding = Finding::error(AMBIGUOUS_CALL, usage.name_span, message)
            .help("`<>`, `[]` and `{}` fit any type: declare the value with a type, and pass its name");
        self.report(
            rivals
                .iter()
                .fold(finding, |finding, it| self.label_declaration(finding, it, "this one matches")),
        );
    }

    pub fn clashing_arguments(&mut self, usage: &Use<'_>, arguments: [ExprId; 2], clash: &Clash) {
        let (name, span) = (usage.name, self.ast[usage.expr].span);
        let [a, b] = arguments.map(|it| self.out.of(it).with_var(false));
        let mut finding = if clash.is_of_enums() {
            let [a, b] = clash.types.each_ref().map(|it| it.with_var(false));
            Finding::error(
                MIXED_ENUMS,
                span,
                format!("`{name}` needs values of the same enum, but is given `{a}` and `{b}`"),
            )
        } else {
            Finding::error(NO_OVERLOAD, span, format!("`{name}` cannot take `{a}` with `{b}`"))
        };
        for (argument, ty) in arguments.into_iter().zip([a, b]) {
            finding = finding.label(self.ast[argument].span, format!("this is `{ty}`"));
        }
        self.report(finding);
    }
}
