//! The time and the peak memory of a command.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fmt, io};

/// A command is repeated for this long, and at least [`FEWEST_RUNS`] times.
const BUDGET: Duration = Duration::from_secs(1);
const FEWEST_RUNS: usize = 5;

pub(crate) struct Measurement {
    time: Duration,
    pub(crate) kilobytes: f64,
}

impl Measurement {
    /// How many times as fast as `other` this is.
    pub(crate) fn speed_against(&self, other: &Measurement) -> f64 {
        other.time.div_duration_f64(self.time)
    }
}

/// Two cells of a table.
impl fmt::Display for Measurement {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let milliseconds = self.time.as_secs_f64() * 1e3;
        let digits = if milliseconds < 10.0 { 2 } else { 0 };
        write!(f, "{milliseconds:.digits$} ms | {:.0} MB", self.kilobytes / 1024.0)
    }
}

/// The median of the times that `run` takes.
pub(crate) fn median(mut run: impl FnMut() -> io::Result<()>) -> io::Result<Duration> {
    let (began, mut times) = (Instant::now(), Vec::new());
    while times.len() < FEWEST_RUNS || began.elapsed() < BUDGET {
        let start = Instant::now();
        run()?;
        times.push(start.elapsed());
    }
    times.sort();
    Ok(times[times.len() / 2])
}

/// Measures a command that must end with `status`. The run for its memory also warms the caches.
pub(crate) fn measure(command: &[&str], status: i32) -> io::Result<Measurement> {
    let watched =
        Command::new("time").args(["-f", "%M"]).args(command).stdout(Stdio::null()).output();
    let watched =
        watched.map_err(|error| io::Error::other(format!("cannot run GNU time: {error}")))?;
    if watched.status.code() != Some(status) {
        return Err(io::Error::other(format!("{} ended with {}", command[0], watched.status)));
    }
    let kilobytes = String::from_utf8_lossy(&watched.stderr)
        .lines()
        .last()
        .unwrap_or_default()
        .parse()
        .map_err(io::Error::other)?;
    let time = median(|| {
        Command::new(command[0])
            .args(&command[1..])
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .map(drop)
    })?;
    Ok(Measurement { time, kilobytes })
}
