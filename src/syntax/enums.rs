//! The definition of an enum. In a data file it looks like any other value, so it is parsed as
//! an expression and reread here once the name is known to be an enum's.

use super::{Ast, Expr, ExprId, Field, Name, Pattern, PatternId};
use crate::source::Span;

/// One part of an enum.
#[derive(Clone, Copy, Debug)]
pub(crate) enum EnumCase {
    Member(PatternId),
    /// `C(S)`.
    Constructor {
        name: PatternId,
        inverse: Name,
        set: ExprId,
    },
    /// `_(S)`.
    AnonymousOver(ExprId),
    /// `anon_enum(n)`.
    AnonymousSized(ExprId),
}

/// The cases of a definition, and the first place in it that defines none.
pub(crate) fn enum_cases(
    ast: &mut Ast,
    definition: ExprId,
    is_assignment: bool,
) -> (Vec<EnumCase>, Option<Span>) {
    let mut reader = Reader { ast, cases: Vec::new(), invalid: None };
    let mut pending = vec![definition];
    while let Some(part) = pending.pop() {
        match &reader.ast[part] {
            Expr::Binary { operator, left, right } if *operator == Name::CONCAT => {
                pending.extend([*right, *left])
            }
            Expr::Binary { operator, .. } if *operator == Name::RANGE && is_assignment => {
                reader.cases.push(EnumCase::AnonymousOver(part))
            }
            Expr::Set(members) => {
                reader.ast[*members].to_vec().iter().for_each(|&member| reader.member(member))
            }
            Expr::Array(members) if is_assignment || members.is_empty() => {
                reader.ast[*members].to_vec().iter().for_each(|&member| reader.member(member))
            }
            Expr::Call { callee, arguments } if arguments.len() == 1 => {
                reader.constructor(*callee, reader.ast[*arguments][0])
            }
            Expr::JsonArray { elements, .. } => {
                reader.ast[*elements].to_vec().iter().for_each(|&element| reader.json_case(element))
            }
            Expr::JsonObject(fields) => {
                match json_member(reader.ast, fields, "set").map(|set| (set, &reader.ast[set])) {
                    Some((set, Expr::JsonArray { elements, .. })) => {
                        let is_numeric = |&element: &ExprId| {
                            matches!(
                                reader.ast[element],
                                Expr::JsonArray { .. } | Expr::Literal(_) | Expr::Run(_)
                            )
                        };
                        if reader.ast[*elements].first().is_some_and(is_numeric) {
                            reader.cases.push(EnumCase::AnonymousOver(part))
                        } else {
                            pending.push(set)
                        }
                    }
                    _ => reader.reject(part),
                }
            }
            _ => reader.reject(part),
        }
    }
    (reader.cases, reader.invalid)
}

/// The value of `key` in a JSON object.
pub(crate) fn json_member(ast: &Ast, fields: &[Field<ExprId>], key: &str) -> Option<ExprId> {
    fields.iter().find(|field| &ast.names[field.name] == key).map(|field| field.value)
}

struct Reader<'a> {
    ast: &'a mut Ast,
    cases: Vec<EnumCase>,
    invalid: Option<Span>,
}

impl Reader<'_> {
    fn declare(&mut self, expr: ExprId) -> Option<(Name, PatternId)> {
        let (Expr::Identifier(name) | Expr::JsonString(name)) = self.ast[expr] else {
            self.reject(expr);
            return None;
        };
        Some((name, self.ast.add_pattern(Pattern::Name(name), self.ast.span(expr))))
    }

    fn member(&mut self, expr: ExprId) {
        let member = self.declare(expr);
        self.cases.extend(member.map(|(_, pattern)| EnumCase::Member(pattern)));
    }

    fn constructor(&mut self, callee: ExprId, set: ExprId) {
        let case = match self.ast.identifier(callee).map(|name| &self.ast.names[name]) {
            Some("_") => Some(EnumCase::AnonymousOver(set)),
            Some("anon_enum") => Some(EnumCase::AnonymousSized(set)),
            _ => self.declare(callee).map(|(name, pattern)| EnumCase::Constructor {
                name: pattern,
                inverse: self.ast.names.intern_inverse(name),
                set,
            }),
        };
        self.cases.extend(case);
    }

    /// `"A"`, `{"e": "A"}`, `{"c": "C", "e": {"set": …}}` or `{"i": {"set": …}}`.
    fn json_case(&mut self, element: ExprId) {
        let Expr::JsonObject(fields) = &self.ast[element] else { return self.member(element) };
        match (json_member(self.ast, fields, "c"), json_member(self.ast, fields, "e")) {
            (Some(constructor), Some(set)) => self.constructor(constructor, set),
            (None, Some(member)) => self.member(member),
            _ => match json_member(self.ast, fields, "i").map(|set| (set, &self.ast[set])) {
                Some((set, Expr::JsonObject(_) | Expr::JsonArray { .. })) => {
                    self.cases.push(EnumCase::AnonymousOver(set))
                }
                _ => self.reject(element),
            },
        }
    }

    fn reject(&mut self, expr: ExprId) {
        self.invalid.get_or_insert(self.ast.span(expr));
    }
}
