//! The words of an editor's answers.

use std::path::Path;

use crate::check::Role;
use crate::eval::Summary;
use crate::query::{Node, Refusal};
use crate::source::Sources;

/// What to show for a node under the pointer, in Markdown or as plain text.
pub(crate) fn hover(node: &Node, summary: &Summary, is_markdown: bool) -> String {
    let block = |code: &str| {
        if is_markdown { format!("```minizinc\n{code}\n```") } else { code.to_owned() }
    };
    let Some(definition) = &node.definition else { return block(&node.ty) };
    // The type adds something where a call fills in type-inst variables, or a test narrows a name.
    let differs_here = if node.ty.starts_with("op(") {
        definition.signature.contains('$')
    } else {
        !definition.signature.starts_with(&format!("{}: ", node.ty))
    };
    let is_use = matches!(node.role, Role::Expression | Role::Operator);
    let here = (is_use && differs_here).then(|| format!("Here its type is `{}`.", node.ty));
    let declaration = match &summary.value {
        Some(value) => format!("{} = {value}", definition.signature),
        None => definition.signature.clone(),
    };
    let indices = summary.index_sets.as_ref().map(|sets| format!("It is over `{sets}`."));
    let subject = if indices.is_some() { "Each element" } else { "It" };
    let bounds = summary.bounds.as_ref().map(|bounds| format!("{subject} {bounds}."));
    let paragraphs = [Some(block(&declaration)), indices, bounds, here, definition.doc.clone()];
    paragraphs.into_iter().flatten().collect::<Vec<_>>().join("\n\n")
}

/// Why `old` cannot be called `new`.
pub(crate) fn refusal(refusal: Refusal, old: &str, new: &str, sources: &Sources) -> String {
    match refusal {
        Refusal::DeclaredInLibrary => format!("`{old}` belongs to the library, and keeps its name"),
        Refusal::Operator => format!("`{old}` is an operator, and keeps its symbol"),
        Refusal::Keyword => format!("`{new}` is a keyword, and cannot be a name"),
        Refusal::NotAName => {
            format!("`{new}` is not a name: one is a letter, and then letters, digits or `_`")
        }
        Refusal::TakenByLibrary => format!("the library already has the name `{new}`"),
        Refusal::Taken(span) => format!("`{new}` is already declared, at {}", sources.locate(span)),
        Refusal::UnclearField(span) => {
            format!("it is not clear which `{old}` is meant at {}", sources.locate(span))
        }
        Refusal::ChangesOrder(span) => format!(
            "records compare in the order of their fields' names, so `{new}` could change the result at {}",
            sources.locate(span)
        ),
        Refusal::ChangesMeaning => {
            format!("`{old}` would clash with another `{new}` that is in scope where it is used")
        }
    }
}

/// Why a name in `data` cannot be changed for the sake of one model, when it serves `other` too.
pub(crate) fn shared_data(data: &Path, other: &Path) -> String {
    format!("{} is also data for {}, which needs the old name", data.display(), other.display())
}

/// Why a name that `model` may get through an include is not renamed.
pub(crate) fn unreached_includer(model: &Path) -> String {
    format!(
        "{} may use this name, and cannot be changed with the rest: git ignores it, or one of its includes is not found",
        model.display()
    )
}

/// Why a name is not renamed in a workspace that is too large.
pub(crate) fn unsearched_folder(folder: &Path) -> String {
    format!(
        "{} has too many files to find every use of this name; open a smaller folder, or list some in .gitignore",
        folder.display()
    )
}
