//! A lowered instance in a temporary folder, and the command line that names it there.
//!
//! Each file lies under its whole canonical path, so a path without the folder's own name is the
//! one that MiniZinc would have given for the user's file.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{self, Path, PathBuf};

use tempfile::TempDir;

use super::invocation::{Invocation, Parameters, Subject};
use super::verdict::Lowered;
use crate::program::{Format, Input, Program};
use crate::report::LoweredFile;
use crate::source::{self, Origin, canonical, normalised, unrooted};

/// The name of a model on standard input.
pub(super) const STDIN: &str = "stdin";

/// What the name of the temporary folder starts with.
pub(super) const PREFIX: &str = "mzty-lowered-";

/// The file that stands for standard input, in the current folder's image.
const STDIN_FILE: &str = "mzty-stdin.mzn";

/// MiniZinc warns of a model with the name of a file in the current folder, unless it is that
/// file. The copy of such a model has this before its name.
const MARK: &str = "mzty-copy-";

/// The same for each copy that the solution checker reads: what it shares with the model may be
/// lowered in another way.
const CHECKER_MARK: &str = "mzty-checker-";

/// The folder is removed when this is dropped.
pub(super) struct Mirror {
    folder: TempDir,
    here: PathBuf,
    /// The canonical path and the copy of each file that has one. The model's come first.
    copies: Vec<(PathBuf, PathBuf)>,
}

