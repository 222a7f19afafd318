//! Operators that are used as in mathematics or in another language.

use super::rewrite;
use crate::check::calls::CallSite;
use crate::check::explain::Explainer;
use crate::diagnostics::{Hint, Idiom};
use crate::source::{Span, TextEdit};
use crate::syntax::{Expr, ExprId};
use crate::types::{Kind, Ty};

impl Explainer<'_> {
    /// The operator, or the operand, that makes sense of a failed operation.
    pub(in crate::check) fn foreign_operation(&self, site: &CallSite) -> Option<Hint> {
        if !site.is_operation() {
            return None;
        }
        let operator = &self.ast.names[site.name];
        if matches!(operator, "not" | "/\\" | "\\/" | "->" | "<-" | "<->" | "xor")
            && let Some(hint) = self.switches_as_conditions(site.values)
        {
            return Some(hint);
        }
        if let &[bound] = site.values
            && self.type_of(bound) == Ty::FLOAT
        {
            return self.open_float_range(site.expr, operator);
        }
        let &[left, right] = site.values else { return None };
        let types = self.types;
        let operands = [self.type_of(left), self.type_of(right)];
        let is_set = |ty: Ty| matches!(types.kind(ty), Kind::Set(_));
        let are_sets = operands.into_iter().all(is_set) && types.join_all(&operands).is_ok();
        let is_choice = (self.is_range(right) || matches!(self.ast[right], Expr::Set(_)))
            && types.element(operands[1]) == Some(operands[0].base());
        let renamed = |replacement| Some(Hint::Foreign { span: self.name_span(site), replacement });
        match operator {
            "+" | "\\/" if are_sets => renamed("union"),
            "-" if are_sets => renamed("diff"),
            "/\\" if are_sets => renamed("intersect"),
            "in" if are_sets => {
                rewrite(Idiom::SetAsMember, [self.name_span(site).replace("subset")])
            }
            "in" => {
                self.bare_range(right).or_else(|| self.for_each_element(site.expr, left, right))
            }
            "<" | "<=" | ">" | ">=" if self.source(right) == "0" => {
                self.for_each_element(site.expr, left, right)
            }
            "+" if operands == [types.list(Ty::STRING); 2] => renamed("++"),
            "+" if operands[0] == Ty::STRING => self.shown_operand(self.name_span(site), right),
            "+" if operands[1] == Ty::STRING => self.shown_operand(self.name_span(site), left),
            "++" if operands.contains(&Ty::STRING) && self.is_in_element(site.expr) => {
                self.flattened_text(site.values)
            }
            "*" => self.scalar_product(site.expr, left, right),
            ".." if self.source(left) == "1" && is_set(operands[1]) => {
                self.ast.identifier(right)?;
                rewrite(Idiom::SetForSize, [self.span(site.expr).replace(self.source(right))])
            }
            "=" if is_choice => rewrite(
                Idiom::EqualToSet,
                [self.name_span(site).replace(self.spaced(self.name_span(site), "in"))],
            ),
            "=" | "!=" => self
                .respelt_literals(right, operands[0])
                .or_else(|| self.respelt_literals(left, operands[1])),
            _ => None,
        }
    }

    /// `0.0..infinity` for `0.0..`, since only a range of an enum or of ints may have an open end.
    fn open_float_range(&self, range: ExprId, operator: &str) -> Option<Hint> {
        let edit = match operator {
            "..o" => self.span(range).append("infinity"),
            "o.." => self.span(range).prepend("-infinity"),
            _ => return None,
        };
        rewrite(Idiom::OpenFloatRange, [edit])
    }

    /// Whether the chain of operations that `operation` belongs to is an element of a list.
    fn is_in_element(&self, operation: ExprId) -> bool {
        let mut outer = self.ancestors(operation).map(|outer| &self.ast[outer]);
        let holder = outer.find(|kind| !matches!(kind, Expr::Binary { .. }));
        matches!(holder, Some(Expr::Array(_) | Expr::Comprehension(_)))
    }

    /// `word`, with spaces where it would run into the neighbours of `span`.
    fn spaced(&self, span: Span, word: &str) -> String {
        let text = self.program.sources[span.file].text();
        let gap = |is_there: bool| if is_there { "" } else { " " };
        let leading = gap(text[..span.start as usize].ends_with(char::is_whitespace));
        let trailing = gap(text[span.end as usize..].starts_with(char::is_whitespace));
        format!("{leading}{word}{trailing}")
    }

    /// `"a" ++ show(x)` for `"a" + x`.
    fn shown_operand(&self, plus: Span, operand: ExprId) -> Option<Hint> {
        let ty = self.types.scalar(self.type_of(operand));
        if matches!(ty.base(), Ty::STRING | Ty::BOTTOM) {
            return None;
        }
        let mut edits = Vec::from(self.span(operand).wrap("show(", ")"));
        edits.push(plus.replace("++"));
        edits.sort_unstable();
        rewrite(Idiom::NumberInText, edits)
    }

    /// `(x > 0)` for each `x` among `conditions` that is declared over `0..1`, if the rest are in order.
    pub(super) fn switches_as_conditions(&self, conditions: &[ExprId]) -> Option<Hint> {
        let mut edits: Vec<TextEdit> = Vec::new();
        for &condition in conditions {
            if self.is_switch(condition) {
                edits.extend(self.span(condition).wrap("(", " > 0)"));
            } else if self.type_of(condition).base() != Ty::BOOL {
                return None;
            }
        }
        rewrite(Idiom::SwitchForCondition, Some(edits).filter(|edits| !edits.is_empty())?)
    }

    fn is_switch(&self, value: ExprId) -> bool {
        let name = match self.ast[value] {
            Expr::Index { array, .. } => array,
            _ => value,
        };
        self.type_of(value).base() == Ty::INT
            && self.global_declaration(name).is_some_and(|declaration| {
                let scalar = self.ast[self.element_type(declaration.ty)].span;
                let written = self.program.sources.text(scalar).replace(' ', "");
                matches!(written.trim_start_matches("var"), "0..1" | "{0,1}")
            })
    }

    /// `forall(i in xs)(i >= 0)` for the whole constraint `xs >= 0`.
    fn for_each_element(&self, comparison: ExprId, array: ExprId, bound: ExprId) -> Option<Hint> {
        let types = self.types;
        let Kind::Array { element, .. } = *types.kind(self.type_of(array)) else { return None };
        let limit = self.type_of(bound);
        types.join(element, types.element(limit).unwrap_or(limit))?;
        self.ast.identifier(array)?;
        let span = self.span(comparison);
        let is_whole = self.enclosing(comparison).is_none() && span.start == self.span(array).start;
        let name = self.unused_names().next().filter(|_| is_whole && element.is_var())?;
        let opening = format!("forall({name} in {})({name}", self.source(array));
        rewrite(Idiom::WholeArrayCompared, [self.span(array).replace(opening), span.append(")")])
    }

    /// `sum([a[i] * b[i] | i in index_set(a)])` for `sum(a * b)`.
    fn scalar_product(&self, product: ExprId, left: ExprId, right: ExprId) -> Option<Hint> {
        let index_of = |list: ExprId| match *self.types.kind(self.type_of(list)) {
            Kind::Array { index, .. } if self.types.is_enumerable(index) => {
                self.ast.identifier(list).map(|_| index)
            }
            _ => None,
        };
        if index_of(left)? != index_of(right)? || !self.is_argument_of(product, "sum") {
            return None;
        }
        let [first, second] = [left, right].map(|list| self.source(list));
        let name = self.unused_names().next()?;
        let terms = format!("[{first}[{name}] * {second}[{name}] | {name} in index_set({first})]");
        rewrite(Idiom::ArrayArithmetic, [self.span(product).replace(terms)])
    }
}
