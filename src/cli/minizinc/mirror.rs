//! A lowered instance in a temporary folder, and the command line that names it there.
//!
//! Each file lies under its whole absolute path. Includes thus find each other, and a path
//! without the folder's own name is the user's again.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{self, Component, Path, PathBuf};

use tempfile::TempDir;

use super::invocation::{Invocation, Parameters, Subject};
use crate::program::{Format, Input, Program};
use crate::report::LoweredFile;
use crate::source::{self, Origin, canonical, normalised};

/// The name of a model on standard input.
pub(super) const STDIN: &str = "stdin";

/// What the name of the temporary folder starts with.
pub(super) const PREFIX: &str = "mzty-lowered-";

/// The file that stands for standard input, in the current folder's image.
const STDIN_FILE: &str = "mzty-stdin.mzn";

/// MiniZinc warns of a model with the name of a file in the current folder, unless it is that
/// file. The copy of such a model has this before its name.
const MARK: &str = "mzty-copy-";

/// The folder is removed when this is dropped.
pub(super) struct Mirror {
    folder: TempDir,
    here: PathBuf,
}

impl Mirror {
    /// Writes the files, and gives the arguments that have MiniZinc read them.
    pub(super) fn new(
        files: &[LoweredFile],
        lowered: &Program,
        invocation: &Invocation,
    ) -> io::Result<(Mirror, Vec<OsString>)> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        // MiniZinc's messages hold canonical paths.
        let folder = builder.prefix(PREFIX).tempdir_in(canonical(&std::env::temp_dir()))?;
        let mirror = Mirror { folder, here: std::env::current_dir()? };
        for file in files {
            if let Some(image) = mirror.image_of_file(file) {
                source::create(&image, mirror.text(file, lowered).as_bytes())?;
            }
        }
        let mut arguments = Vec::new();
        if invocation.compiles {
            // FlatZinc belongs beside the user's model. A later `--output-base` wins over this.
            let model = files.first().and_then(|model| model.path.as_ref());
            let base = model.map_or("mznout".into(), |model| model.with_extension(""));
            arguments.extend(["--output-base".into(), mirror.here.join(base).into()]);
        }
        for argument in &invocation.arguments {
            let changed = argument.subject.as_ref().map(|it| mirror.replacement(it, files));
            arguments.extend(changed.transpose()?.flatten().unwrap_or(argument.words.clone()));
        }
        Ok((mirror, arguments))
    }

    pub(super) fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// What to replace in MiniZinc's output, and by what. The first that fits wins.
    pub(super) fn renamings(&self) -> [(String, String); 3] {
        let text = |path: &Path| path.to_string_lossy().into_owned();
        [
            (text(&self.image(Path::new(STDIN_FILE))), STDIN.to_owned()),
            (text(self.folder()), String::new()),
            (MARK.to_owned(), String::new()),
        ]
    }

    fn image(&self, path: &Path) -> PathBuf {
        let absolute = normalised(&self.here.join(path));
        let parts = absolute.components().filter(|part| matches!(part, Component::Normal(_)));
        self.folder().join(parts.collect::<PathBuf>())
    }

    /// `None` for data that is on the command line, or can stay where it is.
    fn image_of_file(&self, file: &LoweredFile) -> Option<PathBuf> {
        let Some(path) = &file.path else {
            return (file.name == STDIN).then(|| self.image(Path::new(STDIN_FILE)));
        };
        let is_data = matches!(Format::of(path), Some(Format::Data | Format::Json));
        let mut name = OsString::from(self.mark(path));
        name.push(path.file_name()?);
        (file.is_changed || !is_data).then(|| self.image(path).with_file_name(name))
    }

    fn mark(&self, path: &Path) -> &'static str {
        if path.file_name().is_some_and(|name| self.here.join(name).exists()) { MARK } else { "" }
    }

    /// The text of `file`, with includes that lead to the copies.
    fn text(&self, file: &LoweredFile, lowered: &Program) -> String {
        let Some(id) = lowered.sources.find(file.name.as_ref()) else { return file.text.clone() };
        let mut text = lowered.sources[id].text().to_owned();
        // From the end, so that the places before an edit stay true.
        for (span, included) in lowered.includes.iter().rev().filter(|it| it.0.file == id) {
            let included = &lowered.sources[*included];
            let path = included.path.as_ref().filter(|_| included.origin == Origin::User);
            let start = span.start as usize + 1;
            let written = text.get(start..span.end as usize);
            let (Some(path), Some(written)) = (path, written) else { continue };
            let is_absolute = written.starts_with('/');
            let name = start + written.rfind('/').map_or(0, |slash| slash + 1);
            text.insert_str(name, self.mark(path));
            if is_absolute {
                text.insert_str(start, &self.folder().to_string_lossy());
            }
        }
        text
    }

    /// The arguments to give in the place of `subject`, unless it can stay.
    fn replacement(
        &self,
        subject: &Subject,
        files: &[LoweredFile],
    ) -> io::Result<Option<Vec<OsString>>> {
        Ok(match subject {
            Subject::StandardInput => Some(vec![self.image(Path::new(STDIN_FILE)).into()]),
            Subject::Input(Input::File(path)) => {
                let key = Some(canonical(path));
                let file = files.iter().find(|file| file.path.as_deref().map(canonical) == key);
                file.and_then(|file| self.image_of_file(file)).map(|image| vec![image.into()])
            }
            Subject::Input(Input::Text { name, format, .. }) => {
                let file = files.iter().find(|file| file.name == *name && file.is_changed);
                file.map(|file| data_arguments(*format, &file.text))
            }
            Subject::IncludeDir(folder) => {
                let image = self.image(folder);
                let original = self.here.join(folder);
                image
                    .is_dir()
                    .then(|| vec!["-I".into(), image.into(), "-I".into(), original.into()])
            }
            Subject::Parameters(parameters) => self.spelt_out(parameters, files)?,
        })
    }

    /// A parameter file that names something lowered becomes a copy without its subjects, and
    /// arguments for those.
    fn spelt_out(
        &self,
        parameters: &Parameters,
        files: &[LoweredFile],
    ) -> io::Result<Option<Vec<OsString>>> {
        let mut subjects = Vec::new();
        let mut is_changed = false;
        for subject in &parameters.subjects {
            let replacement = self.replacement(subject, files)?;
            is_changed |= replacement.is_some();
            subjects.extend(replacement.map_or_else(|| as_arguments(subject), Ok)?);
        }
        if !is_changed {
            return Ok(None);
        }
        let copy = tempfile::Builder::new().suffix(".mpc").tempfile_in(self.folder())?;
        let (mut file, path) = copy.keep()?;
        file.write_all(&serde_json::to_vec(&parameters.others)?)?;
        let mut arguments = vec!["--param-file-no-push".into(), path.into()];
        if let Some(folder) = &parameters.folder {
            arguments
                .splice(..0, ["--push-working-directory".into(), self.here.join(folder).into()]);
            arguments.push("--pop-working-directory".into());
        }
        arguments.extend(subjects);
        Ok(Some(arguments))
    }
}

/// An unchanged subject of a parameter file, for the command line.
fn as_arguments(subject: &Subject) -> io::Result<Vec<OsString>> {
    Ok(match subject {
        Subject::Input(Input::File(path)) => vec![path::absolute(path)?.into()],
        Subject::Input(Input::Text { format, content, .. }) => {
            data_arguments(*format, content.as_ref().as_ref().map_or("", |it| &it.text))
        }
        Subject::IncludeDir(folder) => vec!["-I".into(), path::absolute(folder)?.into()],
        // The first is always replaced, and the second is not read inside another.
        Subject::StandardInput | Subject::Parameters(_) => Vec::new(),
    })
}

fn data_arguments(format: Format, text: &str) -> Vec<OsString> {
    let flag = if format == Format::Json { "--cmdline-json-data" } else { "-D" };
    vec![flag.into(), text.into()]
}
