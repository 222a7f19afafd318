//! `cargo bench [-- CORPUS]`: times mzty beside MiniZinc on generated inputs, and prints Markdown.
//!
//! It needs GNU `time` for peak memory, and `minizinc` for the comparison. `CORPUS` is a folder of
//! real models, for the rows on a whole folder and on the editor.

mod editor;
mod inputs;
mod measure;

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use inputs::Input;
use measure::{Measurement, measure};

const MZTY: &str = env!("CARGO_BIN_EXE_mzty");
const PEER: [&str; 4] = ["minizinc", "--solver", "org.minizinc.mzn-fzn", "--model-check-only"];

const SMALL_MODEL: &str = "int: n = 8;
array [1..n] of var 1..n: row;
constraint forall(i, j in 1..n where i < j)(row[i] != row[j] /\\ abs(row[i] - row[j]) != j - i);
solve :: int_search(row, first_fail, indomain_min) satisfy;
output [show(row)];
";

struct Bench {
    folder: tempfile::TempDir,
}

impl Bench {
    /// Saves an input, and gives the paths of its files.
    fn save(&self, input: &Input) -> io::Result<Vec<String>> {
        let files = [("model.mzn", &input.model), ("data.dzn", &input.data)]
            .into_iter()
            .filter(|(_, text)| !text.is_empty());
        let save = |(name, text): (&str, &String)| {
            let path = self.folder.path().join(name);
            fs::write(&path, text).map(|()| path.display().to_string())
        };
        files.map(save).collect()
    }

    fn run(&self, command: &[&str], input: &Input) -> io::Result<Measurement> {
        let files = self.save(input)?;
        let arguments: Vec<&str> =
            command.iter().copied().chain(files.iter().map(String::as_str)).collect();
        measure(&arguments, i32::from(input.code.is_some()))
    }

    fn mzty(&self, input: &Input) -> io::Result<Measurement> {
        self.run(&[MZTY, "check"], input)
    }

    fn against_the_peer(&self) -> io::Result<()> {
        let small = |include: &str| Input {
            name: "",
            model: format!("{include}{SMALL_MODEL}"),
            data: String::new(),
            code: None,
        };
        let with_globals = small("include \"globals.mzn\";\n");
        println!(
            "| work | mzty | memory | minizinc | memory | times as fast | share of the memory |\n| --- | --- | --- | --- | --- | --- | --- |"
        );
        for (name, input) in [
            ("small model with `globals.mzn`", &with_globals),
            ("1000 by 1000 matrix, 7 MB", &inputs::matrix(1000, 1000)),
            ("20,000 constraints, of three shapes", &inputs::constraints(20_000)),
            ("20,000 constraints, no two alike", &inputs::unlike_constraints(20_000)),
        ] {
            let ours = self.mzty(input)?;
            match self.run(&PEER, input) {
                Ok(peer) => println!(
                    "| {name} | {ours} | {peer} | {:.0} | {:.2} |",
                    ours.speed_against(&peer),
                    ours.kilobytes / peer.kilobytes
                ),
                Err(error) => println!("| {name} | {ours} | {error} | | | |"),
            }
        }
        let version = measure(&[MZTY, "--version"], 0)?;
        println!(
            "\n| start-up | time | memory | times `--version` |\n| --- | --- | --- | --- |\n| `mzty --version` | {version} | 1.0 |"
        );
        for (name, input) in
            [("small model", &small("")), ("small model with `globals.mzn`", &with_globals)]
        {
            let ours = self.mzty(input)?;
            println!("| {name} | {ours} | {:.1} |", version.speed_against(&ours));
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
            let (smaller, larger) = (self.mzty(&smaller)?, self.mzty(&larger)?);
            println!("| {name} | {smaller} | {larger} | {:.1} |", smaller.speed_against(&larger));
        }
        Ok(())
    }

    fn extremes(&self) -> io::Result<()> {
        println!("\n| under a 4 GB cap | answer | time | memory |\n| --- | --- | --- | --- |");
        for input in inputs::large(50).into_iter().chain(inputs::absurd()) {
            let capped = self.run(
                &["sh", "-c", "ulimit -v 4194304 && exec \"$0\" check \"$@\"", MZTY],
                &input,
            )?;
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
    let models: Vec<PathBuf> =
        files.filter(|path| path.extension().is_some_and(|extension| extension == "mzn")).collect();
    let size = |path: &&PathBuf| path.metadata().map_or(0, |metadata| metadata.len());
    let largest = models
        .iter()
        .max_by_key(size)
        .ok_or_else(|| io::Error::other("the corpus holds no model"))?;
    println!("\n| real models | time | memory |\n| --- | --- | --- |");
    // A corpus of public models has some that are wrong.
    let folder = [0, 1]
        .into_iter()
        .map(|status| measure(&[MZTY, "check", &corpus.to_string_lossy()], status))
        .find(Result::is_ok);
    println!(
        "| `mzty check` on a folder of {} models | {} |",
        models.len(),
        folder.ok_or_else(|| io::Error::other("the folder could not be checked"))??
    );
    let latency = editor::edit_to_diagnostics(MZTY, largest)?;
    println!(
        "| from an edit to its diagnostics, in the largest ({} kB) | {:.1} ms | |",
        size(&largest) / 1000,
        latency.as_secs_f64() * 1e3
    );
    Ok(())
}

fn main() -> io::Result<()> {
    let bench = Bench { folder: tempfile::tempdir()? };
    bench.against_the_peer()?;
    bench.growth()?;
    bench.extremes()?;
    env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'))
        .map_or(Ok(()), |corpus| real_models(Path::new(&corpus)))
}
