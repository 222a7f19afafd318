//! What the check of values costs, beside `minizinc -c` and beside a check of types alone.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, io};

use crate::measure::measure;
use crate::{Bench, COMPILER, MZTY, TYPES_ONLY, inputs, words};

pub(crate) fn table(bench: &Bench, corpus: Option<&Path>) -> io::Result<()> {
    println!(
        "\n| values | full check | memory | the other | memory | times as fast |\n| --- | --- | --- | --- | --- | --- |"
    );
    let output = bench.folder.path().join("compiled.fzn").display().to_string();
    let compiler = [&COMPILER[..], &["--fzn", &output]].concat();
    let mut matrix = inputs::matrix(1000, 1000);
    matrix.model = matrix.model.replace("of int", "of 0..999999");
    let [ours, peer] = measure([bench.mzty(&matrix)?, bench.command(&compiler, &matrix)?], &[0])?;
    println!(
        "| 7 MB matrix with a domain, against `minizinc -c` | {ours} | {peer} | {:.1} |",
        ours.speed_against(&peer)
    );
    let Some(corpus) = corpus else { return Ok(()) };
    if let Ok(list) = fs::read_to_string(corpus.join("../instances.tsv")) {
        instances(&list, corpus, &compiler)?;
    }
    let on_folder = |command: &[&str]| words(&[command, &[&corpus.to_string_lossy()]].concat());
    let [full, types] = measure([on_folder(&[MZTY, "check"]), on_folder(&TYPES_ONLY)], &[0, 1])?;
    println!(
        "| the folder, against `--types-only` | {full} | {types} | {:.2} |",
        full.speed_against(&types)
    );
    Ok(())
}

/// The total for the `benchmarks/` rows of `list` that the peer compiles. Each runs only once,
/// since compiling them all takes minutes. The first column of a row names its files.
fn instances(list: &str, corpus: &Path, compiler: &[&str]) -> io::Result<()> {
    let rows = list.lines().filter(|row| row.starts_with("benchmarks/"));
    let mut count = 0;
    let mut ours = Duration::ZERO;
    let mut peer = Duration::ZERO;
    for names in rows.filter_map(|row| row.split('\t').next()) {
        let files: Vec<PathBuf> = names.split(' ').map(|name| corpus.join(name)).collect();
        let Some(compiling) = time_to_succeed(compiler, &files)? else { continue };
        let checking = time_to_succeed(&[MZTY, "check"], &files)?;
        ours += checking.ok_or_else(|| io::Error::other(format!("mzty rejects {names}")))?;
        peer += compiling;
        count += 1;
    }
    println!(
        "| {count} benchmark instances in total, against `minizinc -c` | {} ms | | {} ms | | {:.1} |",
        ours.as_millis(),
        peer.as_millis(),
        peer.div_duration_f64(ours)
    );
    Ok(())
}

fn time_to_succeed(program: &[&str], files: &[PathBuf]) -> io::Result<Option<Duration>> {
    let mut command = Command::new(program[0]);
    command.args(&program[1..]).args(files).stdout(Stdio::null()).stderr(Stdio::null());
    let start = Instant::now();
    Ok(command.status()?.success().then(|| start.elapsed()))
}
