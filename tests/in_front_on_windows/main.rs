//! mzty in front of `minizinc` on Windows. A copy of this program plays MiniZinc and its solver.

#[cfg(windows)]
mod desk;
#[cfg(windows)]
mod runs;
#[cfg(windows)]
mod stand_in;

fn main() {
    #[cfg(windows)]
    match std::env::var(stand_in::PART) {
        Ok(part) => stand_in::play(&part),
        Err(_) => libtest_mimic::run(&libtest_mimic::Arguments::from_args(), runs::all()).exit(),
    }
}
