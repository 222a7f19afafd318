//! Compares the check of `case` with a walk through every value of a small type.

use mzty::{Dialect, Model};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::seeded;

const ENUMS: &str =
    "enum Site = {North, South}; enum Shift = Work(Site) ++ {Rest}; enum Leave = {Sick};";

#[derive(Clone, Debug)]
enum Type {
    Bool,
    Site,
    Shift,
    /// `Leave | Site`.
    Union,
    Optional(Box<Type>),
    Tuple(Vec<Type>),
    Record(Vec<Type>),
}

/// A pattern; one without `Any` and `Typed` is also a value.
#[derive(Clone, Debug, PartialEq)]
enum Pattern {
    Any,
    Word(&'static str),
    /// `(Site): _` or `(Leave): _`.
    Typed(&'static str),
    Work(Box<Pattern>),
    Tuple(Vec<Pattern>),
    Record(Vec<Pattern>),
}

fn list<T>(parts: &[T], text: impl Fn(usize, &T) -> String) -> String {
    parts
        .iter()
        .enumerate()
        .map(|(position, part)| text(position, part))
        .collect::<Vec<_>>()
        .join(", ")
}

impl Type {
    fn text(&self) -> String {
        match self {
            Type::Bool => "bool".to_owned(),
            Type::Site => "Site".to_owned(),
            Type::Shift => "Shift".to_owned(),
            Type::Union => "(Leave | Site)".to_owned(),
            Type::Optional(inner) => format!("opt {}", inner.text()),
            Type::Tuple(fields) => format!("tuple({})", list(fields, |_, field| field.text())),
            Type::Record(fields) => format!(
                "record({})",
                list(fields, |position, field| format!("{}: f{position}", field.text()))
            ),
        }
    }

    /// Every value or, with `open`, every pattern.
    fn all(&self, open: bool) -> Vec<Pattern> {
        let product = |fields: &[Type]| {
            fields.iter().fold(vec![Vec::new()], |rows: Vec<Vec<Pattern>>, field| {
                rows.iter()
                    .flat_map(|row| {
                        field.all(open).into_iter().map(move |last| [&row[..], &[last]].concat())
                    })
                    .collect()
            })
        };
        let closed: Vec<Pattern> = match self {
            Type::Bool => ["true", "false"].map(Pattern::Word).to_vec(),
            Type::Site => ["North", "South"].map(Pattern::Word).to_vec(),
            Type::Union => {
                let types = ["Site", "Leave"].map(Pattern::Typed).into_iter().filter(|_| open);
                ["North", "South", "Sick"].map(Pattern::Word).into_iter().chain(types).collect()
            }
            Type::Shift => Type::Site
                .all(open)
                .into_iter()
                .map(|site| Pattern::Work(site.into()))
                .chain([Pattern::Word("Rest")])
                .collect(),
            Type::Optional(inner) => {
                inner.all(open).into_iter().chain([Pattern::Word("<>")]).collect()
            }
            Type::Tuple(fields) => product(fields).into_iter().map(Pattern::Tuple).collect(),
            Type::Record(fields) => product(fields).into_iter().map(Pattern::Record).collect(),
        };
        closed.into_iter().chain(open.then_some(Pattern::Any)).collect()
    }
}

impl Pattern {
    fn text(&self) -> String {
        match self {
            Pattern::Any => "_".to_owned(),
            Pattern::Word(word) => (*word).to_owned(),
            Pattern::Typed(name) => format!("({name}): _"),
            Pattern::Work(site) => format!("Work({})", site.text()),
            Pattern::Tuple(fields) => format!("({})", list(fields, |_, field| field.text())),
            Pattern::Record(fields) => format!(
                "({})",
                list(fields, |position, field| format!("f{position}: {}", field.text()))
            ),
        }
    }

    fn matches(&self, value: &Pattern) -> bool {
        match (self, value) {
            (Pattern::Any, _) => true,
            (Pattern::Typed("Site"), Pattern::Word("North" | "South"))
            | (Pattern::Typed("Leave"), Pattern::Word("Sick")) => true,
            (Pattern::Work(pattern), Pattern::Work(value)) => pattern.matches(value),
            (Pattern::Tuple(patterns), Pattern::Tuple(values))
            | (Pattern::Record(patterns), Pattern::Record(values)) => {
                patterns.iter().zip(values).all(|(pattern, value)| pattern.matches(value))
            }
            _ => self == value,
        }
    }
}

/// The brackets around the name of a type are not always needed.
fn unbracketed(pattern: &str) -> String {
    pattern.replace("(Site):", "Site:").replace("(Leave):", "Leave:")
}

fn types_with_arms() -> impl Strategy<Value = (Type, Vec<Pattern>)> {
    let maybe_optional =
        |(ty, is_optional): (Type, bool)| if is_optional { Type::Optional(ty.into()) } else { ty };
    let leaf = (
        select(vec![Type::Bool, Type::Site, Type::Shift, Type::Union]),
        prop::bool::weighted(0.25),
    )
        .prop_map(maybe_optional);
    let product = (prop::collection::vec(leaf.clone(), 2..=3), any::<bool>()).prop_map(
        |(fields, is_tuple)| if is_tuple { Type::Tuple(fields) } else { Type::Record(fields) },
    );
    let nested =
        (product.clone(), leaf.clone()).prop_map(|(inner, last)| Type::Tuple(vec![inner, last]));
    let ty =
        prop_oneof![leaf, (product, prop::bool::weighted(0.2)).prop_map(maybe_optional), nested];
    ty.prop_flat_map(|ty| (Just(ty.clone()), prop::collection::vec(select(ty.all(true)), 1..14)))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_check_agrees_with_enumeration((ty, arms) in types_with_arms()) {
        let lines: String = arms.iter().map(|arm| format!("{} => 0,\n", arm.text())).collect();
        let text = format!("{ENUMS} {}: x; int: y = case x of\n{lines}endcase;", ty.text());
        let analysis = Model::new().text("m.mzn", &text).dialect(Dialect::Extended).check().unwrap();
        let with_code = |code: &'static str| analysis.diagnostics().iter().filter(move |diagnostic| diagnostic.code == code);

        let values = ty.all(false);
        let first_arm = |value: &Pattern| arms.iter().position(|arm| arm.matches(value));
        let unreachable: Vec<usize> = (0..arms.len()).filter(|&arm| values.iter().all(|value| first_arm(value) != Some(arm))).collect();
        let reported: Vec<usize> = with_code("unreachable-arm").map(|warning| warning.location.line as usize - 2).collect();
        prop_assert_eq!(reported, unreachable, "{}", text);
        prop_assert_eq!(analysis.has_errors(), values.iter().any(|value| first_arm(value).is_none()), "{}", text);

        for error in with_code("missing-case") {
            let named = error.message.split('`').nth(3).unwrap();
            let witness = ty.all(true).into_iter().find(|pattern| unbracketed(&pattern.text()) == unbracketed(named)).expect("the witness is a pattern of the type");
            prop_assert!(values.iter().any(|value| witness.matches(value) && first_arm(value).is_none()), "{} is covered in {}", named, text);
        }
    }
}
