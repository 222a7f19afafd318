//! The well-known solvers: their ids, and the files that their libraries have.

use std::path::Path;

use crate::settings::Solver;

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

/// The solvers that need no installation, by the words that `--solver` takes for them.
const KNOWN: [(&[&str], Solver); 5] = [
    (&["gecode", "gist", "gecode_presolver"], Solver::Gecode),
    (&["chuffed"], Solver::Chuffed),
    (&["highs"], Solver::Highs),
    (&["coin-bc", "coinbc", "cbc", "osicbc"], Solver::CoinBc),
    (&["cp-sat", "cpsat", "sat", "or-tools", "ortools"], Solver::CpSat),
];

/// The solver that an id names, with or without its domain and its version.
pub(super) fn known(choice: &str) -> Option<Solver> {
    let id = choice.split('@').next()?.rsplit('.').next()?.replace(' ', "").to_lowercase();
    KNOWN.iter().find(|(names, _)| names.contains(&&*id)).map(|it| it.1)
}

/// The signatures that stand in for a `file` of a solver's library that is not installed.
pub(super) fn signatures(solver: Solver, file: &str) -> Option<&'static str> {
    match (solver, file) {
        (Solver::Gecode, "gecode.mzn") => Some(include_str!("gecode.mzn")),
        (Solver::Chuffed, "chuffed.mzn") => Some(include_str!("chuffed.mzn")),
        _ => None,
    }
}

/// The id of the solver that an included file is named after.
pub(super) fn owner_of(file: &str) -> Option<&'static str> {
    let file = file.to_lowercase();
    let is_named_after = |name: &str| {
        file.strip_prefix(name).is_some_and(|rest| rest.starts_with(['.', '_', '-', '/']))
    };
    SOLVERS.iter().find(|(name, _)| is_named_after(name)).map(|&(_, id)| id)
}

/// Whether `folder` is a solver's library. A model may bring a redefinition or two of its own.
pub(crate) fn is_solver_library(folder: &Path) -> bool {
    let names = folder.read_dir().into_iter().flatten().flatten().map(|it| it.file_name());
    let names = names.map(|it| it.to_string_lossy().into_owned()).filter(|it| it.ends_with(".mzn"));
    let (hooks, others): (Vec<_>, Vec<_>) = names.partition(|it| it.starts_with("fzn_"));
    others.iter().any(|it| it.starts_with("redefinitions")) || hooks.len() > others.len().max(1)
}
