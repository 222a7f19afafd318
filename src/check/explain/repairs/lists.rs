//! Collections with the right elements in the wrong brackets, or with the wrong index sets.

use super::literals::is_reshaper;
use super::rewrite;
use crate::check::expectation::Expected;
use crate::check::explain::Explainer;
use crate::diagnostics::{Hint, Idiom, Situation};
use crate::source::{Span, TextEdit};
use crate::syntax::{Expr, ExprId, Lexeme, TypeExpr};
use crate::types::{Kind, Ty};

impl<'a> Explainer<'a> {
    pub(super) fn rebracketed(
        &self,
        value: ExprId,
        found: Ty,
        expected: &Expected,
    ) -> Option<Hint> {
        match *self.types.kind(expected.ty) {
            Kind::Set(member) => {
                self.as_set_of(value, found, member.with_var(expected.ty.is_var()))
            }
            Kind::Array { index, element } => {
                let is_output = matches!(expected.situation, Situation::Output);
                match self.ast[value] {
                    Expr::Tuple(_) if is_output || self.has_fields_of(found, element) => {
                        rewrite(Idiom::TupleForList, self.span(value).rebracket("[", "]"))
                    }
                    _ if is_output => None,
                    _ => self.as_array_of(value, found, index, element),
                }
            }
            _ => None,
        }
    }

    /// Whether `found` fits `wanted`, or would if that were `var`.
    fn roughly_fits(&self, found: Ty, wanted: Ty) -> bool {
        self.can_instantiate(self.types.force_var(wanted), found)
    }

    fn has_fields_of(&self, tuple: Ty, wanted: Ty) -> bool {
        matches!(self.types.kind(tuple), Kind::Tuple(fields) if fields.iter().all(|&field| self.roughly_fits(field, wanted)))
    }

    fn as_set_of(&self, value: ExprId, found: Ty, wanted: Ty) -> Option<Hint> {
        let element = self.types.element(found)?;
        let member = self.sole_range(value).and(self.types.element(element)).unwrap_or(element);
        let name =
            self.variable_defined_as(value).and_then(|variable| self.ast.binding(variable.pattern));
        // If the value is used as a list, its brackets are not the mistake.
        let is_used_as_list =
            name.is_some_and(|name| self.is_indexed(name)) || self.is_argument_of(value, "card");
        self.list_as_set(value).filter(|_| self.can_instantiate(wanted, member) && !is_used_as_list)
    }

    fn as_array_of(&self, value: ExprId, found: Ty, index: Ty, wanted: Ty) -> Option<Hint> {
        let types = self.types;
        let span = self.span(value);
        let element = types.element(found)?;
        let is_list = types.dimensions(&index).len() == 1;
        if self.roughly_fits(element, wanted) {
            return match self.ast[value] {
                Expr::Set(_) if is_list && found.is_var() => {
                    rewrite(Idiom::BracesForList, span.rebracket("[", "]"))
                }
                _ => self.reindexed(value, found, index),
            };
        }
        let inner = types.element(element);
        if !is_list {
            let is_row = types.is_array(element) || self.has_fields_of(element, wanted);
            return is_row.then(|| self.merged(value, types.dimensions(&index).len()))?;
        }
        match types.kind(wanted) {
            _ if self.sole_range(value).is_some() && self.roughly_fits(inner?, wanted) => {
                let opening = format!("[{0} | {0} in ", self.unused_names().next()?);
                rewrite(Idiom::RangeInList, span.rebracket(&opening, "]"))
            }
            _ if !types.is_array(element) => None,
            &Kind::Set(member) if self.roughly_fits(inner?, member) => {
                self.rows_rebracketed(value, ["{", "}"])
            }
            Kind::Tuple(fields)
                if self
                    .parts(value)?
                    .iter()
                    .all(|&row| self.length(row) == Some(fields.len().max(2))) =>
            {
                self.rows_rebracketed(value, ["(", ")"])
            }
            _ if self.roughly_fits(inner?, wanted) => self.joined_lists(value),
            _ => None,
        }
    }

    /// One array of so many `dimensions` for the rows in `value`.
    fn merged(&self, value: ExprId, dimensions: usize) -> Option<Hint> {
        match self.as_call(value) {
            Some((name, &[.., rows])) if is_reshaper(name) => {
                rewrite(Idiom::RowsInFlatList, self.without_inner_brackets(rows, dimensions)?)
            }
            _ => self.merged_rows(value, dimensions).or_else(|| self.merged_comprehensions(value)),
        }
    }