impl Mirror {
    /// Writes the files, and gives the arguments that have MiniZinc read them.
    pub(super) fn new(
        model: Option<&Lowered>,
        checker: Option<&Lowered>,
        invocation: &Invocation,
    ) -> io::Result<(Mirror, Vec<OsString>)> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        // MiniZinc's messages hold canonical paths.
        let folder = builder.prefix(PREFIX).tempdir_in(canonical(&std::env::temp_dir()))?;
        let mut mirror = Mirror { folder, here: std::env::current_dir()?, copies: Vec::new() };
        model.map(|model| mirror.write(model, None)).transpose()?;
        checker.map(|checker| mirror.write(checker, Some(CHECKER_MARK))).transpose()?;
        let files = model.map_or(&[][..], |model| &model.files);
        let mut arguments = Vec::new();
        if invocation.compiles && model.is_some() {
            // FlatZinc belongs beside the user's model. A later `--output-base` wins over this.
            let model = files.first().and_then(|model| model.path.as_ref());
            let base = model.map_or("mznout".into(), |model| model.with_extension(""));
            arguments.extend(["--output-base".into(), mirror.here.join(base).into()]);
        }
        for argument in &invocation.arguments {
            let changed = argument.subject.as_ref().map(|it| mirror.replacement(it, files));
            arguments.extend(changed.transpose()?.flatten().unwrap_or(argument.words.clone()));
        }
        #[cfg(unix)]
        if model.into_iter().chain(checker).any(|it| has_blackbox(&it.program)) {
            mirror.link_neighbours();
        }
        Ok((mirror, arguments))
    }

    pub(super) fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// What to replace in MiniZinc's output, and by what. The first that fits wins.
    pub(super) fn renamings(&self) -> Vec<(String, String)> {
        let text = |path: &Path| path.to_string_lossy().into_owned();
        let mut renamings = vec![(text(&self.stdin_copy()), STDIN.to_owned())];
        // On Windows, each drive or share has a folder of its own.
        let roots = self.copies.iter().filter_map(|it| it.0.ancestors().last());
        let drives = BTreeSet::from_iter(roots.filter(|_| cfg!(windows)));
        let image = |drive| self.folder().join(unrooted(drive)).join("");
        renamings.extend(drives.into_iter().map(|drive| (text(&image(drive)), text(drive))));
        let dropped = [text(self.folder()), MARK.to_owned(), CHECKER_MARK.to_owned()];
        renamings.extend(dropped.map(|old| (old, String::new())));
        renamings
    }

    fn image(&self, path: &Path) -> PathBuf {
        self.folder().join(unrooted(&normalised(&canonical(&self.here.join(path)))))
    }

    fn stdin_copy(&self) -> PathBuf {
        self.image(Path::new("")).join(STDIN_FILE)
    }

    fn copy_of(&self, path: &Path, mark: Option<&str>) -> PathBuf {
        let image = self.image(path);
        let own_name = image.file_name().unwrap_or_default();
        let usual_mark = || self.here.join(own_name).exists().then_some(MARK);
        let mut name = OsString::from(mark.or_else(usual_mark).unwrap_or_default());
        name.push(own_name);
        image.with_file_name(name)
    }

    /// Data stays where it is unless the model needs it changed, since the checker shares it.
    fn write(&mut self, lowered: &Lowered, mark: Option<&str>) -> io::Result<()> {
        for file in &lowered.files {
            let (path, copy) = match &file.path {
                Some(path) if !Format::is_data(path) || file.is_changed && mark.is_none() => {
                    (canonical(path), self.copy_of(path, mark))
                }
                None if file.name == STDIN => (self.here.join(STDIN_FILE), self.stdin_copy()),
                _ => continue,
            };
            source::create(&copy, &self.redirected(file, &lowered.program, mark).bytes())?;
            self.copies.push((path, copy));
        }
        Ok(())
    }

    /// `file`, with includes that name the copies in full.
    fn redirected(&self, file: &LoweredFile, lowered: &Program, mark: Option<&str>) -> LoweredFile {
        let mut file = file.clone();
        let Some(id) = lowered.sources.find(file.name.as_ref()) else { return file };
        let includes = lowered.includes.iter().filter(|it| it.0.file == id);
        let edits = includes.filter_map(|&(span, included)| {
            let included = &lowered.sources[included];
            let path = included.path.as_ref().filter(|_| included.origin == Origin::User)?;
            Some(span.replace(quoted(&self.copy_of(path, mark))))
        });
        file.text = source::apply_edits(lowered.sources[id].text(), &Vec::from_iter(edits));
        file
    }

    /// MiniZinc looks for a black box's program from the file that names it, by any relative path.
    /// So each folder above a copy gets links to all else that its original holds.
    #[cfg(unix)]
    fn link_neighbours(&self) {
        let mut folders: Vec<_> =
            self.copies.iter().flat_map(|it| it.0.ancestors().skip(1)).collect();
        folders.sort();
        folders.dedup();
        for folder in folders {
            let image = self.image(folder);
            for entry in folder.read_dir().into_iter().flatten().flatten() {
                // A copy, or a folder of copies, keeps its place.
                let _ = std::os::unix::fs::symlink(entry.path(), image.join(entry.file_name()));
            }
        }
    }

    /// The arguments to give in the place of `subject`, unless it can stay.
    fn replacement(
        &self,
        subject: &Subject,
        files: &[LoweredFile],
    ) -> io::Result<Option<Vec<OsString>>> {
        Ok(match subject {
            Subject::StandardInput => {
                files.iter().any(|file| file.name == STDIN).then(|| vec![self.stdin_copy().into()])
            }
            Subject::Input(Input::File(path)) => {
                let key = canonical(path);
                self.copies.iter().find(|it| it.0 == key).map(|(_, copy)| vec![copy.into()])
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
            Subject::Parameters(parameters) => {
                let (arguments, is_changed) = self.spelt_out(parameters, files)?;
                is_changed.then_some(arguments)
            }
        })
    }

    /// A parameter file as a copy without its subjects, and arguments for those; and whether any
    /// of them is lowered.
    fn spelt_out(
        &self,
        parameters: &Parameters,
        files: &[LoweredFile],
    ) -> io::Result<(Vec<OsString>, bool)> {
        // MiniZinc 2.6 cannot read an empty parameter file.
        let mut arguments =
            if parameters.others.is_empty() { Vec::new() } else { self.others(parameters)? };
        let mut is_changed = false;
        for subject in &parameters.subjects {
            let (words, is_lowered) = self.as_arguments(subject, files)?;
            arguments.extend(words);
            is_changed |= is_lowered;
        }
        Ok((arguments, is_changed))
    }

    fn others(&self, parameters: &Parameters) -> io::Result<Vec<OsString>> {
        let copy = tempfile::Builder::new().suffix(".mpc").tempfile_in(self.folder())?;
        let (mut file, path) = copy.keep()?;
        file.write_all(&serde_json::to_vec(&parameters.others)?)?;
        let mut arguments = vec!["--param-file-no-push".into(), path.into()];
        if let Some(folder) = &parameters.folder {
            arguments
                .splice(..0, ["--push-working-directory".into(), self.here.join(folder).into()]);
            arguments.push("--pop-working-directory".into());
        }
        Ok(arguments)
    }

    /// A subject of a parameter file for the command line, and whether it is lowered.
    fn as_arguments(
        &self,
        subject: &Subject,
        files: &[LoweredFile],
    ) -> io::Result<(Vec<OsString>, bool)> {
        let unchanged = match subject {
            Subject::Parameters(inner) => return self.spelt_out(inner, files),
            Subject::Input(Input::File(path)) => vec![path::absolute(path)?.into()],
            Subject::Input(Input::Text { format, content, .. }) => {
                data_arguments(*format, content.as_ref().as_ref().map_or("", |it| &it.text))
            }
            Subject::IncludeDir(folder) => vec!["-I".into(), path::absolute(folder)?.into()],
            Subject::StandardInput => vec!["-".into()],
        };
        Ok(self.replacement(subject, files)?.map_or((unchanged, false), |words| (words, true)))
    }
}

#[cfg(unix)]
fn has_blackbox(program: &Program) -> bool {
    let mut own = program.sources.iter().filter(|(_, file)| file.origin == Origin::User);
    own.any(|(_, file)| file.text().contains("blackbox_"))
}

/// A string literal in ASCII, which means the same bytes whatever the encoding of its file.
fn quoted(path: &Path) -> String {
    let spelt = |&byte: &u8| match byte {
        b' '..=b'~' if !b"\"\\".contains(&byte) => char::from(byte).to_string(),
        _ => format!("\\x{byte:02x}"),
    };
    format!("\"{}\"", path.as_os_str().as_encoded_bytes().iter().map(spelt).collect::<String>())
}

fn data_arguments(format: Format, text: &str) -> Vec<OsString> {
    let flag = if format == Format::Json { "--cmdline-json-data" } else { "-D" };
    vec![flag.into(), text.into()]
}
