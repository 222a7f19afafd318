//! The tests.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdout};
use std::time::Duration;
use std::{env, thread};

use libtest_mimic::Trial;
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::desk::{Desk, MZTY};
use crate::stand_in::pipe_of;

const PLAIN: &str = "var 1..3: n;";
const EXTENDED: &str = r#"var 1..3: n; output ["*" | i in 1..n];"#;
const LOWERED: &str = r#"var 1..3: n; output ["*" | i in 1..fix(n)];"#;
const INTERRUPTED: Option<i32> = Some(0xC000_013A_u32.cast_signed());

pub(crate) fn all() -> Vec<Trial> {
    macro_rules! trials {
        ($($test:ident,)*) => { vec![$(Trial::test(stringify!($test), || { $test(); Ok(()) })),*] };
    }
    trials![
        a_plain_model_is_handed_on_word_for_word,
        a_model_is_lowered_under_each_spelling_of_its_path,
        an_include_leads_to_its_copy,
        a_model_on_standard_input_arrives,
        messages_name_the_users_files_and_the_status_passes_through,
        a_copy_of_mzty_may_have_minizincs_name,
        minizinc_and_its_solvers_are_found_where_the_installer_puts_them,
        a_request_to_stop_reaches_minizinc_and_its_last_words_come_back,
        a_minizinc_that_does_not_listen_is_ended,
        a_request_to_stop_ends_the_check,
        a_solver_that_is_left_behind_is_ended,
        no_solver_is_left_when_mzty_is_killed,
    ]
}

fn a_plain_model_is_handed_on_word_for_word() {
    let odd = r#"%PATH% & "a b" \"#;
    let run = Desk::new("echo", &[("m.mzn", PLAIN)]).mzty(&["m.mzn", "--fzn-flags", odd]);
    assert_eq!(run.stdout, format!("m.mzn: {PLAIN}\n--fzn-flags\n{odd}\n"));
}

fn a_model_is_lowered_under_each_spelling_of_its_path() {
    let desk = Desk::new("echo", &[(r"a b\m.mzn", EXTENDED)]);
    let full = format!(r"{}\a b\m.mzn", desk.root.display());
    let verbatim = format!(r"\\?\{full}");
    for path in ["a b/m.mzn", r"A B\M.mzn", &full, &full.to_lowercase(), &full[2..], &verbatim] {
        assert_eq!(desk.mzty(&[path]).stdout, format!("@\\a b\\m.mzn: {LOWERED}\n"), "{path}");
    }
}

