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
use measure::measure;

const MZTY: &str = env!("CARGO_BIN_EXE_mzty");
const PEER: [&str; 4] = ["minizinc", "--solver", "org.minizinc.mzn-fzn", "--model-check-only"];

const SMALL_MODEL: &str = "int: n = 8;
array [1..n] of var 1..n: row;
constraint forall(i, j in 1..n where i < j)(row[i] != row[j] /\\ abs(row[i] - row[j]) != j - i);
solve :: int_search(row, first_fail, indomain_min) satisfy;
output [show(row)];
";

fn words(command: &[&str]) -> Vec<String> {
    command.iter().map(|&word| word.to_owned()).collect()
}

struct Bench {
    folder: tempfile::TempDir,
}

impl Bench {
    /// `program` with the files of `input`, which are saved for it.
    fn command(&self, program: &[&str], input: &Input) -> io::Result<Vec<String>> {
        let (mut command, folder) = (words(program), tempfile::tempdir_in(&self.folder)?.keep());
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
            let [ours, peer] = measure([self.mzty(input)?, self.command(&PEER, input)?], &[0])?;
            println!(
                "| {name} | {ours} | {peer} | {:.0} | {:.2} |",
                ours.speed_against(&peer),
                ours.kilobytes / peer.kilobytes
            );
        }
        let starts = measure(
            [words(&[MZTY, "--version"]), self.mzty(&small(""))?, self.mzty(&with_globals)?],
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
        for input in inputs::large(50).into_iter().chain(inputs::absurd()) {
            let command = self.command(
                &["sh", "-c", "ulimit -v 4194304 && exec \"$0\" check \"$@\"", MZTY],
                &input,
            )?;
            let [capped] = measure([command], &[i32::from(input.code.is_some())])?;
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
    let [folder] = measure([words(&[MZTY, "check", &corpus.to_string_lossy()])], &[0, 1])?;
    println!("| `mzty check` on a folder of {} models | {folder} |", models.len());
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
