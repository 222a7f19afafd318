//! The tests that need only the public API and the binary. `docs/architecture.md` says how to add one.

mod accesses;
mod bounds;
mod cases;
mod command;
mod conflicts;
mod exhaustiveness;
mod files;
mod fix;
mod fuzz;
mod generics;
#[path = "../benchmark/inputs.rs"]
mod inputs;
mod interning;
mod laws;
mod layering;
mod library;
mod limits;
mod lowering;
mod manual;
mod marks;
mod pairing;
mod projects;
mod repairs;
mod solver_limits;
mod support;
mod values;
#[cfg(windows)]
mod windows;
