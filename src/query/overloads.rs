//! All the overloads of a name, whether or not the model includes them.

use rustc_hash::FxHashSet;
use serde::Serialize;

use super::Snapshot;
use crate::library::{self, BuiltIn, Headers, best_header};
use crate::source::Origin;

/// One declaration of a function's name.
///
/// ```
/// let overloads = mzty::Model::new().overloads("circuit")?;
/// assert!(overloads[0].signature.starts_with("var bool: circuit("));
/// assert_eq!(overloads[0].include.as_deref(), Some("circuit.mzn"));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Overload {
    /// Its result, name and parameters.
    pub signature: String,
    /// The text of its doc comment.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub doc: Option<String>,
    /// The library file that a model must include to have it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub include: Option<String>,
}

impl Snapshot {
    /// The names of the functions on disk and of the documented built-in ones, with repeats.
    pub(crate) fn function_names(&self) -> impl Iterator<Item = &str> {
        let program = &self.program;
        let is_offered = |name: &&str| {
            program.settings.stdlib_dir.is_none()
                && BuiltIn::named(name).any(|declaration| !declaration.doc().is_empty())
        };
        let declared = program.symbols.callables.values().map(|it| &program.ast.names[it.name]);
        declared.chain(library::names().filter(is_offered).map(|name| -> &str { name }))
    }

    /// The overloads in files on disk, and then the built-in ones.
    pub(crate) fn overloads(&self, name: &str) -> Vec<Overload> {
        let program = &self.program;
        let name =
            name.strip_prefix('\'').and_then(|quoted| quoted.strip_suffix('\'')).unwrap_or(name);
        let name = if name == "==" { "=" } else { name };
        let declared =
            program.ast.names.find(name).map_or(&[][..], |name| program.symbols.overloads(name));
        let mut overloads = Vec::new();
        for &id in declared {
            let item = program.symbols.callables[id].item;
            let signatures = self
                .checked
                .tables
                .signatures
                .get(id)
                .filter(|_| program.origin(item) != Origin::BuiltIn);
            overloads.extend(signatures.iter().flat_map(|signatures| signatures.iter()).map(
                |signature| Overload {
                    signature: signature.display(&self.checked.types, &program.ast.names),
                    doc: program.doc(item),
                    include: None,
                },
            ));
        }
        if program.settings.stdlib_dir.is_none() {
            let implicit = Headers::implicit();
            overloads.extend(BuiltIn::named(name).map(|declaration| {
                let header = best_header(name, std::iter::once(declaration))
                    .filter(|_| !implicit.contains(declaration.header()));
                Overload {
                    signature: declaration.signature(),
                    doc: Some(declaration.doc().to_owned()).filter(|doc| !doc.is_empty()),
                    include: header.map(|header| header.name().to_owned()),
                }
            }));
        }
        // The library declares some overloads in several files.
        let mut seen = FxHashSet::default();
        overloads.retain(|overload| seen.insert(overload.signature.clone()));
        overloads
    }
}
