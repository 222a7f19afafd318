//! The answer of `mzty subtype`.

use std::fmt;

use serde::Serialize;

use super::printable;
use crate::query::{Derivation, FunctionPart, Justification, Snapshot};
use crate::types::{Link, NominalId, NominalKind, Ty};

/// Whether one type is a subtype of another, and why.
///
/// ```
/// let answer = mzty::Model::new().subtype("set of bool", "set of int")?;
/// assert!(answer.holds);
/// assert_eq!((&*answer.premises[0].subtype, &*answer.premises[0].supertype), ("bool", "int"));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Subtyping {
    /// The verdict.
    pub holds: bool,
    /// The type that is claimed to fit.
    pub subtype: String,
    /// The type that it is claimed to fit.
    pub supertype: String,
    /// The rule that decides it.
    pub reason: String,
    /// Whether a declaration in the schema states it directly.
    pub declared: bool,
    /// In a premise about two function types, `result` or `parameter N`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<String>,
    /// The claims that it rests on or, where it does not hold, those that it fails on.
    pub premises: Vec<Subtyping>,
}

impl Subtyping {
    pub(crate) fn new(snapshot: &Snapshot, sub: Ty, sup: Ty) -> Subtyping {
        Subtyping::of(snapshot, &snapshot.derive(sub, sup))
    }

    fn of(snapshot: &Snapshot, derivation: &Derivation) -> Subtyping {
        let &Derivation { sub, sup, holds, justification, ref premises, part } = derivation;
        let either = |yes: &str, no: &str| if holds { yes } else { no }.to_owned();
        let reason = match justification {
            Justification::Same => "they are the same type".to_owned(),
            Justification::Bottom => "`bot` has no values, and fits every type".to_owned(),
            Justification::Inst => {
                either("a fixed value may stand for a decision", "a decision is not a fixed value")
            }
            Justification::Optionality => {
                either("a value may stand for an optional one", "an optional value may be absent")
            }
            Justification::Number => either(
                "bool and enums coerce to int, and int to float",
                "only bool and enums coerce to int, and int to float",
            ),
            Justification::EveryMember => "a union fits where every member does".to_owned(),
            Justification::SomeMember => {
                either("it fits a member of the union", "it fits no member of the union")
            }
            Justification::SetElements => "sets are covariant".to_owned(),
            Justification::SetAsArray => {
                "a par set, unless of floats, coerces to a list of its members".to_owned()
            }
            Justification::ArrayParts => "arrays are compared by index and by element".to_owned(),
            Justification::Index => {
                either("an enum index widens to int", "an index may only widen from an enum to int")
            }
            Justification::Fields => "they are compared field by field".to_owned(),
            Justification::MissingField { lacking, field } => format!(
                "records must have the same fields, and the {} has no `{}`",
                if lacking == sub { "first" } else { "second" },
                snapshot.program.ast.names.quoted(field)
            ),
            Justification::Lengths(first, second) => {
                format!("tuples must have the same number of fields, not {first} and {second}")
            }
            Justification::Function => {
                "results are covariant, and parameters contravariant".to_owned()
            }
            Justification::Arity => "they take different numbers of parameters".to_owned(),
            Justification::Transitivity => "through these steps".to_owned(),
            Justification::Declared(Link::Inherits) => "it inherits from it".to_owned(),
            Justification::Declared(Link::Plays) => "it plays the role".to_owned(),
            Justification::Declared(Link::Owns) => "it has a field of the attribute".to_owned(),
            Justification::Declared(Link::Specialises) => "it specialises the role".to_owned(),
            Justification::Declared(Link::IsNodeOrEdge) => {
                "`any` is every node and edge".to_owned()
            }
            Justification::EveryPlayer(role) => {
                format!("a role fits what all its players fit, and {}", members(snapshot, role))
            }
            Justification::NotAMember(group) => {
                format!("{}, and it is no subtype of that", members(snapshot, group))
            }
            Justification::OnlyAbstractly(subject) => format!(
                "that holds of `{}` only abstractly, and no coercion follows",
                snapshot.display(subject)
            ),
            Justification::Unrelated => "no rule relates them".to_owned(),
        };
        let declared =
            matches!(justification, Justification::Declared(link) if link != Link::IsNodeOrEdge);
        Subtyping {
            holds,
            subtype: snapshot.display(sub),
            supertype: snapshot.display(sup),
            reason,
            declared,
            part: part.map(|part| match part {
                FunctionPart::Result => "result".to_owned(),
                FunctionPart::Parameter(number) => format!("parameter {number}"),
            }),
            premises: premises.iter().map(|premise| Subtyping::of(snapshot, premise)).collect(),
        }
    }

    fn write_step(&self, f: &mut fmt::Formatter, depth: usize) -> fmt::Result {
        let relation = if self.holds { "is a subtype of" } else { "is not a subtype of" };
        let mark = if self.declared { " [declared]" } else { "" };
        let part = self.part.as_ref().map(|part| format!("{part}: ")).unwrap_or_default();
        let step = format!(
            "{part}`{}` {relation} `{}`: {}{mark}",
            self.subtype, self.supertype, self.reason
        );
        write!(f, "\n{:indent$}{}", "", printable(&step), indent = 2 * depth)?;
        self.premises.iter().try_for_each(|premise| premise.write_step(f, depth + 1))
    }
}

/// Who plays a role, or owns an attribute.
fn members(snapshot: &Snapshot, group: NominalId) -> String {
    let hierarchy = snapshot.checked.types.hierarchy();
    let names = hierarchy.members(group).into_iter().map(|id| format!("`{}`", hierarchy.name(id)));
    let names = Vec::from_iter(names);
    let who = if names.is_empty() { "nothing".to_owned() } else { names.join(" or ") };
    if hierarchy.kind(group) == NominalKind::Role {
        format!("`{}` is played by {who}", hierarchy.name(group))
    } else {
        format!("the attribute is owned by {who}")
    }
}

/// `yes` or `no`, and then a line for each step.
impl fmt::Display for Subtyping {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(if self.holds { "yes" } else { "no" })?;
        self.write_step(f, 0)
    }
}
