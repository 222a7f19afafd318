//! `cargo bench [-- ARGUMENTS]`: times mzty beside MiniZinc, and prints Markdown.
//!
//! It needs GNU `time` for peak memory, and `minizinc` for the comparison. An argument is one of:
//!
//! - `peer`, `start`, `growth`, `extremes`, `values`, `projects` or `corpus`, to print only those tables;
//! - a folder of real models, for the `corpus` table and two rows of `values`;
//! - a model or its data, to compile for the row on FlatZinc in place of `delivery.mzn`.

mod editor;
mod inputs;
mod measure;
mod projects;
mod values;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use inputs::Input;
use measure::measure;

const MZTY: &str = env!("CARGO_BIN_EXE_mzty");
const PEER: [&str; 4] = ["minizinc", "--solver", "org.minizinc.mzn-fzn", "--model-check-only"];

const TYPES_ONLY: [&str; 3] = [MZTY, "check", "--types-only"];
const COMPILER: [&str; 5] =
    ["minizinc", "--solver", "org.minizinc.mzn-fzn", "-c", "--no-output-ozn"];
const TABLES: [&str; 7] = ["peer", "start", "growth", "extremes", "values", "projects", "corpus"];

const GLOBALS: &str = "include \"globals.mzn\";\n";
const SMALL_MODEL: &str = "int: n = 8;
array [1..n] of var 1..n: row;
constraint forall(i, j in 1..n where i < j)(row[i] != row[j] /\\ abs(row[i] - row[j]) != j - i);
solve :: int_search(row, first_fail, indomain_min) satisfy;
output [show(row)];
";

fn words(command: &[&str]) -> Vec<String> {
    command.iter().map(|&word| word.to_owned()).collect()
}

fn small_model(includes: &str) -> Input {
    inputs::valid("a small model", format!("{includes}{SMALL_MODEL}"))
}

/// What the command line asks for.
#[derive(Default)]
struct Options {
    tables: Vec<String>,
    corpus: Option<PathBuf>,
    /// The model and data that the FlatZinc is made of.
    instance: Vec<PathBuf>,
}

impl Options {
    fn parse() -> io::Result<Options> {
        let mut options = Options::default();
        // Cargo adds flags of its own.
        for argument in env::args().skip(1).filter(|argument| !argument.starts_with('-')) {
            let path = PathBuf::from(&argument);
            if TABLES.contains(&argument.as_str()) {
                options.tables.push(argument);
            } else if path.is_dir() {
                options.corpus = Some(path);
            } else if path.is_file() {
                options.instance.push(path);
            } else {
                return Err(io::Error::other(format!("`{argument}` is no table, folder or file")));
            }
        }
        if options.corpus.is_none() && options.tables.iter().any(|table| table == "corpus") {
            return Err(io::Error::other("the `corpus` table needs a folder of models"));
        }
        if options.instance.is_empty() {
            let package = Path::new(env!("CARGO_MANIFEST_DIR"));
            options.instance.push(package.join("tests/benchmark/delivery.mzn"));
        }
        Ok(options)
    }

    fn wants(&self, table: &str) -> bool {
        self.tables.is_empty() || self.tables.iter().any(|wanted| wanted == table)
    }
}

struct Bench {
    folder: tempfile::TempDir,
}

impl Bench {
    /// `program` with the files of `input`, which are saved for it.
    fn command(&self, program: &[&str], input: &Input) -> io::Result<Vec<String>> {
        let mut command = words(program);
        let folder = tempfile::tempdir_in(&self.folder)?.keep();
        for (name, text) in [("model.mzn", &input.model), ("data.dzn", &input.data)] {
            if !text.is_empty() {
                fs::write(folder.join(name), text)?;
                command.push(folder.join(name).display().to_string());
            }
        }
        Ok(command)
    }

    fn mzty(&self, input: &Input) -> io::Result<Vec<String>> {
        self.command(&[MZTY, "check"], input)
    }

    /// What MiniZinc compiles `instance` to, as a model for both commands to check.
    fn flatzinc(&self, instance: &[PathBuf]) -> io::Result<Input> {
        let output = self.folder.path().join("compiled.fzn");
        let mut compiler = Command::new(COMPILER[0]);
        let status =
            compiler.args(&COMPILER[1..]).args(instance).arg("--fzn").arg(&output).status()?;
        if !status.success() {
            return Err(io::Error::other(format!("`minizinc -c` ended with {status}")));
        }
        Ok(inputs::valid("FlatZinc", fs::read_to_string(output)?))
    }

    fn against_the_peer(&self, instance: &[PathBuf]) -> io::Result<()> {
        let flatzinc = self.flatzinc(instance)?;
        let flatzinc_row = format!(
            "FlatZinc of `{}`, {:.1} MB",
            instance[0].file_name().unwrap_or_default().display(),
            flatzinc.model.len() as f64 / 1e6
        );
        println!(
            "| work | mzty | memory | minizinc | memory | times as fast | share of the memory |\n| --- | --- | --- | --- | --- | --- | --- |"
        );
        for (name, input) in [
            ("20,000 constraints, no two alike", &inputs::constraints(20_000)),
            (&flatzinc_row, &flatzinc),
            ("1000 by 1000 matrix, 7 MB", &inputs::matrix(1000, 1000)),
            ("small model with `globals.mzn`", &small_model(GLOBALS)),
        ] {
            let [ours, peer] =
                measure([self.command(&TYPES_ONLY, input)?, self.command(&PEER, input)?], &[0])?;
            println!(
                "| {name} | {ours} | {peer} | {:.1} | {:.2} |",
                ours.speed_against(&peer),
                ours.kilobytes / peer.kilobytes
            );
        }
        Ok(())
    }