    /// The `a..b` of `[a..b]` or `{a..b}`.
    fn sole_range(&self, literal: ExprId) -> Option<ExprId> {
        let (Expr::Array(elements) | Expr::Set(elements)) = &self.ast[literal] else {
            return None;
        };
        let range = *self.ast[*elements].first()?;
        let is_last = self.text_after(self.span(range)).starts_with([']', '}']);
        (is_last && self.is_range(range)).then_some(range)
    }

    /// `{a, b}` for `[a, b]`, and `a..b` for `[a..b]`.
    fn list_as_set(&self, list: ExprId) -> Option<Hint> {
        let is_list = match &self.ast[list] {
            Expr::Array(_) => true,
            Expr::Comprehension(comprehension) => {
                comprehension.index.is_none() && self.source(list).starts_with('[')
            }
            _ => false,
        };
        self.bare_range(list).or_else(|| {
            let edits = is_list.then(|| self.span(list).rebracket("{", "}"))?;
            let is_pair =
                self.length(list) == Some(2) && self.type_of(list) == self.types.list(Ty::INT);
            rewrite(if is_pair { Idiom::PairForSet } else { Idiom::ListForSet }, edits)
        })
    }

    pub(super) fn bare_range(&self, literal: ExprId) -> Option<Hint> {
        self.sole_range(literal)?;
        let [opening, closing] = self.range_brackets(literal);
        rewrite(Idiom::BracketedRange, self.span(literal).rebracket(opening, closing))
    }

    /// The set that a list stands for as a domain or an index set.
    pub(in crate::check) fn list_as_domain(&self, list: ExprId, found: Ty) -> Option<Hint> {
        let holds_members = self.types.is_subtype(self.types.element(found)?, Ty::INT);
        let text = self.source(list);
        // In mathematics, `[0, 10]` is an interval.
        let may_be_interval = text.matches(',').count() == 1 && text.replace(' ', "") != "[0,1]";
        if holds_members && !may_be_interval {
            self.list_as_set(list)
        } else {
            self.bare_range(list)
        }
    }

    /// What was meant by braces round values that no set can hold.
    pub(in crate::check) fn braces_for_list(&self, literal: ExprId) -> Option<Hint> {
        if !self.wants_detail {
            return None;
        }
        let declared =
            self.variable_defined_as(literal).map(|variable| &self.ast[variable.ty].kind);
        let Some(TypeExpr::Array { indices, element }) = declared else {
            return self.bare_range(literal);
        };
        let holds_sets = matches!(self.ast[*element].kind, TypeExpr::Set { .. });
        match indices.len() {
            0 | 1 if !holds_sets && self.sole_range(literal).is_some() => self.bare_range(literal),
            0 | 1 => rewrite(Idiom::BracesForList, self.span(literal).rebracket("[", "]")),
            dimensions => self.merged_rows(literal, dimensions),
        }
    }

