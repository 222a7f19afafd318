//! Generated models: large ones that must pass, and absurd ones that must be refused.
//! The tests assert their answers, and the benchmark times them.

/// A model, with data if `data` is not empty, and the code of its first diagnostic.
pub(crate) struct Input {
    pub(crate) name: &'static str,
    pub(crate) model: String,
    pub(crate) data: String,
    pub(crate) code: Option<&'static str>,
}

pub(crate) fn valid(name: &'static str, model: String) -> Input {
    Input { name, model, data: String::new(), code: None }
}

fn refused(name: &'static str, code: &'static str, model: String) -> Input {
    Input { code: Some(code), ..valid(name, model) }
}

fn each(count: usize, separator: &str, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect::<Vec<_>>().join(separator)
}

/// A matrix of six-digit numbers, which takes 7 bytes a cell, all on one line.
pub(crate) fn matrix(rows: usize, columns: usize) -> Input {
    let row = |row: usize| {
        each(columns, ",", |column| {
            (100_000 + (row * 7919 + column * 104_729) % 900_000).to_string()
        })
    };
    let model = format!(
        "array [1..{rows}, 1..{columns}] of int: cost;\nvar 1..{rows}: pick;\nsolve minimize cost[pick, 1];\n"
    );
    Input {
        data: format!("cost = [|{}|];\n", each(rows, "|", row)),
        ..valid("data on one line", model)
    }
}

/// Constraints that differ in their operators as well as in their numbers.
pub(crate) fn constraints(count: usize) -> Input {
    let term = |digit: usize, n: usize| match digit {
        0 => format!("+ x[{n}]"),
        1 => format!("- x[{n}]"),
        2 => format!("+ {n}"),
        3 => format!("- {n}"),
        4 => format!("* {n}"),
        5 => format!("div {n}"),
        6 => format!("mod {n}"),
        _ => format!("* x[{n}]"),
    };
    let constraint = |n: usize| {
        format!(
            "constraint x[1] {} != 1;",
            each(5, " ", |place| term(n >> (3 * place) & 7, (n * 7 + place) % 1000 + 1))
        )
    };
    valid(
        "many constraints",
        format!(
            "array [1..1000] of var 0..1000: x;\n{}\nsolve satisfy;\n",
            each(count, "\n", constraint)
        ),
    )
}

/// A long line of inheritance and a wide fan, with edges between them, and a use of each type.
pub(crate) fn schema(types: usize) -> Input {
    let declare = |n: usize| match n % 4 {
        0 => format!(
            "node T{n} : {} {{ int: f{n} }};",
            if n == 0 { "Root".to_owned() } else { format!("T{}", n - 4) }
        ),
        1 => format!("node T{n} : Root {{ Name: label; int: f{n} }};"),
        2 => format!("edge T{n}(T{}: from, T{}: to) {{ int: f{n}; int: id }};", n - 2, n - 1),
        _ => format!("node T{n} : T{}, T{} plays T{}.to {{ int: f{n} }};", n - 3, n - 2, n - 1),
    };
    let mention =
        |n: usize| format!("{}\nconstraint forall(x in T{n})(x.id < x.f{n});", declare(n));
    valid(
        "a large schema",
        format!(
            "attribute Name = string;\nnode Root {{ int: id }};\n{}",
            each(types, "\n", mention)
        ),
    )
}

/// A union of records and nodes, with each member put into it and tested for.
pub(crate) fn union(members: usize) -> Input {
    let declare = |n| {
        if n % 2 == 0 {
            format!("node M{n} {{ int: id }};")
        } else {
            format!("type M{n} = record(int: id, int: f{n});")
        }
    };
    let member = |n| format!("{} M{n}: m{n}; Big: u{n} = m{n};", declare(n));
    let uses =
        "Big: any_one; int: id = any_one.id; bool: first = any_one isa M0 /\\ any_one.id > 0;";
    valid(
        "a large union",
        format!(
            "type Big = {};\n{}\n{uses}",
            each(members, " | ", |n| format!("M{n}")),
            each(members, "\n", member)
        ),
    )
}

/// `megabytes` is the size of the data on one line.
pub(crate) fn large(megabytes: usize) -> Vec<Input> {
    vec![
        valid(
            "a sum of 200,000 terms",
            format!("var int: x; constraint {} > 0;", each(200_000, " + ", |n| format!("{n} * x"))),
        ),
        valid(
            "100,000 `++`",
            format!("output {};", each(100_001, " ++ ", |n| format!("[\"{n}\"]"))),
        ),
        valid(
            "20,000 `elseif` arms",
            format!(
                "int: n; int: m = if {} else 0 endif;",
                each(20_001, " elseif ", |n| format!("n = {n} then {n}"))
            ),
        ),
        valid("a million comments", "% one\n/* two */".repeat(500_000) + "int: n;"),
        valid(
            "a chain of 50,000 `any`",
            each(50_000, "\n", |n| format!("any: x{n} = x{} + 1;", n + 1)) + "any: x50000 = 0;",
        ),
        valid(
            "20,000 `case` arms",
            format!(
                "enum E = {{{}}}; E: e; int: n = case e of {} endcase;",
                each(20_000, ", ", |n| format!("M{n}")),
                each(20_000, ", ", |n| format!("M{n} => {n}"))
            ),
        ),
        valid(
            "50,000 locals",
            format!(
                "int: n = let {{ {} }} in x0;",
                each(50_000, "; ", |n| format!("int: x{n} = {n}"))
            ),
        ),
        valid(
            "a long name, string and gap",
            format!(
                "string: {} = \"{}\"{};",
                "n".repeat(1 << 20),
                "s".repeat(1 << 20),
                " ".repeat(1 << 20)
            ),
        ),
        matrix(megabytes * 143, 1000),
    ]
}

