//! Problems with names.

use super::{Wording, code, say};
use crate::diagnostics::NameProblem;

pub(super) fn name(problem: &NameProblem) -> Wording {
    match problem {
        NameProblem::Undefined(name) => say(format!("{} is not defined", code(name)), "declare it, or check its spelling; the names of a generator or a `let` exist only inside it").caption("no declaration of this name is in scope"),
        NameProblem::UndefinedFunction(name) => say(format!("there is no function or predicate {}", code(name)), "define it, check its spelling, or include the file that has it").caption("not declared"),
        NameProblem::UndefinedType(name) => say(format!("there is no type or set {}", code(name)), "declare it as an enum, a set or a type, or check its spelling").caption("not declared"),
        NameProblem::NotIncluded(name) => say(format!("{} is in the library, but its file is not included", code(name)), "include its file").caption("needs an `include`"),
        NameProblem::Duplicate(name) => say(format!("{} is declared twice", code(name)), "rename or remove one of them; to give a declared name its value, write `name = value;` with no type").caption("declared again here"),
        NameProblem::DuplicateField(name) => say(format!("the field {} appears twice", code(name)), "rename or remove one of them"),
        NameProblem::Circular(name) => say(format!("{} is defined in terms of itself", code(name)), "a definition cannot use the name that it defines, even through others; to relate decision variables, use a `constraint`").caption("this use closes the circle"),
        NameProblem::AssignedTwice(name) => say(format!("{} is given a value twice", code(name)), "a name has one value for good; remove one of them, or write `constraint` before an equation"),
        NameProblem::NotAssignable(name) => say(format!("{} cannot be given a value", code(name)), "only a variable, a parameter or an enum that is declared without a value can be assigned"),
        NameProblem::SchemaTypeAssigned(name) => say(format!("{} is a schema type, whose instances come from `spawn`", code(name)), "give the data another name, and make the instances from it, as in `[spawn Site(n) | n in site_names]`").caption("cannot be assigned"),
        NameProblem::TypeAsValue(name) => say(format!("{} is a type, not a value", code(name)), "for a set that serves as both, declare it as in `set of int: S = 1..n;`"),
        NameProblem::SecondSolve => say("a model has only one solve item", "remove one of them"),
        NameProblem::NotInCheckedModel(name) => say(format!("this solution checker needs {}, which the model does not declare", code(name)), "a checker's parameters get their values from the data or from the model's solution; use the model's name for it").caption("nothing gives this a value"),
        NameProblem::UnlikeCheckedModel { name, in_model } => say(format!("{} has another type in the model: {}", code(name), code(in_model)), "a solution checker declares a name of the model with the same type, without `var`").caption("does not fit the model's"),
        NameProblem::DependsOnError => say("this has no type, because the model has an error that it depends on", "run `mzty check` on the model"),
    }
}
