//! Which values a list of patterns misses, and which of the patterns no value reaches.
//!
//! The patterns form a matrix, which is split on the constructors in one column at a time. Where
//! the first row of a part matches everything, its arm is reachable; where a part has no row, the
//! constructors that led to it spell a missing value.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::Checker;
use crate::settings::{limits, with_stack};
use crate::syntax::{EnumCase, Name, PatternId};
use crate::types::{Kind, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Constructor {
    Absent,
    /// Holds the value of an optional type.
    Present,
    Bool(bool),
    Literal(Name),
    /// An enum's member, by its declaration.
    Member(PatternId),
    /// An enum's constructor, by its declaration, and the type of its argument.
    Applied(PatternId, Ty),
    /// Holds the fields of a tuple or a record of this type.
    Product(Ty),
}

/// A pattern without the names that it binds.
pub(super) enum Shape {
    Anything,
    Made(Constructor, Vec<Shape>),
}

impl Shape {
    pub(super) fn leaf(constructor: Constructor) -> Shape {
        Shape::Made(constructor, Vec::new())
    }
}

pub(super) struct Coverage {
    pub(super) missing: Option<String>,
    pub(super) is_reachable: Vec<bool>,
}

/// An arm, and its shapes for the columns that remain. The next column is the last.
#[derive(Clone)]
struct Row<'s> {
    arm: usize,
    shapes: Vec<&'s Shape>,
}

/// The rows that name one constructor.
struct Group<'s> {
    /// The positions of its fields, in the order in which they become columns.
    order: Vec<usize>,
    rows: Vec<Row<'s>>,
}

/// The text of a missing value for each column that remains.
type Witness = Vec<String>;

struct TooComplex;

impl Checker<'_> {
    /// `None` if the answer would take too long.
    pub(super) fn coverage(&self, ty: Ty, shapes: &[Shape]) -> Option<Coverage> {
        let mut search =
            Search { checker: self, is_reachable: vec![false; shapes.len()], steps: 0 };
        let rows = shapes
            .iter()
            .enumerate()
            .map(|(arm, shape)| Row { arm, shapes: vec![shape] })
            .collect();
        let witness = search.split(&[ty], rows).ok()?;
        Some(Coverage {
            missing: witness.and_then(|mut witness| witness.pop()),
            is_reachable: search.is_reachable,
        })
    }
}

struct Search<'c, 'a> {
    checker: &'c Checker<'a>,
    is_reachable: Vec<bool>,
    steps: usize,
}

impl Search<'_, '_> {
    fn split(&mut self, columns: &[Ty], rows: Vec<Row>) -> Result<Option<Witness>, TooComplex> {
        self.steps += (rows.len() + 1) * (columns.len() + 1);
        if self.steps > limits::CASE_STEPS {
            return Err(TooComplex);
        }
        let Some(first) = rows.first() else {
            return Ok(Some(vec!["_".to_owned(); columns.len()]));
        };
        let Some((&ty, rest)) = columns
            .split_last()
            .filter(|_| first.shapes.iter().any(|shape| matches!(shape, Shape::Made(..))))
        else {
            self.is_reachable[first.arm] = true;
            return Ok(None);
        };
        let mut by_constructor = IndexMap::<Constructor, Group, FxBuildHasher>::default();
        let mut open = Vec::new();
        for mut row in rows {
            match row.shapes.pop() {
                Some(Shape::Made(constructor, fields)) => {
                    let group = by_constructor.entry(*constructor).or_insert_with(|| Group {
                        order: self.field_order(*constructor, fields.len()),
                        rows: Vec::new(),
                    });
                    let shapes = group.order.iter().rev().filter_map(|&field| fields.get(field));
                    row.shapes.extend(shapes);
                    group.rows.push(row);
                }
                _ => open.push(row),
            }
        }
        let unmatched = if by_constructor.is_empty() {
            Some("_".to_owned())
        } else {
            self.unmatched(ty, &|constructor| by_constructor.contains_key(&constructor))
        };
        let mut missing = None;
        for (constructor, Group { mut rows, .. }) in by_constructor {
            let fields = self.fields(ty, constructor);
            rows.extend(open.iter().cloned().map(|mut row| {
                row.shapes.extend(fields.iter().map(|_| &Shape::Anything));
                row
            }));
            rows.sort_by_key(|row| row.arm);
            let columns: Vec<Ty> = rest.iter().chain(fields.iter().rev()).copied().collect();
            if let Some(mut witness) =
                with_stack(|| self.split(&columns, rows))?.filter(|_| missing.is_none())
            {
                let parts: Vec<String> = witness.drain(rest.len()..).rev().collect();
                witness.push(self.spell(constructor, &parts));
                missing = Some(witness);
            }
        }
        if let Some(value) = unmatched
            && let Some(mut witness) = with_stack(|| self.split(rest, open))?
        {
            witness.push(value);
            missing.get_or_insert(witness);
        }
        Ok(missing)
    }