fn an_include_leads_to_its_copy() {
    let files = [(r"a\m.mzn", r#"include "..\\LIB/part.mzn";"#), (r"lib\part.mzn", EXTENDED)];
    let run = Desk::new("echo", &files).mzty(&[r"a\m.mzn"]);
    assert_eq!(run.stdout, format!("@\\lib\\part.mzn: {LOWERED}\n"));
}

fn a_model_on_standard_input_arrives() {
    for (model, expected) in
        [(PLAIN, format!("-: {PLAIN}\n")), (EXTENDED, format!("stdin: {LOWERED}\n"))]
    {
        let desk = Desk::new("echo", &[("m.mzn", model)]);
        let stdin = File::open(desk.root.join("m.mzn")).unwrap();
        assert_eq!(desk.run(desk.command(MZTY, &["-"]).stdin(stdin)).stdout, expected);
    }
}

fn messages_name_the_users_files_and_the_status_passes_through() {
    let desk = Desk::new("fail", &[("m.mzn", EXTENDED)]);
    let run = desk.mzty(&["--json-stream", "m.mzn"]);
    let message: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!(message, json!({ "filename": desk.root.join("m.mzn") }));
    assert_eq!((run.status, &*run.stderr), (Some(7), r"@\m.mzn:1.5"));
}

fn a_copy_of_mzty_may_have_minizincs_name() {
    let desk = Desk::new("echo", &[("m.mzn", EXTENDED)]);
    desk.install(MZTY.as_ref(), r"front\minizinc.exe");
    let run = desk.run(&mut desk.command(desk.root.join(r"front\MiniZinc.EXE"), &["-e", "m.mzn"]));
    assert_eq!(run.stdout, format!("-e\n@\\m.mzn: {LOWERED}\n"));
    assert_eq!(desk.mzty(&["m.mzn"]).stdout, format!("@\\m.mzn: {LOWERED}\n"));
}

fn minizinc_and_its_solvers_are_found_where_the_installer_puts_them() {
    for folder in ["MiniZinc", r"Programs\MiniZinc"] {
        let shared = |name| format!(r"{folder}\share\minizinc\{name}");
        let files = [
            (&*shared(r"std\stdlib.mzn"), ""),
            (&*shared(r"solvers\own.msc"), r#"{"id": "org.own", "mznlib": "../own"}"#),
            (&*shared(r"own\its.mzn"), "int: k = 1;"),
            ("m.mzn", r#"int: n = k; include "its.mzn";"#),
        ];
        let desk = Desk::new("echo", &files);
        fs::remove_dir_all(desk.root.join("real")).unwrap();
        desk.install(&env::current_exe().unwrap(), &format!(r"{folder}\minizinc.exe"));
        assert_eq!(desk.mzty(&["--solvers"]).stdout, "--solvers\n");
        assert_eq!(desk.mzty(&["check", "--solver", "own", "m.mzn"]).status, Some(0));
    }
}

/// A run of `m.mzn` in which MiniZinc, or its solver, has printed a line.
struct Solve {
    mzty: Child,
    stdout: BufReader<ChildStdout>,
}

impl Solve {
    fn start(desk: &Desk) -> Solve {
        let mut mzty = desk.command(MZTY, &["m.mzn"]).spawn().unwrap();
        let mut stdout = BufReader::new(mzty.stdout.take().unwrap());
        stdout.read_line(&mut String::new()).unwrap();
        Solve { mzty, stdout }
    }

    fn pipe(&self) -> File {
        File::options().write(true).open(pipe_of(self.mzty.id())).unwrap()
    }

    /// The status and the rest of the output, once all who can print have ended.
    fn end(mut self) -> (Option<i32>, String) {
        let rest = io::read_to_string(self.stdout).unwrap();
        (self.mzty.wait().unwrap().code(), rest)
    }
}

fn a_request_to_stop_reaches_minizinc_and_its_last_words_come_back() {
    let as_the_ide: fn(File) = |mut pipe| assert_eq!(pipe.write(&[]).unwrap(), 0);
    let as_python: fn(File) = drop;
    for model in [PLAIN, EXTENDED] {
        let desk = Desk::new("listen", &[("m.mzn", model)]);
        for ask in [as_the_ide, as_python] {
            let solve = Solve::start(&desk);
            ask(solve.pipe());
            assert_eq!(solve.end(), (Some(3), "best\n".into()));
            assert!(desk.is_tidy());
        }
    }
}

fn a_minizinc_that_does_not_listen_is_ended() {
    let desk = Desk::new("deaf", &[("m.mzn", EXTENDED)]);
    let solve = Solve::start(&desk);
    solve.pipe();
    assert_eq!(solve.end(), (INTERRUPTED, String::new()));
    assert!(desk.is_tidy());
}

fn a_request_to_stop_ends_the_check() {
    let desk = Desk::new("echo", &[]);
    // The check waits for the end of its input.
    let mut mzty = desk.command(MZTY, &["-"]).spawn().unwrap();
    let has_ended = (0..3000).any(|_| {
        let _ = File::options().write(true).open(pipe_of(mzty.id()));
        thread::sleep(Duration::from_millis(10));
        mzty.try_wait().unwrap().is_some()
    });
    assert_eq!((has_ended, mzty.wait().unwrap().code()), (true, INTERRUPTED));
}

fn a_solver_that_is_left_behind_is_ended() {
    for model in [PLAIN, EXTENDED] {
        let desk = Desk::new("leave", &[("m.mzn", model)]);
        let mut solve = Solve::start(&desk);
        solve.mzty.stdin.take();
        let (status, rest) = solve.end();
        assert_eq!((status, rest.contains("still running")), (Some(0), false));
    }
}

fn no_solver_is_left_when_mzty_is_killed() {
    let desk = Desk::new("deaf", &[("m.mzn", PLAIN)]);
    let mut solve = Solve::start(&desk);
    solve.mzty.kill().unwrap();
    assert_eq!(solve.end().1, "");
}
