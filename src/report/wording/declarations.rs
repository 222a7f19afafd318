//! Problems with declarations and the types in them.

use super::{Show, Wording, code, count, say};
use crate::diagnostics::{BlackboxRule, DeclarationProblem as P};

pub(super) fn declaration(problem: &P, show: Show) -> Wording {
    match problem {
        P::NoVarForm(ty) => say(format!("a decision variable cannot be of type {}", code(&show(ty))), "a solver decides bools, ints, floats, enums and sets of ints or enums, and tuples and records of these; drop `var`, or use an enum").wanted("a type that a solver can decide", &show(ty)),
        P::NoOptForm(ty) => say(format!("{} cannot be optional", code(&show(ty))), "a var set, and a tuple or record with a var field, cannot be absent; drop `opt`, or keep a `var bool` beside it").wanted("a type that can be absent", &show(ty)),
        P::InvalidSetElement(ty) => say(format!("a set cannot hold values of type {}", code(&show(ty))), "use an array for a collection of sets, arrays, tuples or records").wanted("a scalar type", &show(ty)),
        P::InvalidDomain(ty) => say(format!("a domain must be a set of numbers or of enum members, but this is {}", code(&show(ty))), "write a range such as `1..n`, the name of a set, or a type such as `int`").wanted("a par set", &show(ty)),
        P::VarDomain(ty) => say("a domain or an index set cannot depend on a decision variable", "it must be known before solving; use fixed bounds here, and a constraint for the rest").wanted("a par set", &show(ty)),
        P::InvalidIndexSet(ty) => say(format!("an index set must be a range of integers or an enum, but this is {}", code(&show(ty))), "write a range such as `1..n`, an enum, or `int`").wanted("set of int", &show(ty)),
        P::UnboundedSet => say("a set variable needs a finite set to draw its members from", "give it a domain, as in `var set of 1..n`"),
        P::UnboundedIndexStart => say("an index set that runs to `infinity` must start at 1", "write `list of`, or `int` for any index set"),
        P::InvalidConcatenation { left, right } => say(format!("`++` cannot join {} and {}", code(&show(left)), code(&show(right))), "here it joins two tuples, or two records with no field name in common"),
        P::MisplacedCardinality => say("`set(n) of` may only stand in the declaration of a variable or a role", "write `set of`, and constrain `card` of the set"),
        P::MisplacedIndexName => say("an index may be named only in the declaration of a variable, over a given set", "write the index set alone"),
        P::MisplacedTypeVariable(name) => say(format!("{} may only stand in the parameters and the result of a function", code(name)), "write `any`, which takes the type of the definition"),
        P::UnboundTypeVariable(name) => say(format!("{} is in the result but in no parameter, so no call could determine it", code(&show(name))), "use it in a parameter, or write a concrete result type"),
        P::TypeVariableUsedBothWays(name) => say(format!("{} stands both for the indices of an array and for a value", code(name)), "use two variables, or a `$$` variable for one dimension and its index"),
        P::UnfilledHole => say("`any` has no definition here to take its type from", "write the type out, or `any $T` for a parameter of any type; only a variable that is defined where it is declared may leave it open"),
        P::UninformativeDefinition(ty) => say("this value does not tell what the declared type should be", "`[]`, `{}` and `<>` fit many types; write the type out").wanted("a value with an element type", &show(ty)),
        P::InferredTooLate(name) => say(format!("MiniZinc does not yet know the type of {} here", code(name)), "write its type in place of `any`; MiniZinc reads top-level types and enums before it fills any `any`").caption("declared with `any`"),
        P::UnfilledField => say("MiniZinc does not know the type of this field", "write the field's type in place of `any`, or declare the whole value `any`").caption("declared with `any`"),
        P::Json(misfit) => super::text::json::misfit(misfit, show),
        P::MissingValue(name) if name.starts_with('_') => say(format!("the parameter {} has no value", code(name)), "assign it in a `.dzn` file or with `-D`; in JSON data, a key that starts with `_` is ignored").caption("never assigned"),
        P::MissingValue(name) => say(format!("the parameter {} has no value", code(name)), format!("assign it in a data file or with `-D '{name} = …;'`; if the solver should choose it, declare it `var`")).caption("never assigned"),
        P::UninitialisedLocal(name) => say(format!("the local parameter {} has no value", code(name)), "give it one with `=`, or declare it `var` for the solver to choose"),
        P::OutputOnlyWithoutValue(name) => say(format!("{} is `output_only`, but has no definition", code(name)), "give it one with `=`"),
        P::DefaultBeforeRequired(name) => say(format!("the parameter {} needs a default, as the one before it has one", code(name)), "put the parameters with defaults last"),
        P::DefaultInLambda => say("a lambda's parameter cannot have a default", "remove the default, or declare a function"),
        P::UnfitDefault(ty) => say(format!("this call leaves a parameter to its default, whose type {} does not go with the arguments", code(&show(ty))), "pass a value for that parameter too"),
        P::UntypedParameter(name) => say(format!("nothing here tells the type of the parameter {}", code(name)), format!("write its type before it, as in `int: {name}`, or use the lambda where a function type is declared")),
        P::LambdaArity { expected, found } => say(format!("this lambda has {}, but a function of {expected} is expected here", count(*found, "parameter")), "give it as many as the function type has; to take a tuple apart, write `lambda ((a, b)) => …`"),
        P::OpenFunction(name) => say(format!("nothing here tells for which parameter types {} is meant", code(name)), "call it in a lambda that states the types of its parameters"),
        P::NotForEveryCall { expected, found } => say(format!("this is {}, even in a call whose result is {}", code(&show(found)), code(&show(expected))), "`any` makes a result only as `var` or `opt` as the arguments for it are; write `var`, `opt` or both in its place").wanted(&show(expected), &show(found)),
        P::OnlyInOutput(name) => say(format!("{} is known only after solving, but is needed before", code(name)), "it rests on an `output_only` value that reads a decision; use it only in output, or declare that value `var` without `output_only`"),
        P::DuplicateFunction(name) => say(format!("{} is already defined for these parameter types", code(name)), "rename or remove one of the definitions").caption("defined again here"),
        P::OverloadedOnResult(name) => say(format!("the overloads of {} have different results, but parameters that differ at most in `var`", code(name)), "give both the same result type, up to `var`, or rename one"),
        P::AmbiguousByName(name) => say(format!("a call of {} with named arguments could not tell these overloads apart", code(name)), "rename a parameter or the function, or remove a default"),
        P::AnnotatedUnion => say("the alias of a union cannot have an annotation", "annotate the declarations that use the alias"),
        P::NotCommutative => say("`promise_commutative` needs one array, or two or more parameters of one type", "give the parameters the same type, or remove the annotation"),
        P::Blackbox(BlackboxRule::NoBody) => say("a black-box propagator cannot have a body", "remove it: the compiler writes the body"),
        P::Blackbox(BlackboxRule::NeedsSource) => say("a black-box propagator must say where its code is", "annotate it with `blackbox_exec` or `blackbox_dll`"),
        P::Blackbox(BlackboxRule::ListsOnly) => say("a black-box propagator takes decisions only as `list of var int` and `list of var float`", "pass the decisions in one such list"),
        P::Blackbox(BlackboxRule::OneListOfEach) => say("a black-box propagator takes one list of ints and one of floats at most", "join the lists with `++` in the call"),
    }
}
