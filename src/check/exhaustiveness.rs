//! Which values a list of patterns misses, and which of the patterns no value reaches.
//!
//! The patterns form a matrix, which is split on one column at a time: by the types that the
//! column's type is made of, then by constructor or into fields. Where the first row of a part
//! matches everything, its arm is reachable; where a part has no row, the splits that led to it
//! spell a missing value.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::Checker;
use super::type_tests::Tested;
use crate::settings::{limits, with_stack};
use crate::syntax::{EnumCase, Name, PatternId};
use crate::types::{Kind, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Constructor {
    Bool(bool),
    Literal(Name),
    /// An enum's member, by its declaration.
    Member(PatternId),
    /// An enum's constructor, by its declaration, and the type of its argument.
    Applied(PatternId, Ty),
}

/// A pattern without the names that it binds. Only the first two match `<>`.
pub(super) enum Shape {
    Anything,
    Absent,
    /// What `constructor` makes, which is of the type `own`.
    Made {
        constructor: Constructor,
        own: Ty,
        argument: Option<Box<Shape>>,
    },
    Typed(Tested, Box<Shape>),
    Tuple(Vec<Shape>),
    /// Sorted by [`Name`].
    Fields(Vec<(Name, Shape)>),
}

pub(super) struct Coverage {
    pub(super) missing: Option<String>,
    pub(super) is_reachable: Vec<bool>,
}

/// An arm, and its shapes for the columns that remain. The next column is the last.
#[derive(Clone)]
pub(super) struct Row<'s> {
    arm: usize,
    shapes: Vec<&'s Shape>,
    /// Whether the arm may yet refuse what its shapes match, as one with a guard does.
    may_refuse: bool,
}

impl<'s> Row<'s> {
    pub(super) fn new(arm: usize, shape: &'s Shape, may_refuse: bool) -> Row<'s> {
        Row { arm, shapes: vec![shape], may_refuse }
    }

    fn head(&self) -> &'s Shape {
        self.shapes.last().copied().unwrap_or(&Shape::Anything)
    }

    fn is_open(&self) -> bool {
        matches!(self.head(), Shape::Anything)
    }

