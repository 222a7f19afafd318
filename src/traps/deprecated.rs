//! Calls of deprecated functions.

use super::Survey;
use crate::diagnostics::{Finding, TrapProblem};
use crate::syntax::Expr;

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let ast = survey.ast;
    let marker = ast.names.find("mzn_deprecated");
    survey.at_each_expr(|expr| {
        let Expr::Call { callee, .. } = ast[expr] else { return None };
        let (item, function) = survey.callee(expr)?;
        let is_marked = ast[function.annotations].iter().any(|&annotation| {
            matches!(ast[annotation], Expr::Call { callee, .. } if marker.is_some() && ast.identifier(callee) == marker)
        });
        // The built-in library says so in its doc comments: "Deprecated, use `g`: what it does".
        let doc = survey.program.built_in_declaration(item).map(|declaration| declaration.doc());
        let advice = doc.and_then(|doc| Some(doc.trim().strip_prefix("Deprecated, ")?.split(':').next()?.to_owned()));
        (is_marked || advice.is_some())
            .then(|| Finding::new(ast.span(callee), TrapProblem::DeprecatedFunction { advice }))
    })
}