/// Well-typed models whose values are huge or endless. They get a note at most.
pub(crate) fn costly() -> Vec<Input> {
    let cheap = |name, model: &str| valid(name, model.to_owned());
    let cut_short =
        |name, model: &str| Input { code: Some("budget-exhausted"), ..cheap(name, model) };
    let chain = |first: &str, count, next: fn(usize) -> String| {
        format!(
            "any: v0 = {first};\n{}",
            each(count, "\n", |n| format!("any: v{} = {};", n + 1, next(n)))
        )
    };
    vec![
        cut_short("endless recursion", "function int: f(int: n) = f(n + 1) + 1; int: x = f(0);"),
        cut_short(
            "recursion with 2^60 calls",
            "function int: f(int: n, int: k) = if n = 0 then 1 else f(n - 1, 2 * k) + f(n - 1, 2 * k + 1) endif; int: x = f(60, 0);",
        ),
        cheap(
            "the set `1..10^18`",
            "set of int: s = 1..10^18; int: n = card(s); var s: x; constraint 5 in s;",
        ),
        cut_short("a list of `1..10^18`", "array [int] of int: a = [i | i in 1..10^18];"),
        cut_short(
            "a comprehension of 10^15 steps",
            "array [int] of int: a = [i | i, j, k in 1..100000 where i + j + k < 0];",
        ),
        cut_short(
            "a string that doubles 60 times",
            &chain("\"ab\"", 60, |n| format!("v{n} ++ v{n}")),
        ),
        cut_short(
            "an array that doubles 60 times",
            &chain("[1, 2]", 60, |n| format!("v{n} ++ v{n}")),
        ),
        cheap(
            "arrays of 10^9 and 10^27 decisions",
            "set of int: s = 1..10^9; array [s] of var 0..1: x; array [s, s, s] of var 0..1: y; constraint x[7] = y[1, 2, 3];",
        ),
        cheap(
            "a value 90 levels deep",
            &(chain("(1,)", 90, |n| format!("(v{n},)")) + "string: s = show(v90);"),
        ),
        cut_short(
            "a shared value with 2^40 leaves, shown",
            &(chain("([1, 2],)", 40, |n| format!("([v{n}, v{n}],)")) + "string: s = show(v40);"),
        ),
        cut_short(
            "a shared value with 2^40 leaves, compared",
            &(chain("([1, 2],)", 40, |n| format!("([v{n}, v{n}],)")) + "bool: b = v40 = v40;"),
        ),
    ]
}

pub(crate) fn absurd() -> Vec<Input> {
    let nested = |open: &str, inner: &str, close: &str| {
        format!("{}{inner}{}", open.repeat(200_000), close.repeat(200_000))
    };
    let limit = "limit-exceeded";
    vec![
        refused("200,000 nested brackets", limit, format!("int: n = {};", nested("(", "1", ")"))),
        refused("200,000 nested arrays", limit, format!("any: n = {};", nested("[", "1", "]"))),
        refused("200,000 nested types", limit, format!("{}: n;", nested("tuple(", "int", ")"))),
        refused(
            "200,000 prefix operators",
            limit,
            format!("bool: b = {};", nested("not ", "true", "")),
        ),
        refused(
            "200,000 indices in a row",
            limit,
            format!("array [int] of int: a; int: n = a{};", "[1]".repeat(200_000)),
        ),
        refused(
            "a type that doubles 60 times",
            limit,
            "any: t0 = (1, 1);\n".to_owned()
                + &each(60, "\n", |n| format!("any: t{} = (t{n}, t{n});", n + 1)),
        ),
        refused(
            "an alias that doubles 60 times",
            limit,
            "type T0 = int;\n".to_owned()
                + &each(60, "\n", |n| format!("type T{} = tuple(T{n}, T{n});", n + 1)),
        ),
        refused(
            "a tuple joined 100,000 times",
            limit,
            format!("any: t = {};", each(100_000, " ++ ", |_| "(1,)".to_owned())),
        ),
        refused(
            "a cycle of 50,000 names",
            "circular-definition",
            each(50_000, "\n", |n| format!("any: x{n} = x{};", (n + 1) % 50_000)),
        ),
        refused("a binary file", "not-text", "\x7fELF\0\0\x01".repeat(100_000)),
        refused(
            "100,000 type errors",
            "type-mismatch",
            each(100_000, "\n", |n| format!("int: x{n} = \"{n}\";")),
        ),
        refused(
            "100,000 failed calls",
            "no-matching-overload",
            each(100_000, "\n", |n| format!("constraint {n} + \"a\" > 0;")),
        ),
        refused(
            "100,000 unknown names",
            "undefined-name",
            each(100_000, " ", |n| format!("int: name{n} = nmae{n};")),
        ),
        refused("100,000 syntax errors", "syntax-error", "int: = ;".repeat(100_000)),
    ]
}
