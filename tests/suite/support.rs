//! What several of the test modules need.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use proptest::test_runner::{Config, RngSeed};
use tempfile::TempDir;

/// The files with this extension below a folder of the project, in order.
pub(crate) fn project_files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let (mut found, mut pending) =
        (Vec::new(), vec![Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)]);
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(&path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|own| own == extension) {
            found.push(path);
        }
    }
    found.sort();
    assert!(!found.is_empty(), "no .{extension} file in {folder}");
    found
}

pub(crate) fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

/// Fails with all the faults at once, so that one run shows them.
pub(crate) fn assert_no_faults(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<String> = faults.into_iter().collect();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

/// Property tests run the same cases every time.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2026), failure_persistence: None, ..Config::default() }
}

/// A scratch folder in which the binary runs.
pub(crate) struct Sandbox(TempDir);

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Outcome {
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Sandbox {
    pub(crate) fn new(files: &[(&str, &str)]) -> Sandbox {
        // A `mzty.toml` that all can write is ignored.
        #[cfg(unix)]
        rustix::process::umask(rustix::fs::Mode::WOTH);
        let sandbox = Sandbox(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| sandbox.write(name, text));
        sandbox
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// `program`, set to run in the folder with `mzty` on its path.
    pub(crate) fn command(&self, program: &str) -> Command {
        let folder = Path::new(env!("CARGO_BIN_EXE_mzty")).parent().unwrap().to_owned();
        let path = env::join_paths(
            std::iter::once(folder)
                .chain(env::split_paths(&env::var_os("PATH").unwrap_or_default())),
        )
        .unwrap();
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env("PATH", path)
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub(crate) fn mzty(&self, arguments: &[&str]) -> Outcome {
        self.mzty_reading("", arguments)
    }

    pub(crate) fn mzty_reading(&self, input: &str, arguments: &[&str]) -> Outcome {
        Outcome::of(self.command(env!("CARGO_BIN_EXE_mzty")).args(arguments), input)
    }
}

impl Outcome {
    pub(crate) fn of(command: &mut Command, input: &str) -> Outcome {
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        Outcome {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    /// With `/` in the paths on Windows too, for output that has no other backslash.
    pub(crate) fn with_slashes(self) -> Outcome {
        let slashed = |text: String| text.replace(std::path::MAIN_SEPARATOR, "/");
        Outcome { stdout: slashed(self.stdout), stderr: slashed(self.stderr), ..self }
    }

    /// Standard output, as one JSON value a line.
    pub(crate) fn json(&self) -> Vec<serde_json::Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// A case without the lines that are wrong on purpose.
pub(crate) fn passing_part(text: &str) -> String {
    text.lines()
        .map(|line| if line.contains("% error") { "\n".into() } else { format!("{line}\n") })
        .collect()
}
