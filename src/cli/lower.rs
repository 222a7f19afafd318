//! `mzty lower`.

use std::path::{Path, PathBuf};
use std::{env, fs};

use clap::Args;

use super::options::ModelOptions;
use super::terminal::{Failure, Status, Terminal};
use crate::program::{Format, Request};
use crate::query::Snapshot;
use crate::report::{self, LoweredFile};
use crate::source::{self, canonical};

#[derive(Args)]
pub(super) struct Lower {
    /// A model, or `-` for standard input, and any data
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Write the model, its own includes and the data into this folder
    #[arg(long, value_name = "DIR")]
    out_dir: Option<PathBuf>,
    #[command(flatten)]
    options: ModelOptions,
}

impl Lower {
    pub(super) fn run(self) -> Result<Status, Failure> {
        let request = self.options.request(&self.paths)?;
        let terminal = self.options.terminal();
        let Some(files) = lowered(&request, terminal)? else { return Ok(Status::Rejected) };
        if !request.inputs.iter().any(|input| input.format() == Some(Format::Model)) {
            return Err(Failure::Message(
                "data is lowered with its model; name the .mzn file too".to_owned(),
            ));
        }
        match (&self.out_dir, &files[..]) {
            (Some(folder), _) => _ = write_all(&files, folder)?,
            (None, [model, others @ ..]) => {
                if let Some(other) = others.iter().find(|file| file.is_changed) {
                    let name = &other.name;
                    return Err(Failure::Message(format!(
                        "{name} has to change too; name a folder for all the files with --out-dir"
                    )));
                }
                terminal.print_bytes(&bytes(model))?;
            }
            (None, []) => {}
        }
        Ok(Status::Success)
    }
}

/// The files in plain MiniZinc. `None` once the errors have been printed.
pub(super) fn lowered(
    request: &Request,
    terminal: Terminal,
) -> Result<Option<Vec<LoweredFile>>, Failure> {
    let snapshot = Snapshot::of_types(request)?;
    let mut guesses = report::diagnostics(&snapshot);
    guesses.retain(|diagnostic| diagnostic.code == "guessed-encoding");
    terminal.complain(&guesses, &snapshot.program.sources);
    let lowering = report::lowering(request, &snapshot, Default::default()).map(|it| it.files);
    Ok(lowering.map_err(|errors| terminal.complain(&errors, &snapshot.program.sources)).ok())
}

/// A file that needs no change keeps its encoding and its line ends.
fn bytes(file: &LoweredFile) -> Vec<u8> {
    let path = file.path.as_ref().filter(|path| !file.is_changed && path.is_file());
    path.and_then(|path| fs::read(path).ok()).unwrap_or_else(|| file.bytes())
}

/// Writes the files below `folder`, placed to each other as the originals are, and gives their paths.
pub(super) fn write_all(files: &[LoweredFile], folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let here = canonical(&env::current_dir().unwrap_or_default());
    let original = |file: &LoweredFile| match &file.path {
        Some(path) => canonical(path),
        None => here.join(Path::new(&file.name).with_extension("mzn")),
    };
    let originals: Vec<PathBuf> = files.iter().map(original).collect();
    let holds_all = |root: &&Path| originals.iter().all(|path| path.starts_with(root));
    let around_model = originals.iter().take(1).flat_map(|model| model.ancestors().skip(1));
    // Files on two drives have no such root.
    let root = [here.as_path()].into_iter().chain(around_model).find(holds_all);
    let target = |path: &PathBuf| match root.and_then(|root| path.strip_prefix(root).ok()) {
        Some(inside) => folder.join(inside),
        None => folder.join(source::unrooted(path)),
    };
    let targets: Vec<_> = originals.iter().map(target).collect();
    let inputs: Vec<_> =
        files.iter().filter_map(|file| file.path.as_deref().map(canonical)).collect();
    if let Some(target) =
        targets.iter().find(|target| inputs.contains(&canonical(&source::normalised(target))))
    {
        return Err(Failure::Message(format!(
            "{} is an input, and is not overwritten; choose another folder",
            target.display()
        )));
    }
    for (file, target) in files.iter().zip(&targets) {
        source::create(target, &bytes(file)).map_err(|error| {
            Failure::Message(format!("cannot write {}: {error}", target.display()))
        })?;
    }
    Ok(targets)
}