    fn start_up(&self) -> io::Result<()> {
        let starts = measure(
            [
                words(&[MZTY, "--version"]),
                self.mzty(&small_model(""))?,
                self.mzty(&small_model(GLOBALS))?,
            ],
            &[0],
        )?;
        println!("\n| start-up | time | memory | times `--version` |\n| --- | --- | --- | --- |");
        for (name, start) in ["`mzty --version`", "small model", "small model with `globals.mzn`"]
            .iter()
            .zip(&starts)
        {
            println!("| {name} | {start} | {:.1} |", starts[0].speed_against(start));
        }
        Ok(())
    }

    fn growth(&self) -> io::Result<()> {
        println!(
            "\n| growth | smaller | memory | ten times the size | memory | times the time |\n| --- | --- | --- | --- | --- | --- |"
        );
        let pairs = [
            (
                "matrix of 7 MB, and of 70 MB",
                inputs::matrix(1000, 1000),
                inputs::matrix(10_000, 1000),
            ),
            (
                "20,000 constraints, and 200,000",
                inputs::constraints(20_000),
                inputs::constraints(200_000),
            ),
            ("schema of 500 types, and of 5,000", inputs::schema(500), inputs::schema(5000)),
            ("union of 100 members, and of 1,000", inputs::union(100), inputs::union(1000)),
        ];
        for (name, smaller, larger) in pairs {
            let [smaller, larger] = measure([self.mzty(&smaller)?, self.mzty(&larger)?], &[0])?;
            println!("| {name} | {smaller} | {larger} | {:.1} |", smaller.speed_against(&larger));
        }
        Ok(())
    }

    fn extremes(&self) -> io::Result<()> {
        println!("\n| under a 4 GB cap | answer | time | memory |\n| --- | --- | --- | --- |");
        let passing = inputs::large(50).into_iter().chain(inputs::costly()).map(|input| (input, 0));
        for (input, status) in passing.chain(inputs::absurd().into_iter().map(|input| (input, 1))) {
            let command = self.command(
                &["sh", "-c", "ulimit -v 4194304 && exec \"$0\" check \"$@\"", MZTY],
                &input,
            )?;
            let [capped] = measure([command], &[status])?;
            let size = if input.data.is_empty() {
                String::new()
            } else {
                format!(", {} MB", input.data.len() / 1_000_000)
            };
            println!("| {}{size} | {} | {capped} |", input.name, input.code.unwrap_or("passes"));
        }
        Ok(())
    }
}

fn real_models(corpus: &Path) -> io::Result<()> {
    let files = ignore::Walk::new(corpus).flatten().map(ignore::DirEntry::into_path);
    let mut models: Vec<PathBuf> =
        files.filter(|path| path.extension().is_some_and(|extension| extension == "mzn")).collect();
    let size = |path: &PathBuf| path.metadata().map_or(0, |metadata| metadata.len());
    models.sort_by_cached_key(size);
    let is_sound = |path: &&PathBuf| {
        Command::new(MZTY).arg("check").arg(path).output().is_ok_and(|run| run.status.success())
    };
    let (largest, largest_sound) = models
        .last()
        .zip(models.iter().rfind(is_sound))
        .ok_or_else(|| io::Error::other("the corpus holds no sound model"))?;
    println!("\n| real models | time | memory |\n| --- | --- | --- |");
    // A corpus of public models has some that are wrong.
    let [folder] = measure([words(&[MZTY, "check", &corpus.to_string_lossy()])], &[0, 1])?;
    println!("| `mzty check` on a folder of {} models | {folder} |", models.len());
    // Among a hundred other errors, that of the edit need not be listed.
    let rows = [("", largest, None), (" sound one", largest_sound, Some("outside-domain"))];
    for (which, model, expected) in rows {
        let latency = editor::edit_to_diagnostics(MZTY, model, expected)?;
        println!(
            "| from an edit to its diagnostics, values included, in the largest{which} ({} kB) | {:.1} ms | |",
            size(model) / 1000,
            latency.as_secs_f64() * 1e3
        );
    }
    Ok(())
}

fn main() -> io::Result<()> {
    let options = Options::parse()?;
    let bench = Bench { folder: tempfile::tempdir()? };
    if options.wants("peer") {
        bench.against_the_peer(&options.instance)?;
    }
    if options.wants("start") {
        bench.start_up()?;
    }
    if options.wants("growth") {
        bench.growth()?;
    }
    if options.wants("extremes") {
        bench.extremes()?;
    }
    if options.wants("values") {
        values::table(&bench, options.corpus.as_deref())?;
    }
    if options.wants("projects") {
        projects::table(&bench)?;
    }
    match &options.corpus {
        Some(corpus) if options.wants("corpus") => real_models(corpus),
        _ => Ok(()),
    }
}
