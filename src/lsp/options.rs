//! The client's options, which come with `initialize` and with each change of its configuration.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::program::{Format, Request, choose_solver};
use crate::query::Snapshot;
use crate::settings::{Dialect, Settings};
use crate::source::canonical;
use crate::traps;

/// A solver is looked for in the installation, and so comes after it. A named library wins over it.
const NAMES: [&str; 10] = [
    "dialect",
    "includeDirs",
    "stdlibDir",
    "solver",
    "solverLibrary",
    "warn",
    "allow",
    "typesOnly",
    "budget",
    "data",
];

#[derive(Clone)]
pub(super) struct Options {
    pub(super) settings: Settings,
    /// The data that the user has picked for each model. All paths are canonical.
    pub(super) data: BTreeMap<PathBuf, Vec<PathBuf>>,
}

impl From<Settings> for Options {
    fn from(settings: Settings) -> Options {
        Options { settings, data: BTreeMap::new() }
    }
}

/// The options in the `settings` of a changed configuration. Many clients send it with nothing
/// that is meant for this server, which must not undo the options that they began with.
pub(super) fn within(settings: &Value) -> Option<&Value> {
    let is_bare = NAMES.iter().any(|name| settings.get(name).is_some());
    settings.get("mzty").or(is_bare.then_some(settings))
}

impl Options {
    /// Takes each good option, and says what is wrong with each of the others.
    pub(super) fn apply(&mut self, given: &Value, root: &Path) -> Vec<String> {
        if !given.is_object() && !given.is_null() {
            return vec!["they are not an object".to_owned()];
        }
        let mut complaints = Vec::new();
        // A form of settings has an empty string for what is not set.
        for name in NAMES.into_iter().filter(|&name| !given[name].is_null() && given[name] != "") {
            let mut changed = self.clone();
            match changed.set(name, &given[name], root) {
                Ok(()) => *self = changed,
                Err(reason) => complaints.push(format!("`{name}`: {reason}")),
            }
        }
        complaints
    }

    fn set(&mut self, name: &str, value: &Value, root: &Path) -> Result<(), String> {
        let settings = &mut self.settings;
        match name {
            "dialect" => settings.dialect = Some(dialect(&read::<String>(value)?)?),
            "includeDirs" => {
                let folders = read::<Vec<PathBuf>>(value)?;
                settings.include_dirs.extend(folders.iter().map(|folder| root.join(folder)));
            }
            "stdlibDir" => {
                settings.stdlib_dir = Some(root.join(read::<PathBuf>(value)?));
                find_libraries(settings)?;
            }
            "solver" => {
                let mut choice = read::<String>(value)?;
                if choice.ends_with(".msc") {
                    choice = root.join(choice).display().to_string();
                }
                choose_solver(&choice, settings).map_err(|error| error.to_string())?;
            }
            "solverLibrary" => {
                let library = read::<PathBuf>(value)?;
                let folder = root.join(&library);
                settings.solver_library = Some(if folder.is_dir() { folder } else { library });
                find_libraries(settings)?;
            }
            "warn" => {
                settings.warned_codes.extend(read::<Vec<String>>(value)?);
                traps::vet_codes(&settings.warned_codes)?;
            }
            "allow" => settings.allowed_codes.extend(read::<Vec<String>>(value)?),
            "typesOnly" => settings.types_only = read(value)?,
            "budget" => settings.budget = Some(read(value)?),
            "data" => {
                for (model, data) in read::<BTreeMap<PathBuf, Vec<PathBuf>>>(value)? {
                    if let Some(stray) = data.iter().find(|path| !Format::is_data(path)) {
                        return Err(format!("{} is not data (.dzn, .json)", stray.display()));
                    }
                    let data = data.iter().map(|path| canonical(&root.join(path)));
                    self.data.insert(canonical(&root.join(model)), data.collect());
                }
            }
            _ => {}
        }
        Ok(())
    }
}

fn dialect(name: &str) -> Result<Dialect, String> {
    match name {
        "extended" => Ok(Dialect::Extended),
        "minizinc" => Ok(Dialect::MiniZinc),
        other => Err(format!("the dialect is `extended` or `minizinc`, not `{other}`")),
    }
}

fn find_libraries(settings: &Settings) -> Result<(), String> {
    let request = Request { settings: settings.clone(), ..Request::default() };
    Snapshot::of_types(&request).map(drop).map_err(|error| error.to_string())
}

fn read<T: DeserializeOwned>(value: &Value) -> Result<T, String> {
    T::deserialize(value).map_err(|error| error.to_string())
}
