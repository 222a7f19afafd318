//! Values that can mean only one thing in their place, and need a call or a bracket to say it.

use super::literals::is_reshaper;
use super::rewrite;
use crate::check::expectation::Expected;
use crate::check::explain::Explainer;
use crate::diagnostics::{Hint, Idiom, Situation};
use crate::source::Span;
use crate::syntax::{Expr, ExprId};
use crate::types::{Kind, Ty};

impl Explainer<'_> {
    pub(super) fn converted(&self, value: ExprId, found: Ty, expected: &Expected) -> Option<Hint> {
        let types = self.types;
        let span = self.span(value);
        match (&expected.situation, types.kind(found), types.kind(expected.ty)) {
            (Situation::Constraint, Kind::Array { element, .. }, _)
                if element.base() == Ty::BOOL =>
            {
                rewrite(Idiom::ListOfConstraints, span.wrap("forall(", ")"))
            }
            // Members are numbered from 1, so `to_enum` would not mend an index of 0.
            (Situation::Index, Kind::Int, Kind::Enum(_)) if self.source(value) != "0" => {
                let call = format!("to_enum({}, ", self.spelling(expected.ty.base()));
                rewrite(Idiom::PositionForMember, span.wrap(&call, ")"))
            }
            (Situation::Output, &Kind::Array { element, .. }, _) if self.is_text_list(element) => {
                self.flattened_text(&self.element_expressions(value)?)
            }
            (_, &Kind::Array { element, .. }, Kind::Array { element: Ty::STRING, .. })
                if !types.is_array(element) && self.is_argument_of(value, "join") =>
            {
                self.shown_elements(value)
            }
            (_, Kind::Int, Kind::Set(_)) => self.sizes_as_ranges(value),
            (
                _,
                Kind::Bool | Kind::Int | Kind::Float | Kind::Enum(_),
                Kind::Array { element, .. },
            ) => {
                let caller = self.enclosing(value).and_then(|call| self.as_call(call));
                if found.is_var() && caller.is_some_and(|call| call.0.ends_with("_search")) {
                    return rewrite(Idiom::OneForList, span.wrap("[", "]"));
                }
                self.repeated(value).filter(|_| found == *element && !found.is_var())
            }
            _ => None,
        }
    }

    fn is_text_list(&self, ty: Ty) -> bool {
        self.types.is_array(ty) && self.types.element(ty) == Some(Ty::STRING)
    }

    fn element_expressions(&self, list: ExprId) -> Option<Vec<ExprId>> {
        match &self.ast[list] {
            Expr::Array(elements) => Some(self.ast[*elements].to_vec()),
            Expr::Comprehension(comprehension) => Some(vec![comprehension.body]),
            _ => None,
        }
    }

    /// One string for each of `parts`, where some of them are lists of strings.
    pub(in crate::check) fn flattened_text(&self, parts: &[ExprId]) -> Option<Hint> {
        let is_run = |&part: &ExprId| {
            self.ast.literal_type(part).is_some()
                && self.type_of(part) != Ty::STRING
                && self.source(part).contains(',')
        };
        if parts.iter().any(is_run)
            || !parts.iter().any(|&part| self.is_text_list(self.type_of(part)))
        {
            return None;
        }
        let edits =
            parts.iter().filter(|&&part| self.type_of(part) != Ty::STRING).flat_map(|&part| {
                let call = if self.is_text_list(self.type_of(part)) { "concat(" } else { "show(" };
                self.span(part).wrap(call, ")")
            });
        rewrite(Idiom::ListInText, edits.collect::<Vec<_>>())
    }

    fn shown_elements(&self, list: ExprId) -> Option<Hint> {
        let edits = match &self.ast[list] {
            Expr::Comprehension(comprehension) => self.span(comprehension.body).wrap("show(", ")"),
            _ => self
                .span(list)
                .wrap(&format!("[show({0}) | {0} in ", self.unused_names().next()?), "]"),
        };
        rewrite(Idiom::NumbersForText, edits)
    }

    /// `array2d(1..m, 1..n, …)` for `array2d(m, n, …)`.
    fn sizes_as_ranges(&self, size: ExprId) -> Option<Hint> {
        let (function, arguments) = self.as_call(self.enclosing(size)?)?;
        let sets = arguments.split_last().filter(|_| is_reshaper(function))?.1;
        let sizes = sets.iter().filter(|&&set| self.type_of(set) == Ty::INT);
        let edits: Vec<_> = sizes.map(|&size| self.span(size).prepend("1..")).collect();
        rewrite(Idiom::SizesForIndexSets, Some(edits).filter(|edits| edits.len() > 1)?)
    }

    /// `[0 | _ in S]` for the `0` that defines an array over `S`.
    fn repeated(&self, value: ExprId) -> Option<Hint> {
        let is_in_place = self.variable_defined_as(value)?.value == Some(value);
        if !is_in_place || !matches!(self.ast[value], Expr::Literal(_)) {
            return None;
        }
        let sets = self.declared_index_sets(value).filter(|sets| !sets.is_empty())?;
        let generators: Vec<_> = sets.iter().map(|set| format!("_ in {set}")).collect();
        let tail = format!(" | {}]", generators.join(", "));
        let edits = match sets.len() {
            1 => self.span(value).wrap("[", &tail),
            _ => self.span(value).wrap(&(self.reshaping_call(value)? + "["), &(tail + ")")),
        };
        rewrite(Idiom::OneForAll, edits)
    }

    /// `xs ++ [y]` for `[xs, y]`.
    pub(super) fn joined_lists(&self, literal: ExprId) -> Option<Hint> {
        let types = self.types;
        let Expr::Array(parts) = &self.ast[literal] else { return None };
        let is_named =
            |&part: &ExprId| matches!(self.ast[part], Expr::Identifier(_) | Expr::Index { .. });
        let scalars: Vec<_> =
            self.ast[*parts].iter().map(|&part| types.scalar(self.type_of(part))).collect();
        if !self.ast[*parts].iter().all(is_named) || self.source(literal).contains('%') {
            return None;
        }
        types.join_all(&scalars).ok()?;
        let as_list = |&part: &ExprId| match *types.kind(self.type_of(part)) {
            Kind::Array { index, .. } if types.is_enumerable(index) => self.source(part).to_owned(),
            Kind::Array { .. } => format!("array1d({})", self.source(part)),
            _ => format!("[{}]", self.source(part)),
        };
        let joined = self.ast[*parts].iter().map(as_list).collect::<Vec<_>>().join(" ++ ");
        rewrite(Idiom::ListOfLists, [self.span(literal).replace(joined)])
    }

    /// One list for an argument whose elements are arrays as well as single values.
    pub(in crate::check) fn mixed_argument(&self, literal: ExprId) -> Option<Hint> {
        self.as_call(self.enclosing(literal)?)?;
        self.joined_lists(literal)
    }

    /// `m[i, ..]` for `m[i]`, as the argument of a function that takes a whole list.
    pub(in crate::check) fn row_as_slice(&self, access: ExprId, missing: usize) -> Option<Hint> {
        let (function, [_]) = self.as_call(self.enclosing(access)?)? else { return None };
        let takes_a_list = matches!(
            function,
            "sum"
                | "product"
                | "min"
                | "max"
                | "forall"
                | "exists"
                | "all_different"
                | "alldifferent"
        );
        let span = self.span(access);
        let indices = Span { end: span.end - 1, ..span };
        let is_row = takes_a_list && missing > 0 && self.trailing_comma(access).is_none();
        rewrite(Idiom::RowWithoutSlice, is_row.then(|| [indices.append(", ..".repeat(missing))])?)
    }

    /// The comma that ends the indices of `access`, if there is one.
    fn trailing_comma(&self, access: ExprId) -> Option<Span> {
        let Expr::Index { array, .. } = self.ast[access] else { return None };
        self.commas_in(Span { start: self.span(array).end, ..self.span(access) }).1
    }

    /// Each row of `literal` between `opening` and `closing`, if all of them are lists.
    pub(super) fn rows_rebracketed(
        &self,
        literal: ExprId,
        [opening, closing]: [&str; 2],
    ) -> Option<Hint> {
        let Expr::Array(rows) = &self.ast[literal] else { return None };
        let are_lists = self.ast[*rows].iter().all(|&row| matches!(self.ast[row], Expr::Array(_)));
        let edits =
            self.ast[*rows].iter().flat_map(|&row| self.span(row).rebracket(opening, closing));
        rewrite(Idiom::ListsForElements, are_lists.then(|| edits.collect::<Vec<_>>())?)
    }

    /// `else 0`, for an `if` whose values are added up.
    pub(in crate::check) fn neutral_else(&self, conditional: ExprId) -> Option<Hint> {
        let list = self.enclosing(conditional)?;
        let is_term = match &self.ast[list] {
            Expr::Comprehension(comprehension) => comprehension.body == conditional,
            kind => matches!(kind, Expr::Array(_)),
        };
        let body = self.source(conditional).strip_suffix("endif")?;
        let span = self.span(conditional);
        let branches = Span { end: span.start + body.len() as u32, ..span };
        let edits =
            (is_term && self.is_argument_of(list, "sum")).then(|| [branches.append("else 0 ")]);
        rewrite(Idiom::TermWithoutElse, edits?)
    }
}