    fn field_order(&self, constructor: Constructor, fields: usize) -> Vec<usize> {
        let checker = self.checker;
        match constructor {
            Constructor::Product(ty) => checker.types.positions_in_order(ty, &checker.ast.names),
            _ => (0..fields).collect(),
        }
    }

    /// The types of the columns that a constructor's fields become.
    fn fields(&self, ty: Ty, constructor: Constructor) -> Vec<Ty> {
        let checker = self.checker;
        match constructor {
            Constructor::Present => vec![ty.with_opt(false)],
            Constructor::Product(product) => {
                let parts = checker.types.parts(product);
                let order = self.field_order(constructor, parts.len());
                order.into_iter().map(|position| parts[position]).collect()
            }
            Constructor::Applied(_, argument) => vec![argument],
            Constructor::Absent
            | Constructor::Bool(_)
            | Constructor::Literal(_)
            | Constructor::Member(_) => Vec::new(),
        }
    }

    /// A value of `ty` whose constructor no row names, if there is one.
    fn unmatched(&self, ty: Ty, is_named: &dyn Fn(Constructor) -> bool) -> Option<String> {
        let types = self.checker.types;
        let symbols = &self.checker.program.symbols;
        let names = &self.checker.ast.names;
        let first_of = |constructors: &[Constructor]| {
            constructors
                .iter()
                .find(|&&constructor| !is_named(constructor))
                .map(|&constructor| self.spell(constructor, &["_".to_owned()]))
        };
        let fresh_literal = |spell: fn(usize) -> String| {
            (0..).map(spell).find(|literal| {
                !names.find(literal).is_some_and(|name| is_named(Constructor::Literal(name)))
            })
        };
        match types.kind(ty) {
            Kind::Bottom if ty.is_opt() => first_of(&[Constructor::Absent]),
            _ if ty.is_opt() => first_of(&[Constructor::Absent, Constructor::Present]),
            Kind::Error => None,
            Kind::Tuple(_) | Kind::Record(_) if is_named(Constructor::Product(ty)) => None,
            Kind::Bool => first_of(&[Constructor::Bool(true), Constructor::Bool(false)]),
            Kind::Int => fresh_literal(|number| number.to_string()),
            Kind::Float => fresh_literal(|number| format!("{number}.5")),
            Kind::String => fresh_literal(|length| format!("\"{}\"", "a".repeat(length))),
            Kind::Union(_) => {
                let mut members = types.members_in_order(ty, names).into_iter();
                members.find_map(|member| self.unmatched(member, is_named))
            }
            Kind::Enum(name) => {
                let Some(cases) =
                    symbols.value(*name).and_then(|symbol| symbols.enum_cases(symbol.item))
                else {
                    return Some("_".to_owned());
                };
                cases.iter().find_map(|case| match *case {
                    EnumCase::Member(member) => first_of(&[Constructor::Member(member)]),
                    EnumCase::Constructor { name, set, .. } => {
                        first_of(&[Constructor::Applied(name, self.checker.members_of(set))])
                    }
                    EnumCase::AnonymousOver(_) | EnumCase::AnonymousSized(_) => {
                        Some("_".to_owned())
                    }
                })
            }
            _ => Some("_".to_owned()),
        }
    }

    fn spell(&self, constructor: Constructor, parts: &[String]) -> String {
        let ast = self.checker.ast;
        let types = self.checker.types;
        match constructor {
            Constructor::Absent => "<>".to_owned(),
            Constructor::Present => parts.concat(),
            Constructor::Bool(value) => value.to_string(),
            Constructor::Literal(spelling) => ast.names[spelling].to_owned(),
            Constructor::Member(declaration) => ast.binding_text(declaration).to_owned(),
            // The set is not evaluated, so a number picked here might not be in it.
            Constructor::Applied(declaration, Ty::INT) => {
                format!("{}(_)", ast.binding_text(declaration))
            }
            Constructor::Applied(declaration, _) => {
                format!("{}({})", ast.binding_text(declaration), parts.concat())
            }
            Constructor::Product(product) => match types.kind(product) {
                Kind::Record(_) => {
                    let fields: Vec<_> = types
                        .fields_in_order(product, &ast.names)
                        .iter()
                        .zip(parts)
                        .map(|(field, part)| format!("{}: {part}", ast.names.quoted(field.0)))
                        .collect();
                    format!("({})", fields.join(", "))
                }
                _ => format!("({}{})", parts.join(", "), if parts.len() == 1 { "," } else { "" }),
            },
        }
    }
}
