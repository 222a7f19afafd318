//! Problems with a schema.

use super::{Show, Wording, code, enumerate, say};
use crate::diagnostics::SchemaProblem as P;

pub(super) fn schema(problem: &P, show: Show) -> Wording {
    match problem {
        P::InheritanceCycle(name) => say(format!("{} inherits from itself", code(name)), "remove one of the parents in the circle").caption("this parent closes the circle"),
        P::WrongParentKind { kind, parent } => say(format!("{} is no {kind} type, so it cannot be the parent of one", code(parent)), "a type inherits only within its kind: a node from nodes, an edge from edges, and so on"),
        P::FieldConflict { field, inherited, found } => say(format!("the field {} is inherited as {}, and cannot also be {}", code(field), code(&show(inherited)), code(&show(found))), "give both the same type, or rename one").wanted(&show(inherited), &show(found)),
        P::InvalidPlayer(ty) => say(format!("{} cannot play a role", code(ty)), "players are node and edge types; other data goes in the edge's fields, between `{` and `}`").wanted("a node or edge type", ty),
        P::UnknownRole { edge: Some(edge), role } => say(format!("{} has no role {}", code(edge), code(role)), "name one of the roles in an edge's brackets; an attribute has only `.owner`"),
        P::UnknownRole { edge: None, role } => say(format!("this edge has no parent with a role {} to specialise", code(role)), "name the parent after the edge, as in `edge child : parent(…)`"),
        P::NotARole(ty) => say(format!("{} is not a role", code(&show(ty))), "write the edge and its role, as in `plays owns.owner`").wanted("a role", &show(ty)),
        P::DoesNotPlayParentRole { player, role } => say(format!("{} does not play {}, which this role specialises", code(player), code(role)), format!("choose a player of {}, or add `plays {role}` to {}", code(role), code(player))).wanted(role, player),
        P::AttributeValueChanged { inherited, found } => say(format!("this attribute inherits the value type {}, and cannot change it to {}", code(&show(inherited)), code(&show(found))), "leave the value type out, or declare an attribute with no parent").wanted(&show(inherited), &show(found)),
        P::InvalidAttributeValue(Some(ty)) => say(format!("an attribute cannot hold {}", code(&show(ty))), "an attribute holds a par value, such as a `string` or an `int`, with no schema type or function in it").wanted("a par value type", &show(ty)),
        P::InvalidAttributeValue(None) => say("this attribute has no value type", "give it one, as in `attribute Name = string`, or a parent that has one"),
        P::InvalidVisits(ty) => say(format!("a walker cannot visit {}", code(&show(ty))), "name node or edge types after `visits`").wanted("a node or edge type", &show(ty)),
        P::SpawnAbstract(name) => say(format!("{} is abstract, so it has no instances of its own", code(name)), "make one of its concrete subtypes"),
        P::SpawnWithAbstractMember { ty, member } => say(format!("{} cannot be spawned, because its {} is abstract", code(ty), code(member)), "spawn a subtype that declares it again without `abstract`, or that specialises the role with `as`"),
        P::AbstractAndConcrete { ty, subject, is_played } => say(format!("{} {} {} concretely, so it cannot do so abstractly too", code(ty), if *is_played { "plays" } else { "has" }, code(subject)), "remove this declaration, or the concrete one, which may be inherited"),
        P::RoleShape { role, parent } => say(format!("a role of type {} cannot specialise one of type {}", code(&show(role)), code(&show(parent))), "a list specialises a list, and a set or single players a set; `opt` and `var` need the same on the parent's role").wanted(&show(parent), &show(role)),
        P::SeveralFieldsOfAttribute { owner, attribute, fields } => say(format!("{} has more than one field of type {}", code(owner), code(attribute)), format!("name the field: {}", enumerate(fields.iter().map(|field| code(field)), "or"))),
        P::NotSpawnable(name) => say(format!("{} cannot be spawned", code(name)), "`spawn` makes a node, an edge or a walker; an attribute is made by a call, as in `Name(\"Bo\")`"),
        P::TestOnFinalEdge(ty) => say(format!("the edge type {} has no subtypes, so there is nothing to test", code(&show(ty))), "remove the test"),
    }
}
