//! Reads `mzty.toml`. Every later release must read what this one does.

use std::ops::Range;
use std::path::{Path, PathBuf};

use ignore::gitignore::GitignoreBuilder;
use serde::Deserialize;
use toml::Spanned;

use super::instances::{Family, Pattern};
use super::{Project, ProjectError, trust};
use crate::report::{self, spelling};
use crate::settings::Dialect;
use crate::source::{Files, canonical, normalised};
use crate::traps;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct Manifest {
    dialect: Option<DialectName>,
    solver: Option<String>,
    include_dirs: Vec<String>,
    exclude: Vec<Spanned<String>>,
    warn: Vec<Spanned<String>>,
    allow: Vec<Spanned<String>>,
    pairing: Option<bool>,
    instances: Vec<Instances>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum DialectName {
    Extended,
    MiniZinc,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a table with a `model`")]
struct Instances {
    model: String,
    #[serde(default)]
    common: Vec<Spanned<String>>,
    #[serde(default)]
    data: Vec<Spanned<String>>,
}

/// A message, and the bytes that it is about.
type Fault = Spanned<String>;

impl Project {
    /// Reads the `mzty.toml` at `file`. One that may be a stranger's is no project and no error,
    /// since it must not even stop a run; `warn` is told of it.
    pub(crate) fn read(
        file: &Path,
        warn: impl FnOnce(String),
    ) -> Result<Option<Project>, ProjectError> {
        if let Some(refusal) = trust::refusal(file) {
            warn(refusal);
            return Ok(None);
        }
        let text =
            Files::default().settings_text(file).map_err(|error| ProjectError::new(file, error))?;
        parse(&text, file.with_file_name("")).map(Some).map_err(|fault| ProjectError {
            place: place(&text, fault.span()),
            ..ProjectError::new(file, fault.get_ref())
        })
    }
}

fn parse(text: &str, root: PathBuf) -> Result<Project, Fault> {
    let manifest: Manifest = toml::from_str(text)
        .map_err(|error| Fault::new(error.span().unwrap_or(0..0), reworded(error.message())))?;
    let path = |written: &str| normalised(&root.join(with_slashes(written)));
    let patterns = |written: &[Spanned<String>]| {
        each(written, |pattern| Pattern::new(&root, &with_slashes(pattern)))
    };
    let family = |entry: &Instances| {
        Ok(Family {
            model: path(&entry.model),
            common: patterns(&entry.common)?,
            data: patterns(&entry.data)?,
        })
    };
    let mut exclude = GitignoreBuilder::new(".");
    each(&manifest.exclude, |pattern| {
        // Before a letter a backslash parts folders, as on Windows. Elsewhere it may be an escape too.
        let mut escaped = pattern.split('\\').skip(1);
        let has_escapes =
            escaped.all(|it| it.starts_with(['#', '!', '[', ']', '{', '}', '*', '?', ' ']));
        let mut add = |line: &str| {
            let line = line.strip_prefix("./").map_or(line.to_owned(), |rest| format!("/{rest}"));
            exclude.add_line(None, &line).map(drop).map_err(|error| error.to_string())
        };
        let as_path = add(&with_slashes(pattern));
        if has_escapes && pattern.contains('\\') { add(pattern).or(as_path) } else { as_path }
    })?;
    Ok(Project {
        dialect: manifest.dialect.map(|name| match name {
            DialectName::Extended => Dialect::Extended,
            DialectName::MiniZinc => Dialect::MiniZinc,
        }),
        solver: manifest.solver.map(|solver| {
            if solver.ends_with(".msc") { path(&solver).display().to_string() } else { solver }
        }),
        include_dirs: manifest.include_dirs.iter().map(|folder| path(folder)).collect(),
        exclude: exclude.build().map_err(|error| Fault::new(0..0, error.to_string()))?,
        warn: each(&manifest.warn, |code| {
            traps::vet_codes(&[code.to_owned()]).map(|()| code.to_owned())
        })?,
        allow: each(&manifest.allow, report::codes_named)?.concat(),
        families: manifest.instances.iter().map(family).collect::<Result<_, Fault>>()?,
        allows_pairing: manifest.pairing.unwrap_or(true),
        canonical_root: canonical(&Path::new(".").join(&root)),
        root,
    })
}

/// Converts each of `values`, and blames a failure on its value.
fn each<T>(
    values: &[Spanned<String>],
    mut convert: impl FnMut(&str) -> Result<T, String>,
) -> Result<Vec<T>, Fault> {
    let converted = |value: &Spanned<String>| {
        convert(value.get_ref()).map_err(|message| Fault::new(value.span(), message))
    };
    values.iter().map(converted).collect()
}

/// A file that was written on Windows means the same elsewhere.
fn with_slashes(path: &str) -> String {
    path.replace('\\', "/")
}

/// Serde names an unknown word and then those that it knows, each in backquotes.
fn reworded(message: &str) -> String {
    let kind = if message.starts_with("unknown field") {
        "key"
    } else if message.starts_with("unknown variant") {
        "dialect"
    } else {
        return message
            .replace("a sequence", "a list in `[ ]`")
            .replace("missing field", "missing key");
    };
    let mut quoted = message.split('`').skip(1).step_by(2);
    let word = quoted.next().unwrap_or_default();
    let known: Vec<&str> = quoted.collect();
    let is_misplaced = known.contains(&"model")
        && toml::from_str::<Manifest>(&format!("{word} = 0"))
            .is_err_and(|error| error.message().starts_with("invalid type") || word == "dialect");
    if is_misplaced {
        return format!(
            "`{word}` is for the whole project; move it above the first `[[instances]]`"
        );
    }
    let help = spelling::suggestion(word, known.iter().copied())
        .unwrap_or_else(|| format!("there are `{}`", known.join("`, `")));
    format!("there is no {kind} `{word}`; {help}")
}

fn place(text: &str, span: Range<usize>) -> Option<(usize, usize)> {
    let before = text.get(..span.start)?;
    let line = before.rsplit('\n').next()?;
    Some((before.matches('\n').count() + 1, line.chars().count() + 1))
}
