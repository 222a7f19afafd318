//! JSON values, read as the declared type asks.

use super::Checker;
use super::expectation::Expected;
use super::explain::misspelling;
use crate::diagnostics::{
    DeclarationProblem, Extension, Finding, Found, JsonMisfit, NameProblem, Problem, Related,
    Situation, SyntaxProblem,
};
use crate::program::{CallableKind, SymbolKind};
use crate::settings::{Dialect, with_stack};
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Field, Literal, Name, Primitive, Run, json_member};
use crate::types::{Kind, Ty};

type Fit = Result<(), Box<Finding>>;

impl Checker<'_> {
    /// Reports the first part of `value` that does not fit.
    pub(super) fn check_json(&mut self, value: ExprId, expected: &Expected) {
        let mut verdict = self.json_value(value, expected.ty);
        if let Err(finding) = &mut verdict
            && finding.span == self.span(value)
            && let Problem::Mismatch { situation, .. } = &mut finding.problem
        {
            *situation = expected.situation.clone();
        }
        match verdict {
            Err(finding)
                if !(self.program.is_partial && matches!(finding.problem, Problem::Name(_))) =>
            {
                _ = self.report(finding.related(expected.because, Related::Expectation))
            }
            _ => _ = self.tables.exprs.insert(value, self.types.parify(expected.ty)),
        }
    }

    fn json_value(&mut self, value: ExprId, expected: Ty) -> Fit {
        let ast = self.ast;
        let types = self.types;
        let found = match (&ast[value], types.kind(expected)) {
            (_, Kind::Error) => return Ok(()),
            (Expr::Literal(literal), _) => Ty::from(*literal),
            (Expr::Run(run), _) => Ty::from(ast[*run].primitive()),
            (Expr::Absent, _) => Ty::ABSENT,
            (_, Kind::Union(members))
                if members.iter().any(|&member| self.json_value(value, member).is_ok()) =>
            {
                return Ok(());
            }
            (Expr::JsonString(name), Kind::Enum(_)) => self.json_enum_member(value, *name)?,
            (Expr::JsonString(name), Kind::Set(element))
                if matches!(types.kind(*element), Kind::Enum(_)) =>
            {
                self.json_enum_member(value, *name)?
            }
            (Expr::JsonString(_), _) => Ty::STRING,
            (Expr::JsonArray { .. }, Kind::Array { index, element }) => {
                return self.json_array(value, types.dimensions(index).len(), *element);
            }
            (Expr::JsonArray { elements, .. }, Kind::Set(element)) => {
                return self.json_values(&ast[*elements], *element);
            }
            (Expr::JsonArray { elements, length }, Kind::Tuple(fields))
                if *length as usize == fields.len() =>
            {
                return self.json_tuple(&ast[*elements], fields);
            }
            (Expr::JsonArray { length, .. }, _) => {
                return Err(self.json_mismatch(
                    value,
                    Found::JsonArray { length: *length as usize },
                    expected,
                ));
            }
            (Expr::JsonObject(members), Kind::Record(fields)) => {
                return self.json_record(value, members, fields, expected);
            }
            (Expr::JsonObject(members), _) => {
                match (json_member(ast, members, "set"), types.element(expected)) {
                    (Some(set), Some(element)) => return self.json_set(set, element),
                    _ if json_member(ast, members, "e").is_some() => self.json_enum_value(value)?,
                    _ => {
                        return Err(self.json_mismatch(value, Found::JsonObject, expected));
                    }
                }
            }
            _ => Ty::ERROR,
        };
        if types.is_subtype(found, expected) {
            Ok(())
        } else {
            Err(self.json_misfit(value, found, expected))
        }
    }

    /// The error for a value of the wrong type, with a cure that suits JSON.
    fn json_misfit(&self, value: ExprId, found: Ty, expected: Ty) -> Box<Finding> {
        let span = self.span(value);
        let is_whole = || !self.program.sources.text(span).contains(['.', 'e', 'E']);
        let problem: Problem = match self.ast[value] {
            Expr::Absent => {
                let optional = self.types.lift(expected, false, true).map(Ty::into);
                DeclarationProblem::Json(JsonMisfit::Null { expected: expected.into(), optional })
                    .into()
            }
            _ if found == Ty::FLOAT && expected.base() == Ty::INT && is_whole() => {
                SyntaxProblem::NumberOutOfRange.into()
            }
            _ if expected.base() == Ty::INT && !self.zero_fractions(value).is_empty() => {
                DeclarationProblem::Json(JsonMisfit::ZeroFractions(self.zero_fractions(value)))
                    .into()
            }
            _ if self.fits_without_quotes(value, expected) => {
                let misfit = JsonMisfit::Quoted { expected: expected.into(), strings: vec![span] };
                DeclarationProblem::Json(misfit).into()
            }
            _ => return self.json_mismatch(value, Found::Type(found.into()), expected),
        };
        Box::new(Finding::new(span, problem))
    }

    /// The `.0` of each number in a run of literals, if they all have one.
    fn zero_fractions(&self, value: ExprId) -> Vec<Span> {
        if self.ast.literal_type(value) != Some(Primitive::Float) {
            return Vec::new();
        }
        let sources = &self.program.sources;
        let whole = self.span(value);
        let fractions = Run::places(sources.text(whole), whole).map(|number| {
            let digits = sources.text(number).trim_end_matches('0').strip_suffix('.')?;
            Some(Span { start: number.start + digits.len() as u32, ..number })
        });
        fractions.collect::<Option<_>>().unwrap_or_default()
    }

    fn fits_without_quotes(&self, value: ExprId, expected: Ty) -> bool {
        let Expr::JsonString(_) = self.ast[value] else { return false };
        let quoted = self.program.sources.text(self.span(value));
        let found = match serde_json::from_str(&quoted[1..quoted.len() - 1]) {
            Ok(serde_json::Value::Number(number)) if number.is_i64() => Ty::INT,
            Ok(serde_json::Value::Number(_)) => Ty::FLOAT,
            Ok(serde_json::Value::Bool(_)) => Ty::BOOL,
            _ => return false,
        };
        self.types.is_subtype(found, expected)
    }

    fn json_tuple(&mut self, elements: &[ExprId], fields: &[Ty]) -> Fit {
        let mut fields = fields.iter();
        for &element in elements {
            let length = self.ast.run(element).map_or(1, Run::len);
            for &field in fields.by_ref().take(length) {
                self.json_value(element, field)?;
                let Some(misfit) = self.misread_in_tuple(element, field) else { continue };
                let span = self.span(element);
                if self.dialect == Dialect::Extended {
                    self.reporter.note_extension(span, Extension::LenientJson);
                } else {
                    return Err(Box::new(Finding::new(span, DeclarationProblem::Json(misfit))));
                }
            }
        }
        Ok(())
    }

    /// MiniZinc reads the fields of a tuple without regard to their declared types.
    fn misread_in_tuple(&self, value: ExprId, field: Ty) -> Option<JsonMisfit> {
        let span = self.span(value);
        match (&self.ast[value], self.types.kind(field)) {
            (Expr::JsonString(_), Kind::Enum(_) | Kind::Set(_)) => {
                Some(JsonMisfit::MemberInTuple(span))
            }
            (Expr::JsonArray { length: 1.., .. }, Kind::Set(_)) => {
                Some(JsonMisfit::SetInTuple(span))
            }
            (Expr::JsonArray { length: 1.., .. }, Kind::Array { .. }) => {
                Some(JsonMisfit::ArrayInTuple)
            }
            _ => None,
        }
    }

    fn json_values(&mut self, values: &[ExprId], expected: Ty) -> Fit {
        let mut verdict = values.iter().try_for_each(|&value| self.json_value(value, expected));
        // One fix mends the whole list.
        if let Err(finding) = &mut verdict
            && let Problem::Declaration(DeclarationProblem::Json(misfit)) = &mut finding.problem
            && values.iter().any(|&value| self.span(value) == finding.span)
        {
            let values = values.iter().copied();
            match misfit {
                JsonMisfit::Quoted { strings, .. } => {
                    let quoted = values.filter(|&value| self.fits_without_quotes(value, expected));
                    *strings = quoted.map(|value| self.span(value)).collect();
                }
                JsonMisfit::ZeroFractions(fractions) => {
                    *fractions = values.flat_map(|value| self.zero_fractions(value)).collect();
                }
                _ => {}
            }
        }
        verdict
    }

    fn json_mismatch(&self, value: ExprId, found: Found, expected: Ty) -> Box<Finding> {
        Box::new(Finding::new(
            self.span(value),
            Problem::Mismatch { expected: expected.into(), found, situation: Situation::Part },
        ))
    }

    /// An array of several dimensions is a list of rows, or else one flat list.
    fn json_array(&mut self, value: ExprId, dimensions: usize, element: Ty) -> Fit {
        let mut level = vec![value];
        let mut nested = Ok(());
        for depth in 0..dimensions {
            let mut below = Vec::new();
            let mut width = None;
            for &row in &level {
                let Expr::JsonArray { elements, length } = &self.ast[row] else {
                    nested = nested.and(Err(self.json_mismatch(
                        row,
                        Found::SingleValue,
                        self.types.list(element),
                    )));
                    break;
                };
                let expected = *width.get_or_insert(*length);
                if *length != expected {
                    nested = nested.and(Err(Box::new(Finding::new(
                        self.span(row),
                        SyntaxProblem::RaggedRows { expected, found: *length },
                    ))));
                }
                below.extend(self.ast[*elements].iter());
            }
            let is_flat = depth == 0 && dimensions > 1 && self.json_values(&below, element).is_ok();
            let has_no_rows = depth == 0
                && !below.iter().any(|&row| matches!(self.ast[row], Expr::JsonArray { .. }));
            level = below;
            if is_flat || has_no_rows {
                break;
            }
        }
        match self.json_values(&level, element) {
            // An unreadable number is reported before a wrong shape, as in a `.dzn` file.
            Err(finding)
                if matches!(finding.problem, Problem::Syntax(SyntaxProblem::NumberOutOfRange)) =>
            {
                Err(finding)
            }
            values => nested.and(values),
        }
    }

    /// The list after `"set"`, in which a pair is a range.
    fn json_set(&mut self, set: ExprId, element: Ty) -> Fit {
        let ast = self.ast;
        let Expr::JsonArray { elements, .. } = &ast[set] else {
            return Err(self.json_mismatch(set, Found::SingleValue, self.types.list(element)));
        };
        ast[*elements].iter().try_for_each(|&member| match &ast[member] {
            Expr::JsonArray { elements, length: 1 | 2 } => {
                self.json_values(&ast[*elements], element)
            }
            _ => self.json_value(member, element),
        })
    }

    fn json_record(
        &mut self,
        value: ExprId,
        members: &[Field<ExprId>],
        fields: &[(Name, Ty)],
        record: Ty,
    ) -> Fit {
        for member in members {
            let Some(field) = self.types.record_field(record, member.name) else {
                return Err(self.json_mismatch(
                    value,
                    Found::ExtraField(self.text(member.name)),
                    record,
                ));
            };
            self.json_value(member.value, field)?;
        }
        let is_missing = |&&(name, ty): &&(Name, Ty)| {
            !ty.is_opt() && members.iter().all(|member| member.name != name)
        };
        match fields.iter().filter(is_missing).min_by_key(|field| &self.ast.names[field.0]) {
            Some(field) => {
                Err(self.json_mismatch(value, Found::MissingField(self.text(field.0)), record))
            }
            None => Ok(()),
        }
    }

    /// `"A"`, `{"e": "A"}`, `{"e": "Enum", "i": 1}` or `{"c": "Constructor", "e": …}`.
    fn json_enum_value(&mut self, value: ExprId) -> Result<Ty, Box<Finding>> {
        let ast = self.ast;
        let symbols = &self.program.symbols;
        let members = match &ast[value] {
            Expr::JsonString(name) => return self.json_enum_member(value, *name),
            Expr::JsonObject(members) => members,
            _ => {
                return Err(Box::new(Finding::new(
                    self.span(value),
                    SyntaxProblem::InvalidJson { expected: "the name of an enum's member" },
                )));
            }
        };
        let Some(argument) = json_member(ast, members, "e") else {
            return Err(Box::new(Finding::new(
                self.span(value),
                SyntaxProblem::InvalidJson { expected: "an object with `\"e\"`" },
            )));
        };
        let Some((head, &Expr::JsonString(name))) =
            json_member(ast, members, "c").map(|head| (head, &ast[head]))
        else {
            let named = with_stack(|| self.json_enum_value(argument))?;
            return match json_member(ast, members, "i") {
                Some(position) => self.json_member_at(argument, named, position),
                None => Ok(named),
            };
        };
        // This is how output names an instance or an attribute.
        if let Some(symbol) = symbols.value(name).filter(|it| it.kind == SymbolKind::Schema) {
            let ty = self.pattern_type(symbol.pattern);
            let content = self.types.nominal(ty).and_then(|id| self.tables.schema.content(id));
            with_stack(|| self.json_value(argument, content.unwrap_or(Ty::INT)))?;
            return Ok(ty);
        }
        for callable in symbols.overloads(name).iter().map(|&id| symbols.callables[id]) {
            if let CallableKind::Constructor(set) = callable.kind {
                let expected = self.constructor_argument(callable.item, set);
                with_stack(|| self.json_value(argument, expected))?;
                return Ok(self.enum_type(callable.item));
            }
        }
        Err(Box::new(Finding::new(
            self.span(head),
            NameProblem::UndefinedFunction(self.text(name)),
        )))
    }

    /// The type of `{"e": set, "i": position}`, where `set` has the type `named`.
    fn json_member_at(&self, set: ExprId, named: Ty, position: ExprId) -> Result<Ty, Box<Finding>> {
        let (culprit, expected) = match (self.types.kind(named), &self.ast[position]) {
            (Kind::Error, _) => return Ok(Ty::ERROR),
            (Kind::Set(member), Expr::Literal(Literal::Int(_))) => return Ok(*member),
            (Kind::Set(_), _) => (position, "an integer, the member's position in its enum"),
            _ => (set, "the name of an enum, as `\"i\"` gives a position in it"),
        };
        Err(Box::new(Finding::new(self.span(culprit), SyntaxProblem::InvalidJson { expected })))
    }

    fn json_enum_member(&mut self, value: ExprId, name: Name) -> Result<Ty, Box<Finding>> {
        let symbols = &self.program.symbols;
        let span = self.span(value);
        let Some(symbol) = symbols.value(name) else {
            let members = symbols
                .values()
                .filter(|(_, symbol)| matches!(symbol.kind, SymbolKind::Member(_)))
                .map(|(name, _)| &self.ast.names[name]);
            let inside_quotes = Span { start: span.start + 1, end: span.end - 1, ..span };
            return Err(Box::new(
                Finding::new(span, NameProblem::Undefined(self.text(name))).hint(misspelling(
                    &self.ast.names[name],
                    inside_quotes,
                    members,
                )),
            ));
        };
        let ty = self.symbol_type(symbol);
        Ok(self.resolve_to(value, symbol.pattern, ty))
    }
}
