//! The project files of the MiniZinc IDE.

use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::Deserialize;

use super::ProjectError;
use crate::source::{Files, normalised};

/// How the binary files of older releases start.
const BINARY_MARK: [u8; 4] = [0xD5, 0x39, 0xEA, 0x12];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with `projectFiles`")]
struct IdeProject {
    project_files: Vec<String>,
}

pub(crate) fn is_ide_project(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("mzp"))
}

/// Whether an old IDE wrote `file`, in a form that mzty does not read.
pub(crate) fn is_binary_ide_project(file: &Path) -> bool {
    let mut mark = [0; 4];
    let read_mark = |mut opened| io::Read::read_exact(&mut opened, &mut mark);
    file.is_file() && fs::File::open(file).and_then(read_mark).is_ok() && mark == BINARY_MARK
}

/// The files that a `.mzp` lists, of whatever kind.
pub(crate) fn files_of_ide_project(file: &Path) -> Result<Vec<PathBuf>, ProjectError> {
    let text = Files::default().settings_text(file).map_err(|it| ProjectError::new(file, it))?;
    let project: IdeProject = serde_json::from_str(&text).map_err(|error| {
        ProjectError::new(file, format!("this is not a project of the MiniZinc IDE: {error}"))
    })?;
    let folder = file.with_file_name("");
    let path = |name: &String| normalised(&folder.join(name.replace('\\', "/")));
    Ok(project.project_files.iter().map(path).collect())
}
