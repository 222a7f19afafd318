//! Finding a real MiniZinc, and never going round in a circle.
//!
//! A link to mzty is known by its file. A copy or a wrapper script is not, so each program is
//! handed a [`Trail`]. If that program turns out to be mzty, it goes on to the next.

use std::env;
use std::ffi::OsString;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::process::Command;

use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use crate::program::places_of_minizinc;

const TRAIL_VARIABLE: &str = "MZTY_TRAIL";

/// Runs inside each other, after which a new command line no longer counts as a new run.
const MOST_RUNS: u32 = 3;

/// The program that command lines are handed to.
pub(super) struct MiniZinc {
    program: PathBuf,
    trail: Trail,
}

/// Where a command line has been already.
#[derive(Clone, Default, Serialize, Deserialize)]
struct Trail {
    programs: Vec<String>,
    /// The number of the arguments last handed on, and their hash.
    length: usize,
    hash: u64,
    /// The runs that this one lies inside.
    runs: u32,
}

impl MiniZinc {
    pub(super) fn find() -> Option<MiniZinc> {
        let trail = Trail::inherited();
        let named = env::var_os("MZTY_MINIZINC").filter(|name| !name.is_empty());
        let installed = places_of_minizinc().filter(|program| is_executable(program));
        let mut candidates = named.map(PathBuf::from).into_iter().chain(installed);
        let program = candidates.find(|it| !is_mzty(it) && !trail.has_passed(it))?;
        Some(MiniZinc { program, trail })
    }

    /// Whether another mzty has dealt with this command line, and meant it for MiniZinc.
    pub(super) fn is_handed_round(&self) -> bool {
        !self.trail.programs.is_empty()
    }

    pub(super) fn command(&self, arguments: &[OsString]) -> Command {
        let mut trail = self.trail.clone();
        trail.programs.push(self.program.to_string_lossy().into_owned());
        trail.length = arguments.len();
        trail.hash = FxBuildHasher.hash_one(arguments);
        let mut command = Command::new(&self.program);
        // MiniZinc prints the name by which it was called.
        #[cfg(unix)]
        if let Some(name) = self.program.file_name() {
            std::os::unix::process::CommandExt::arg0(&mut command, name);
        }
        command.args(arguments);
        command.env(TRAIL_VARIABLE, serde_json::to_string(&trail).unwrap_or_default());
        command
    }
}

impl Trail {
    /// A solver may call `minizinc` too. Its arguments are its own, and start a new trail.
    fn inherited() -> Trail {
        let text = env::var(TRAIL_VARIABLE).unwrap_or_default();
        let Ok(trail) = serde_json::from_str::<Trail>(&text) else { return Trail::default() };
        let arguments: Vec<OsString> = env::args_os().skip(1).collect();
        // A wrapper may put flags of its own around them.
        let is_same_run = trail.length == 0
            || arguments.windows(trail.length).any(|it| FxBuildHasher.hash_one(it) == trail.hash);
        if is_same_run || trail.runs >= MOST_RUNS {
            return trail;
        }
        Trail { runs: trail.runs + 1, ..Trail::default() }
    }

    fn has_passed(&self, program: &Path) -> bool {
        self.programs.iter().any(|passed| *passed == program.to_string_lossy())
    }
}

fn is_mzty(program: &Path) -> bool {
    env::current_exe().and_then(|own| same_file::is_same_file(own, program)).unwrap_or(false)
}

fn is_executable(program: &Path) -> bool {
    #[cfg(unix)]
    if rustix::fs::access(program, rustix::fs::Access::EXEC_OK).is_err() {
        return false;
    }
    program.is_file()
}
