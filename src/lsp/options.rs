//! The client's `initializationOptions`.

use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::program::Request;
use crate::query::Snapshot;
use crate::settings::{Dialect, Settings};

/// A solver's library is looked for in the installation, and so comes after it.
const NAMES: [&str; 7] =
    ["dialect", "includeDirs", "stdlibDir", "solverLibrary", "allow", "typesOnly", "budget"];

/// Lays each good option over `settings`, and says what is wrong with each of the others.
pub(super) fn apply(settings: &mut Settings, options: &Value, root: &Path) -> Vec<String> {
    if !options.is_object() && !options.is_null() {
        return vec!["they are not an object".to_owned()];
    }
    let mut complaints = Vec::new();
    for name in NAMES.into_iter().filter(|&name| !options[name].is_null()) {
        match with_option(settings.clone(), name, &options[name], root) {
            Ok(changed) => *settings = changed,
            Err(reason) => complaints.push(format!("`{name}`: {reason}")),
        }
    }
    complaints
}

fn with_option(
    mut settings: Settings,
    name: &str,
    value: &Value,
    root: &Path,
) -> Result<Settings, String> {
    match name {
        "dialect" => settings.dialect = Some(dialect(&read::<String>(value)?)?),
        "includeDirs" => {
            let folders = read::<Vec<PathBuf>>(value)?;
            settings.include_dirs.extend(folders.iter().map(|folder| root.join(folder)));
        }
        "stdlibDir" => {
            settings.stdlib_dir = Some(root.join(read::<PathBuf>(value)?));
            return with_libraries_found(settings);
        }
        "solverLibrary" => {
            let library = read::<PathBuf>(value)?;
            let folder = root.join(&library);
            settings.solver_library = Some(if folder.is_dir() { folder } else { library });
            return with_libraries_found(settings);
        }
        "allow" => settings.allowed_codes.extend(read::<Vec<String>>(value)?),
        "typesOnly" => settings.types_only = read(value)?,
        "budget" => settings.budget = Some(read(value)?),
        _ => {}
    }
    Ok(settings)
}

fn dialect(name: &str) -> Result<Dialect, String> {
    match name {
        "extended" => Ok(Dialect::Extended),
        "minizinc" => Ok(Dialect::MiniZinc),
        other => Err(format!("the dialect is `extended` or `minizinc`, not `{other}`")),
    }
}

fn with_libraries_found(settings: Settings) -> Result<Settings, String> {
    let request = Request { settings, ..Request::default() };
    Snapshot::of_types(&request).map_err(|error| error.to_string())?;
    Ok(request.settings)
}

fn read<T: DeserializeOwned>(value: &Value) -> Result<T, String> {
    T::deserialize(value).map_err(|error| error.to_string())
}
