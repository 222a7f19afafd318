//! The time and the peak memory of a command.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fmt, io};

/// A command is repeated for this long, and at least [`FEWEST_RUNS`] times.
const BUDGET: Duration = Duration::from_secs(2);
const FEWEST_RUNS: usize = 9;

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

/// The median time of each of `N` jobs. They strictly alternate, so that a machine whose speed
/// drifts treats them alike, and none runs on caches that it has just warmed.
pub(crate) fn medians<const N: usize>(
    mut run: impl FnMut(usize) -> io::Result<()>,
) -> io::Result<[Duration; N]> {
    let began = Instant::now();
    let mut times = [const { Vec::new() }; N];
    while times.iter().any(|times| times.len() < FEWEST_RUNS) || began.elapsed() < BUDGET {
        for (job, times) in times.iter_mut().enumerate() {
            let start = Instant::now();
            run(job)?;
            times.push(start.elapsed());
        }
    }
    Ok(times.map(|mut times| {
        times.sort();
        times[times.len() / 2]
    }))
}

/// Measures commands that must each end with one of `statuses`.
pub(crate) fn measure<const N: usize>(
    commands: [Vec<String>; N],
    statuses: &[i32],
) -> io::Result<[Measurement; N]> {
    // These runs also warm the caches.
    let memories = commands
        .iter()
        .map(|command| peak_kilobytes(command, statuses))
        .collect::<io::Result<Vec<_>>>()?;
    let times: [Duration; N] = medians(|job| {
        let mut command = Command::new(&commands[job][0]);
        command
            .args(&commands[job][1..])
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .map(drop)
    })?;
    Ok(std::array::from_fn(|job| Measurement { time: times[job], kilobytes: memories[job] }))
}

fn peak_kilobytes(command: &[String], statuses: &[i32]) -> io::Result<f64> {
    let watched =
        Command::new("time").args(["-f", "%M"]).args(command).stdout(Stdio::null()).output();
    let watched =
        watched.map_err(|error| io::Error::other(format!("cannot run GNU time: {error}")))?;
    if !watched.status.code().is_some_and(|status| statuses.contains(&status)) {
        return Err(io::Error::other(format!("{} ended with {}", command[0], watched.status)));
    }
    String::from_utf8_lossy(&watched.stderr)
        .lines()
        .last()
        .unwrap_or_default()
        .parse()
        .map_err(io::Error::other)
}
