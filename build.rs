//! Indexes `stdlib/`, so that a run finds a declaration without reading the others.
//!
//! In those files, `%% name.mzn` starts the part that `include "name.mzn"` brings in, each
//! declaration takes one line, and a doc comment holds until the next comment or name. A
//! definition starts with `define`, and goes on over the indented lines after it.

use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

#[derive(Default)]
struct Index {
    files: Vec<String>,
    /// The files that a model may include, each with those that it includes.
    headers: BTreeMap<String, Vec<String>>,
    declarations: Vec<Declaration>,
    names: BTreeMap<String, Vec<usize>>,
    definitions: BTreeMap<String, Vec<usize>>,
}

struct Declaration {
    file: usize,
    header: String,
    text: (usize, usize),
    doc: (usize, usize),
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=stdlib");
    // Windows gives the main thread 1 MB of stack, where the other systems give 8.
    if env::var_os("CARGO_CFG_WINDOWS").is_some() {
        let is_msvc = env::var("CARGO_CFG_TARGET_ENV")? == "msvc";
        let flag = if is_msvc { "/STACK:" } else { "-Wl,--stack," };
        println!("cargo::rustc-link-arg-bins={flag}{}", 8 << 20);
    }
    let mut paths = Vec::new();
    collect_files(Path::new("stdlib"), &mut paths)?;
    paths.sort();
    let mut index = Index::default();
    for path in paths {
        index.add_file(&path, &fs::read_to_string(&path)?);
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("library_index.rs"), index.render()?)?;
    Ok(())
}

fn collect_files(folder: &Path, paths: &mut Vec<PathBuf>) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect_files(&path, paths)?;
        } else if path.extension().is_some_and(|extension| extension == "mzn") {
            paths.push(path);
        }
    }
    Ok(())
}

impl Index {
    fn add_file(&mut self, path: &Path, text: &str) {
        let file = self.files.len();
        self.files.push(path.to_string_lossy().replace('\\', "/"));
        let (mut header, mut doc, mut documented, mut offset) = (String::new(), (0, 0), None, 0);
        for raw in text.split_inclusive('\n') {
            let (line, start) = (raw.trim_end(), offset);
            offset += raw.len();
            if let Some(name) = line.strip_prefix("%% ") {
                header = name.to_owned();
                self.headers.insert(header.clone(), Vec::new());
                doc = (0, 0);
            } else if let Some(included) = line.strip_prefix("include \"") {
                self.headers
                    .entry(header.clone())
                    .or_default()
                    .push(included.trim_end_matches("\";").to_owned());
            } else if let Some(item) = line.strip_prefix("define ") {
                let name = declared_names(item)[0].to_owned();
                self.definitions.entry(name).or_default().push(self.declarations.len());
                let text = (start + "define ".len(), start + line.len());
                self.declarations.push(Declaration {
                    file,
                    header: header.clone(),
                    text,
                    doc: (0, 0),
                });
            } else if line.starts_with(' ') {
                if let Some(definition) = self.declarations.last_mut() {
                    definition.text.1 = start + line.len();
                }
            } else if line.starts_with("/** ") {
                (doc, documented) =
                    ((start + "/** ".len(), start + line.len() - " */".len()), None);
            } else if !line.is_empty() && !line.starts_with('%') {
                let names = declared_names(line);
                if *documented.get_or_insert(names[0]) != names[0] {
                    doc = (0, 0);
                }
                for name in names {
                    self.names.entry(name.to_owned()).or_default().push(self.declarations.len());
                }
                self.declarations.push(Declaration {
                    file,
                    header: header.clone(),
                    text: (start, start + line.len()),
                    doc,
                });
            }
        }
    }

    fn render(&self) -> Result<String, Box<dyn Error>> {
        let numbers: BTreeMap<&str, usize> =
            self.headers.keys().map(String::as_str).zip(0..).collect();
        let number = |name: &str| {
            numbers.get(name).copied().ok_or_else(|| format!("no `%% {name}` in stdlib/"))
        };
        let mut code = String::from("static FILES: &[File] = &[\n");
        for name in &self.files {
            writeln!(
                code,
                "File {{ name: {name:?}, text: include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{name}\")) }},"
            )?;
        }
        code += "];\nstatic DECLARATIONS: &[Entry] = &[\n";
        for Declaration { file, header, text, doc } in &self.declarations {
            writeln!(
                code,
                "Entry {{ file: {file}, header: {}, text: {text:?}, doc: {doc:?} }},",
                number(header)?
            )?;
        }
        let mut includes = BTreeMap::new();
        for (name, included) in &self.headers {
            includes.insert(
                name.clone(),
                included.iter().map(|name| number(name)).collect::<Result<_, _>>()?,
            );
        }
        Ok(format!(
            "{code}];\nstatic HEADERS: Table = {};\nstatic NAMES: Table = {};\nstatic DEFINITIONS: Table = {};\n",
            table(&includes),
            table(&self.names),
            table(&self.definitions)
        ))
    }
}

fn table(rows: &BTreeMap<String, Vec<usize>>) -> String {
    let (mut keys, mut values, mut bounds) = (String::new(), Vec::<usize>::new(), vec![(0, 0)]);
    for (key, row) in rows {
        keys += key;
        values.extend(row);
        bounds.push((keys.len(), values.len()));
    }
    let starts_a_key = |initial: u8| rows.keys().any(|key| key.starts_with(char::from(initial)));
    let initials: Vec<bool> = (0..128).map(starts_a_key).collect();
    format!(
        "Table {{ keys: {keys:?}, initials: {initials:?}, values: &{values:?}, bounds: &{bounds:?} }}"
    )
}

/// The name that a line declares, and after it the members if it is an enum.
fn declared_names(line: &str) -> Vec<&str> {
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    let rest = match line.split_once(' ') {
        Some(("enum", rest)) => {
            return rest
                .split(|character| !is_word(character))
                .filter(|word| !word.is_empty())
                .collect();
        }
        Some(("predicate" | "test" | "annotation", rest)) => rest,
        _ => line.split_once(": ").map_or(line, |(_, rest)| rest),
    };
    let name = match rest.strip_prefix('\'') {
        Some(quoted) => quoted.split('\'').next(),
        None => rest.split(|character| !is_word(character)).next(),
    };
    vec![name.unwrap_or(rest)]
}
