//! Checks, lowers and solves instances, and says how each differs from what is expected.

use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::process::Command;
use std::sync::Mutex;
use std::{env, fs, panic};

use mzty::{Diagnostic, LoweredFile, Model, Severity};
use rayon::prelude::*;
use tempfile::TempDir;

pub(crate) struct Instance {
    pub(crate) name: String,
    pub(crate) model: String,
    /// The extension and the text.
    pub(crate) data: Option<(&'static str, String)>,
    pub(crate) expected: Expected,
}

pub(crate) enum Expected {
    /// The lines of all solutions, in any order.
    All(Vec<String>),
    /// The lines of the last solution.
    Last(Vec<String>),
    Refusal,
}

/// The stage that failed, and what it said.
type Failure = (&'static str, String);

pub(crate) fn minizinc() -> Option<OsString> {
    env::var_os("MZTY_MINIZINC").filter(|program| !program.is_empty())
}

/// Runs all the instances, and then fails with every failure at once.
pub(crate) fn assert_all_pass(count: usize, instance: impl Fn(usize) -> Instance + Sync) {
    // The tests take turns, so that no more than two solvers run.
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    let threads = std::thread::available_parallelism().map_or(1, |cores| cores.get().min(2));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    let failures: Vec<_> = pool.install(|| {
        (0..count).into_par_iter().filter_map(|index| instance(index).failure()).collect()
    });
    let (summary, reports): (String, String) = failures.iter().cloned().unzip();
    assert!(failures.is_empty(), "{reports}\n{} of {count} failed:\n{summary}", failures.len());
}

impl Instance {
    fn files(&self) -> impl Iterator<Item = (String, &String)> {
        let data = self.data.iter().map(|(extension, text)| (*extension, text));
        [("mzn", &self.model)]
            .into_iter()
            .chain(data)
            .map(|(extension, text)| (format!("{}.{extension}", self.name), text))
    }

    /// A line for the summary, and a full report.
    fn failure(&self) -> Option<(String, String)> {
        let outcome = panic::catch_unwind(|| self.run());
        let (stage, detail) = outcome.unwrap_or(Err(("mzty panicked", String::new()))).err()?;
        if let Some(folder) = env::var_os("MZTY_SOLUTIONS_KEEP") {
            self.keep(Path::new(&folder));
        }
        let summary = format!("{}: {stage}\n", self.name);
        let files: String =
            self.files().map(|(name, text)| format!("--- {name}\n{text}\n")).collect();
        Some((summary.clone(), format!("\n=== {summary}{files}--- {stage}\n{detail}\n")))
    }

    /// Saves a generated model with its solutions marked, so that it can become a case.
    fn keep(&self, folder: &Path) {
        fs::create_dir_all(folder).unwrap();
        for (name, text) in self.files() {
            let mut text = text.clone();
            if let Expected::All(lines) = &self.expected
                && name.ends_with(".mzn")
                && !text.contains("%*")
            {
                text.extend(lines.iter().map(|line| format!("\n%* {line}")));
            }
            fs::write(folder.join(name), text).unwrap();
        }
    }

    fn run(&self) -> Result<(), Failure> {
        let model = self.files().fold(Model::new(), |model, (name, text)| model.text(name, text));
        let analysis = model.complete(true).check().unwrap();
        if analysis.has_errors() {
            return Err(("rejected by the checker", errors(analysis.diagnostics())));
        }
        let is_refusal = |it: &Diagnostic| it.code == "cannot-lower";
        let (files, expected, wants_all) = match (analysis.lower(), &self.expected) {
            (Err(error), Expected::Refusal) if error.diagnostics().iter().any(is_refusal) => {
                return Ok(());
            }
            (Err(error), _) => return Err(("refused", errors(error.diagnostics()))),
            (Ok(_), Expected::Refusal) => return Err(("not refused", String::new())),
            (Ok(files), Expected::All(lines)) => (files, lines, true),
            (Ok(files), Expected::Last(lines)) => (files, lines, false),
        };
        let Some(program) = minizinc() else { return Ok(()) };
        let mut solutions = solve(&program, &files, wants_all.then_some(expected.len()))?;
        let mut expected = expected.clone();
        let mut found =
            if wants_all { solutions.concat() } else { solutions.pop().unwrap_or_default() };
        if wants_all {
            found.sort();
            expected.sort();
        }
        if found == expected {
            return Ok(());
        }
        let [expected, found] = [expected, found]
            .map(|lines| lines.into_iter().map(|line| line + "\n").collect::<String>());
        let difference = similar::TextDiff::from_lines(&expected, &found);
        Err(("wrong solutions", difference.unified_diff().header("expected", "found").to_string()))
    }
}

fn errors(diagnostics: &[Diagnostic]) -> String {
    let errors = diagnostics.iter().filter(|it| it.severity == Severity::Error);
    errors.map(|error| format!("{error}\n")).collect()
}

/// The lines of each solution. With an `expected_count`, all solutions are looked for.
fn solve(
    program: &OsStr,
    files: &[LoweredFile],
    expected_count: Option<usize>,
) -> Result<Vec<Vec<String>>, Failure> {
    let folder = TempDir::new().unwrap();
    let mut command = Command::new(program);
    // A lost domain can leave no end of solutions, hence both limits.
    command.args(["--solver", "gecode", "--disable-warnings", "--time-limit", "60000"]);
    if let Some(count) = expected_count {
        // Left to itself, MiniZinc hides a solution that prints like an earlier one.
        command.args(["-a", "--non-unique", "-n", &(count + 10).to_string()]);
    }
    for file in files {
        let path = folder.path().join(&file.name);
        fs::write(&path, &file.text).unwrap();
        command.arg(path);
    }
    command.arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/solutions/set_in.mzn"));
    let output = command.output().expect("MZTY_MINIZINC names a program");
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
    let mut solutions: Vec<Vec<String>> = stdout
        .split("----------")
        .map(|it| it.trim().lines().map(String::from).collect())
        .collect();
    let status = solutions.pop().unwrap_or_default().concat();
    if output.status.success() && status != "=====UNKNOWN=====" {
        return Ok(solutions);
    }
    Err(("failed in MiniZinc", format!("{}\n{status}\n{stderr}", output.status)))
}