    /// The index sets in the declaration that `value` defines, if all of them are written out.
    pub(super) fn declared_index_sets(&self, value: ExprId) -> Option<Vec<&'a str>> {
        let ast = self.ast;
        let TypeExpr::Array { indices, .. } = &ast[self.variable_defined_as(value)?.ty].kind else {
            return None;
        };
        let written = indices.iter().map(|index| match ast[index.set].kind {
            TypeExpr::Domain(set) if matches!(self.types.kind(self.type_of(set)), Kind::Set(_)) => {
                Some(self.source(set)).filter(|text| !text.ends_with("infinity"))
            }
            _ => None,
        });
        written.collect()
    }

    /// `array2d(S, T, `, for the index sets of the variable that `value` defines.
    pub(super) fn reshaping_call(&self, value: ExprId) -> Option<String> {
        let sets = self.declared_index_sets(value)?;
        (1..=6).contains(&sets.len()).then(|| format!("array{}d({}, ", sets.len(), sets.join(", ")))
    }

    /// Gives `value` the index sets of its declaration, whose index type is `wanted`.
    fn reindexed(&self, value: ExprId, found: Ty, wanted: Ty) -> Option<Hint> {
        let types = self.types;
        let Kind::Array { index, .. } = types.kind(found) else { return None };
        let given = types.dimensions(index);
        let wanted = types.dimensions(&wanted);
        // Another enum, or another number of rows, may well be a different array.
        let is_unnamed = given.len() == wanted.len()
            && given
                .iter()
                .zip(wanted)
                .all(|(&given, &wanted)| given == Ty::INT || given == wanted);
        if given == wanted || given != [Ty::INT] && !is_unnamed {
            return None;
        }
        let call = self.reshaping_call(value)?;
        let span = self.span(value);
        match self.as_call(value) {
            Some((name, [_, .., elements])) if is_reshaper(name) => {
                let head = Span { end: self.span(*elements).start, ..span };
                let is_unbracketed = self.program.sources.text(head).trim_end().ends_with(',');
                rewrite(Idiom::OtherIndexSets, is_unbracketed.then_some([head.replace(call)])?)
            }
            _ if is_unnamed => rewrite(Idiom::OtherIndexSets, span.wrap(&call, ")")),
            _ => rewrite(Idiom::FlatList, span.wrap(&call, ")")),
        }
    }

    /// One literal for the lists of lists in `literal`.
    fn merged_rows(&self, literal: ExprId, dimensions: usize) -> Option<Hint> {
        let span = self.span(literal);
        let mut edits = self.without_inner_brackets(literal, dimensions)?;
        if dimensions == 2 {
            edits.extend(self.commas_in(span).0.into_iter().map(|comma| comma.replace(" |")));
            edits.extend(span.rebracket("[| ", " |]"));
        } else {
            edits.extend(span.rebracket(&(self.reshaping_call(literal)? + "["), "])"));
        }
        edits.sort_unstable();
        rewrite(Idiom::NestedLists, edits)
    }

    /// The edits that make one flat list of `literal`, if its rows are equally long.
    fn without_inner_brackets(&self, literal: ExprId, dimensions: usize) -> Option<Vec<TextEdit>> {
        let mut edits = Vec::new();
        let mut rows = vec![literal];
        for level in 0..dimensions {
            let length = self.length(*rows.first()?)?;
            let mut below = Vec::new();
            for &row in &rows {
                self.length(row).filter(|&found| found == length)?;
                let trailing = self.commas_in(self.span(row)).1;
                edits.extend(trailing.map(|comma| comma.replace("")));
                if level > 0 {
                    edits.extend(self.span(row).rebracket("", ""));
                }
                below.extend(self.parts(row)?);
            }
            rows = below;
        }
        edits.sort_unstable();
        Some(edits)
    }

    fn parts(&self, literal: ExprId) -> Option<&'a [ExprId]> {
        match &self.ast[literal] {
            Expr::Array(parts) | Expr::Set(parts) | Expr::Tuple(parts) if !parts.is_empty() => {
                Some(&self.ast[*parts])
            }
            _ => None,
        }
    }

    /// How many elements `literal` has, counted by its commas.
    fn length(&self, literal: ExprId) -> Option<usize> {
        self.parts(literal).map(|_| self.commas_in(self.span(literal)).0.len() + 1)
    }

    /// The commas between the parts in a pair of `brackets`, and the one after the last, if there is one.
    pub(super) fn commas_in(&self, brackets: Span) -> (Vec<Span>, Option<Span>) {
        let mut between = Vec::new();
        let mut latest = None;
        let mut depth = 0;
        for (lexeme, span) in self.tokens(brackets) {
            match lexeme {
                Lexeme::Comma if depth == 1 => {
                    latest = Some(span);
                    continue;
                }
                Lexeme::Close if depth == 1 => break,
                Lexeme::Close => depth -= 1,
                Lexeme::Open | Lexeme::OpenBrace | Lexeme::OpenParen => depth += 1,
                _ => {}
            }
            between.extend(latest.take());
        }
        (between, latest)
    }

    /// `array2d(S, T, [x | i in S, j in T])` for `[[x | j in T] | i in S]`.
    fn merged_comprehensions(&self, outer: ExprId) -> Option<Hint> {
        let generators = |list: ExprId| {
            let Expr::Comprehension(comprehension) = &self.ast[list] else { return None };
            let first = *comprehension.generators.first()?.patterns.first()?;
            let span = self.span(list);
            let written = Span { start: self.ast[first].span.start, end: span.end - 1, ..span };
            let is_plain = comprehension.index.is_none() && !comprehension.is_set;
            is_plain.then_some((comprehension.body, written))
        };
        let (inner, rows) = generators(outer)?;
        let (element, columns) = generators(inner)?;
        if self.types.is_array(self.type_of(element)) {
            return None;
        }
        let whole = self.span(outer);
        let row = self.span(inner);
        let edits = [
            Span { end: row.start, ..whole }.replace(self.reshaping_call(outer)?),
            columns.prepend(format!("{}, ", self.program.sources.text(rows))),
            Span { start: row.end, ..whole }.replace(")"),
        ];
        rewrite(Idiom::NestedComprehensions, edits)
    }
}
