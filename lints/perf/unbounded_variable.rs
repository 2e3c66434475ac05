use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::DeclKind;

const RULE: &str = "perf/unbounded-variable";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for decl in ast.decl_ids().filter(|&it| matches!(ast[it].kind, DeclKind::Global | DeclKind::Local)) {
        if ast.is_plain_number(decl)
            && facts.typing.of_decl(decl).has_var()
            && facts.typing.value(decl).is_none()
            && facts.equations(decl).next().is_none()
        {
            let message = format!("`{}` has no domain, and nothing defines it", ast[decl].name);
            out.push(
                Finding::note(RULE, ast[decl].name_span, message)
                    .help("declare it with the tightest bounds that are known to hold"),
            );
        }
    }
}
