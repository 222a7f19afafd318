//! One model with many small data files.

use std::{fs, io};

use crate::measure::measure;
use crate::{Bench, MZTY, words};

const INSTANCES: usize = 1_000;
const JOBS: usize = 20;

const MODEL: &str = r#"include "globals.mzn";
int: jobs;
int: capacity;
set of int: Job = 1..jobs;
array [Job] of 1..9: duration;
array [Job] of 1..capacity: demand;
int: horizon = sum(duration);
array [Job] of var 0..horizon: start;
var 0..horizon: finish;
constraint cumulative(start, duration, demand, capacity);
constraint all_different(start);
constraint forall(j in Job)(start[j] + duration[j] <= finish);
solve :: int_search(start, smallest, indomain_min) minimize finish;
output ["\(j): \(start[j])\n" | j in Job];
"#;

pub(crate) fn table(bench: &Bench) -> io::Result<()> {
    let model = bench.folder.path().join("schedule.mzn");
    let data = bench.folder.path().join("schedules");
    fs::write(&model, MODEL)?;
    fs::create_dir(&data)?;
    for instance in 0..INSTANCES {
        let list =
            |top| -> Vec<_> { (0..JOBS).map(|job| 1 + (instance + job * 7) % top).collect() };
        let text = format!(
            "jobs = {JOBS};\ncapacity = 5;\nduration = {:?};\ndemand = {:?};\n",
            list(9),
            list(5)
        );
        fs::write(data.join(format!("{instance}.dzn")), text)?;
    }
    let command = words(&[MZTY, "check", &model.to_string_lossy(), &data.to_string_lossy()]);
    let [folder] = measure([command], &[0])?;
    println!("\n| projects | time | memory |\n| --- | --- | --- |");
    println!("| `mzty check model.mzn data/` on {INSTANCES} small data files | {folder} |");
    Ok(())
}
