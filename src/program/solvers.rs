//! The well-known solvers, whose libraries have files named after them.

use std::path::Path;

/// How the names of a solver's files start, and the solver's id.
const SOLVERS: [(&str, &str); 20] = [
    ("cbc", "coin-bc"),
    ("choco", "choco"),
    ("chuffed", "chuffed"),
    ("cp-sat", "cp-sat"),
    ("cp_sat", "cp-sat"),
    ("cplex", "cplex"),
    ("geas", "geas"),
    ("gecode", "gecode"),
    ("gurobi", "gurobi"),
    ("highs", "highs"),
    ("huub", "huub"),
    ("jacop", "jacop"),
    ("or-tools", "cp-sat"),
    ("ortools", "cp-sat"),
    ("picat", "picat"),
    ("pumpkin", "pumpkin"),
    ("scip", "scip"),
    ("sicstus", "sicstus"),
    ("xpress", "xpress"),
    ("yuck", "yuck"),
];

/// The id of the solver that an included file is named after.
pub(super) fn owner_of(file: &str) -> Option<&'static str> {
    let file = file.to_lowercase();
    let is_named_after = |name: &str| {
        file.strip_prefix(name).is_some_and(|rest| rest.starts_with(['.', '_', '-', '/']))
    };
    SOLVERS.iter().find(|(name, _)| is_named_after(name)).map(|&(_, id)| id)
}

/// Whether `folder` holds files that only a solver's library has.
pub(crate) fn is_solver_library(folder: &Path) -> bool {
    folder.read_dir().into_iter().flatten().flatten().any(|entry| {
        let name = entry.file_name();
        let name = name.to_string_lossy();
        name.ends_with(".mzn") && (name.starts_with("fzn_") || name.starts_with("redefinitions"))
    })
}
