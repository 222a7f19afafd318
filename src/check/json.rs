//! JSON values, read as the declared type asks.

use super::Checker;
use super::expectation::Expected;
use super::suggestions::misspelling;
use crate::diagnostics::{Finding, NameProblem, Problem, Related, Situation, SyntaxProblem};
use crate::program::{CallableKind, SymbolKind};
use crate::settings::with_stack;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Field, Name, json_member};
use crate::types::{Kind, Ty};

type Verdict = Result<(), Box<Finding>>;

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

    fn json_value(&mut self, value: ExprId, expected: Ty) -> Verdict {
        let (ast, types) = (self.ast, self.types);
        let found = match (&ast[value].kind, types.kind(expected)) {
            (_, Kind::Error) => return Ok(()),
            (Expr::Literal(primitive), _) => Ty::from(*primitive),
            (Expr::Absent, _) => Ty::ABSENT,
            (_, Kind::Union(members))
                if members.iter().any(|&member| self.json_value(value, member).is_ok()) =>
            {
                return Ok(());
            }
            (Expr::JsonString(name), Kind::Enum(_)) => self.json_enum_member(value, *name)?,
            (Expr::JsonString(_), _) => Ty::STRING,
            (Expr::JsonArray { .. }, Kind::Array { index, element }) => {
                return self.json_array(value, types.dimensions(index).len(), *element);
            }
            (Expr::JsonArray { elements, .. }, Kind::Set(element)) => {
                return self.json_values(elements, *element);
            }
            (Expr::JsonArray { elements, length }, Kind::Tuple(fields))
                if *length as usize == fields.len() =>
            {
                // In a very long tuple, literals have run together and cannot be paired with fields.
                let pairs = elements.iter().zip(fields).filter(|_| elements.len() == fields.len());
                return pairs
                    .into_iter()
                    .try_for_each(|(&element, &field)| self.json_value(element, field));
            }
            (Expr::JsonArray { length, .. }, _) => {
                return Err(self.json_mismatch(
                    value,
                    format!("a JSON array of length {length}"),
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
                        return Err(self.json_mismatch(
                            value,
                            "a JSON object".to_owned(),
                            expected,
                        ));
                    }
                }
            }
            _ => Ty::ERROR,
        };
        if types.is_subtype(found, expected) {
            Ok(())
        } else {
            Err(self.json_mismatch(value, self.show(found), expected))
        }
    }

    fn json_values(&mut self, values: &[ExprId], expected: Ty) -> Verdict {
        values.iter().try_for_each(|&value| self.json_value(value, expected))
    }

    fn json_mismatch(&self, value: ExprId, found: String, expected: Ty) -> Box<Finding> {
        Box::new(Finding::new(
            self.span(value),
            Problem::Mismatch { expected: self.show(expected), found, situation: Situation::Part },
        ))
    }

    /// An array of several dimensions is a list of rows, or else one flat list.
    fn json_array(&mut self, value: ExprId, dimensions: usize, element: Ty) -> Verdict {
        let mut level = vec![value];
        let mut nested = Ok(());
        for depth in 0..dimensions {
            let (mut below, mut width) = (Vec::new(), None);
            for &row in &level {
                let Expr::JsonArray { elements, length } = &self.ast[row].kind else {
                    nested = nested.and(Err(self.json_mismatch(
                        row,
                        "a single value".to_owned(),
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
                below.extend(elements.iter());
            }
            let is_flat = depth == 0 && dimensions > 1 && self.json_values(&below, element).is_ok();
            let has_no_rows = depth == 0
                && !below.iter().any(|&row| matches!(self.ast[row].kind, Expr::JsonArray { .. }));
            level = below;
            if is_flat || has_no_rows {
                break;
            }
        }
        nested.and_then(|()| self.json_values(&level, element))
    }

    /// The list after `"set"`, in which a pair is a range.
    fn json_set(&mut self, set: ExprId, element: Ty) -> Verdict {
        let ast = self.ast;
        let Expr::JsonArray { elements, .. } = &ast[set].kind else {
            return Err(self.json_mismatch(
                set,
                "a single value".to_owned(),
                self.types.list(element),
            ));
        };
        elements.iter().try_for_each(|&member| match &ast[member].kind {
            Expr::JsonArray { elements, length: 1 | 2 } => self.json_values(elements, element),
            _ => self.json_value(member, element),
        })
    }

    fn json_record(
        &mut self,
        value: ExprId,
        members: &[Field<ExprId>],
        fields: &[(Name, Ty)],
        record: Ty,
    ) -> Verdict {
        for member in members {
            let Some(field) = self.types.record_field(record, member.name) else {
                return Err(self.json_mismatch(
                    value,
                    format!("an object with the field `{}`", self.text(member.name)),
                    record,
                ));
            };
            self.json_value(member.value, field)?;
        }
        let is_missing = |&&(name, ty): &&(Name, Ty)| {
            !ty.is_opt() && members.iter().all(|member| member.name != name)
        };
        match fields.iter().find(is_missing) {
            Some(field) => Err(self.json_mismatch(
                value,
                format!("an object without the field `{}`", self.text(field.0)),
                record,
            )),
            None => Ok(()),
        }
    }

    /// `"A"`, `{"e": "A"}`, `{"e": "Enum", "i": 1}` or `{"c": "Constructor", "e": …}`.
    fn json_enum_value(&mut self, value: ExprId) -> Result<Ty, Box<Finding>> {
        let (ast, symbols) = (self.ast, &self.program.symbols);
        let members = match &ast[value].kind {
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
            json_member(ast, members, "c").map(|head| (head, &ast[head].kind))
        else {
            return with_stack(|| self.json_enum_value(argument));
        };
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

    fn json_enum_member(&mut self, value: ExprId, name: Name) -> Result<Ty, Box<Finding>> {
        let (symbols, span) = (&self.program.symbols, self.span(value));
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
        let ty = if symbol.kind == SymbolKind::Enum {
            self.enum_type(symbol.item)
        } else {
            self.symbol_type(symbol)
        };
        Ok(self.resolve_to(value, symbol.pattern, ty))
    }
}