    /// The row with `parts`, the next of them first, in the place of its head.
    fn expanded(mut self, parts: impl DoubleEndedIterator<Item = &'s Shape>) -> Row<'s> {
        self.shapes.pop();
        self.shapes.extend(parts.rev());
        self
    }
}

/// The text of a missing value for each column that remains.
type Witness = Vec<String>;

type Outcome = Result<Option<Witness>, TooComplex>;

struct TooComplex;

const ANYTHING: &str = "_";

impl Checker<'_> {
    /// `None` if the answer would take too long.
    pub(super) fn coverage(&self, ty: Ty, rows: Vec<Row>) -> Option<Coverage> {
        let mut search = Search { checker: self, is_reachable: vec![false; rows.len()], steps: 0 };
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
    fn spend(&mut self, steps: usize) -> Result<(), TooComplex> {
        self.steps += steps;
        if self.steps > limits::CASE_STEPS { Err(TooComplex) } else { Ok(()) }
    }

    fn split(&mut self, columns: &[Ty], mut rows: Vec<Row>) -> Outcome {
        self.spend((rows.len() + 1) * (columns.len() + 1))?;
        let matches_all = |row: &&Row| row.shapes.iter().all(|it| matches!(it, Shape::Anything));
        let mut refusing = 0;
        for row in rows.iter().take_while(matches_all) {
            self.is_reachable[row.arm] = true;
            if !row.may_refuse {
                return Ok(None);
            }
            refusing += 1;
        }
        rows.drain(..refusing);
        let Some((&ty, rest)) = columns.split_last().filter(|_| !rows.is_empty()) else {
            return Ok(Some(vec![ANYTHING.to_owned(); columns.len()]));
        };
        with_stack(|| {
            let cases = self.cases(ty, &rows);
            if !cases.is_empty() {
                return self.by_case(ty, &cases, rest, &rows);
            }
            let rows: Vec<Row> =
                rows.into_iter().filter_map(|row| self.untested(row, ty)).collect();
            if rows.iter().any(|row| matches!(row.head(), Shape::Tuple(_) | Shape::Fields(_))) {
                self.by_field(ty, rest, rows)
            } else {
                self.by_constructor(ty, rest, rows)
            }
        })
    }

    /// The types that cover `ty`, if the rows tell them apart.
    fn cases(&self, ty: Ty, rows: &[Row]) -> Vec<Ty> {
        let checker = self.checker;
        let types = checker.types;
        let tests_for_less = |row: &Row| {
            let mut head = row.head();
            while let Shape::Typed(tested, inner) = head {
                if !types.is_subtype(ty.base(), tested.certain) {
                    return true;
                }
                head = inner;
            }
            false
        };
        match types.kind(ty) {
            _ if rows.iter().all(Row::is_open) => Vec::new(),
            Kind::Bottom => Vec::new(),
            _ if ty.is_opt() => vec![Ty::ABSENT, ty.with_opt(false)],
            Kind::Union(_) => types.members_in_order(ty, &checker.ast.names),
            Kind::Nominal(_) => match checker.players(ty) {
                players if !players.is_empty() => players,
                _ if rows.iter().any(tests_for_less) => checker.concrete_subtypes(ty),
                _ => Vec::new(),
            },
            _ => Vec::new(),
        }
    }

    fn by_case(&mut self, whole: Ty, cases: &[Ty], rest: &[Ty], rows: &[Row]) -> Outcome {
        let mut missing = None;
        let mut has_tried_open_rows = false;
        for &case in cases {
            self.spend(rows.len() / 4)?;
            let fitting = rows.iter().filter(|row| self.may_match(row.head(), case));
            let fitting: Vec<Row> = fitting.cloned().collect();
            // All the cases that no row names fare alike.
            if fitting.iter().all(Row::is_open) && std::mem::replace(&mut has_tried_open_rows, true)
            {
                continue;
            }
            let Some(mut witness) = self.split(&[rest, &[case]].concat(), fitting)? else {
                continue;
            };
            if let Some(value) = witness.last_mut().filter(|value| *value == ANYTHING) {
                if case == Ty::ABSENT {
                    *value = "<>".to_owned();
                } else if !whole.is_opt() {
                    *value = self.spell_type(case, !rest.is_empty());
                }
            }
            missing.get_or_insert(witness);
        }
        Ok(missing)
    }

    fn may_match(&self, shape: &Shape, ty: Ty) -> bool {
        let types = self.checker.types;
        match shape {
            Shape::Anything => true,
            Shape::Absent => ty.is_opt(),
            _ if ty.is_opt() => false,
            Shape::Made { own, .. } => {
                types.is_subtype(*own, ty) || types.is_subtype(ty.base(), *own)
            }
            Shape::Typed(tested, _) => types.overlap(ty, tested.possible).is_some(),
            Shape::Tuple(_) | Shape::Fields(_) => true,
        }
    }

    /// The row for a column of `ty`, which has no cases, without the tests of its type.
    fn untested<'s>(&self, mut row: Row<'s>, ty: Ty) -> Option<Row<'s>> {
        let types = self.checker.types;
        while self.may_match(row.head(), ty) {
            let inner = match row.head() {
                Shape::Typed(tested, inner)
                    if types.is_subtype(types.parify(ty), tested.certain) =>
                {
                    inner
                }
                Shape::Typed(..) => {
                    row.may_refuse = true;
                    &Shape::Anything
                }
                Shape::Absent => &Shape::Anything,
                _ => return Some(row),
            };
            row = row.expanded([inner].into_iter());
        }
        None
    }

    fn by_field(&mut self, ty: Ty, rest: &[Ty], rows: Vec<Row>) -> Outcome {
        let checker = self.checker;
        let names = self.field_names(ty, &rows);
        let fields: Vec<Ty> = match checker.types.kind(ty) {
            Kind::Tuple(fields) => fields.to_vec(),
            _ => names.iter().map(|&it| checker.field_type(ty, it).unwrap_or(Ty::ERROR)).collect(),
        };
        self.spend(rows.len() * fields.len() / 4)?;
        let rows = rows.into_iter().map(|row| {
            let head = row.head();
            row.expanded((0..fields.len()).map(|position| field_shape(head, position, &names)))
        });
        let columns: Vec<Ty> = rest.iter().chain(fields.iter().rev()).copied().collect();
        let Some(mut witness) = self.split(&columns, rows.collect())? else { return Ok(None) };
        let mut parts: Vec<String> = witness.drain(rest.len()..).rev().collect();
        for (part, &name) in parts.iter_mut().zip(&names) {
            *part = format!("{}: {part}", checker.ast.names.quoted(name));
        }
        let comma = if parts.len() == 1 && names.is_empty() { "," } else { "" };
        witness.push(format!("({}{comma})", parts.join(", ")));
        Ok(Some(witness))
    }

    /// All the fields of a record, or those of a schema type that a row names, alphabetically.
    fn field_names(&self, ty: Ty, rows: &[Row]) -> Vec<Name> {
        let mut names: Vec<Name> = match self.checker.types.kind(ty) {
            Kind::Record(fields) => fields.iter().map(|field| field.0).collect(),
            _ => (rows.iter())
                .flat_map(|row| match row.head() {
                    Shape::Fields(fields) => &fields[..],
                    _ => &[],
                })
                .map(|field| field.0)
                .collect(),
        };
        names.sort_unstable_by_key(|&name| &self.checker.ast.names[name]);
        names.dedup();
        names
    }

    fn by_constructor(&mut self, ty: Ty, rest: &[Ty], rows: Vec<Row>) -> Outcome {
        let mut groups = IndexMap::<Constructor, Vec<Row>, FxBuildHasher>::default();
        let mut open = Vec::new();
        for row in rows {
            match row.head() {
                Shape::Made { constructor, argument, .. } => {
                    let row = row.expanded(argument.as_deref().into_iter());
                    groups.entry(*constructor).or_default().push(row);
                }
                _ => open.push(row.expanded([].into_iter())),
            }
        }
        let unmatched = if groups.is_empty() {
            Some(ANYTHING.to_owned())
        } else {
            self.unmatched(ty, &|constructor| groups.contains_key(&constructor))
        };
        let mut missing = None;
        for (constructor, mut rows) in groups {
            let argument = match constructor {
                Constructor::Applied(_, argument) => Some(argument),
                _ => None,
            };
            rows.extend(open.iter().cloned().map(|mut row| {
                row.shapes.extend(argument.map(|_| &Shape::Anything));
                row
            }));
            rows.sort_by_key(|row| row.arm);
            let columns = [rest, argument.as_slice()].concat();
            if let Some(mut witness) = self.split(&columns, rows)?.filter(|_| missing.is_none()) {
                let argument = witness.split_off(rest.len()).concat();
                witness.push(self.spell(constructor, &argument));
                missing = Some(witness);
            }
        }
        if let Some(value) = unmatched
            && let Some(mut witness) = self.split(rest, open)?
        {
            witness.push(value);
            missing.get_or_insert(witness);
        }
        Ok(missing)
    }

    /// A value of `ty` whose constructor no row names, if there is one.
    fn unmatched(&self, ty: Ty, is_named: &dyn Fn(Constructor) -> bool) -> Option<String> {
        let symbols = &self.checker.program.symbols;
        let names = &self.checker.ast.names;
        let unless_named = |constructor: Constructor| {
            (!is_named(constructor)).then(|| self.spell(constructor, ANYTHING))
        };
        let fresh_literal = |spell: fn(usize) -> String| {
            (0..).map(spell).find(|literal| {
                !names.find(literal).is_some_and(|name| is_named(Constructor::Literal(name)))
            })
        };
        match self.checker.types.kind(ty) {
            Kind::Error => None,
            Kind::Bool => [true, false].into_iter().map(Constructor::Bool).find_map(unless_named),
            Kind::Int => fresh_literal(|number| number.to_string()),
            Kind::Float => fresh_literal(|number| format!("{number}.5")),
            Kind::String => fresh_literal(|length| format!("\"{}\"", "a".repeat(length))),
            Kind::Enum(name) => {
                let Some(cases) =
                    symbols.value(*name).and_then(|symbol| symbols.enum_cases(symbol.item))
                else {
                    return Some(ANYTHING.to_owned());
                };
                cases.iter().find_map(|case| match *case {
                    EnumCase::Member(member) => unless_named(Constructor::Member(member)),
                    EnumCase::Constructor { name, set, .. } => {
                        unless_named(Constructor::Applied(name, self.checker.members_of(set)))
                    }
                    EnumCase::AnonymousOver(_) | EnumCase::AnonymousSized(_) => {
                        Some(ANYTHING.to_owned())
                    }
                })
            }
            _ => Some(ANYTHING.to_owned()),
        }
    }

    fn spell(&self, constructor: Constructor, argument: &str) -> String {
        let ast = self.checker.ast;
        match constructor {
            Constructor::Bool(value) => value.to_string(),
            Constructor::Literal(spelling) => ast.names[spelling].to_owned(),
            Constructor::Member(declaration) => ast.binding_text(declaration).to_owned(),
            // The set is not evaluated, so a number picked here might not be in it.
            Constructor::Applied(declaration, Ty::INT) => {
                format!("{}(_)", ast.binding_text(declaration))
            }
            Constructor::Applied(declaration, _) => {
                format!("{}({argument})", ast.binding_text(declaration))
            }
        }
    }

    /// The pattern for all of `ty`. In a tuple, brackets tell a type's name from a field's.
    fn spell_type(&self, ty: Ty, is_among_others: bool) -> String {
        let types = self.checker.types;
        let text = types.display(types.parify(ty), &self.checker.ast.names);
        match types.kind(ty) {
            // Only `_` stands for every node and edge.
            Kind::Nominal(id) if types.hierarchy().any() == Some(*id) => ANYTHING.to_owned(),
            Kind::Enum(_) | Kind::Nominal(_) if is_among_others => format!("({text}): _"),
            _ => format!("{text}: _"),
        }
    }
}

/// The shape that `whole` has for a tuple's field at `position`, or for the name there.
fn field_shape<'s>(whole: &'s Shape, position: usize, names: &[Name]) -> &'s Shape {
    let field = match whole {
        Shape::Tuple(fields) => fields.get(position),
        Shape::Fields(fields) => names.get(position).and_then(|name| {
            let found = fields.binary_search_by_key(name, |field| field.0).ok()?;
            Some(&fields[found].1)
        }),
        _ => None,
    };
    field.unwrap_or(&Shape::Anything)
}
