//! A folder in which mzty runs, and reaches no installed MiniZinc.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use tempfile::TempDir;

use crate::stand_in::PART;

pub(crate) const MZTY: &str = env!("CARGO_BIN_EXE_mzty");

/// `real\minizinc.exe` is on the `PATH`, after `front`, which is empty at first.
pub(crate) struct Desk {
    _folder: TempDir,
    pub(crate) root: PathBuf,
    part: &'static str,
}

/// In the output, the desk's folder is `@`.
#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Desk {
    pub(crate) fn new(part: &'static str, files: &[(&str, &str)]) -> Desk {
        let folder = TempDir::with_prefix("a desk").unwrap();
        let root = folder.path().canonicalize().unwrap().to_str().unwrap().replace(r"\\?\", "");
        let desk = Desk { root: root.into(), _folder: folder, part };
        fs::create_dir(desk.root.join("temp")).unwrap();
        files.iter().for_each(|(name, text)| fs::write(desk.place(name), text).unwrap());
        desk.install(&env::current_exe().unwrap(), r"real\minizinc.exe");
        desk
    }

    pub(crate) fn install(&self, program: &Path, name: &str) {
        fs::copy(program, self.place(name)).unwrap();
    }

    fn place(&self, name: &str) -> PathBuf {
        let path = self.root.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        path
    }

    pub(crate) fn command(&self, program: impl AsRef<Path>, arguments: &[&str]) -> Command {
        let path = env::join_paths([self.root.join("front"), self.root.join("real")]).unwrap();
        let mut command = Command::new(program.as_ref());
        command.args(arguments).current_dir(&self.root).env("PATH", path).env(PART, self.part);
        for variable in ["APPDATA", "LOCALAPPDATA", "ProgramFiles", "ProgramW6432"] {
            command.env(variable, &self.root);
        }
        command.env("TMP", self.root.join("temp")).env_remove("MZTY_MINIZINC");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub(crate) fn run(&self, command: &mut Command) -> Run {
        let output = command.output().unwrap();
        assert!(self.is_tidy());
        let root = self.root.to_str().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).replace(root, "@");
        let (stdout, stderr) = (text(&output.stdout), text(&output.stderr));
        Run { status: output.status.code(), stdout, stderr }
    }

    pub(crate) fn mzty(&self, arguments: &[&str]) -> Run {
        self.run(&mut self.command(MZTY, arguments))
    }

    pub(crate) fn is_tidy(&self) -> bool {
        fs::read_dir(self.root.join("temp")).unwrap().next().is_none()
    }
}
