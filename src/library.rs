//! The built-in standard library: the text of `stdlib/`, and the index that `build.rs` makes of it.

use std::cmp::Ordering;
use std::ops::Range;

include!(concat!(env!("OUT_DIR"), "/library_index.rs"));

/// The files that every model includes.
pub(crate) const IMPLICIT_INCLUDES: [&str; 2] = ["stdlib.mzn", "solver_redefinitions.mzn"];

/// The annotation on the declarations that MiniZinc leaves without a definition.
pub(crate) const NATIVE: &str = "native";

/// A file of `stdlib/`.
pub(crate) struct File {
    pub(crate) name: &'static str,
    pub(crate) text: &'static str,
}

struct Entry {
    file: u16,
    header: u16,
    text: (u32, u32),
    doc: (u32, u32),
}

/// Sorted names, each with a list of numbers. It holds offsets and not pointers, because the
/// loader would have to patch each pointer at every start.
struct Table {
    keys: &'static str,
    /// Whether some key starts with each ASCII character.
    initials: [bool; 128],
    values: &'static [u16],
    /// Where each row starts in the other two, and then where the last one ends.
    bounds: &'static [(u16, u16)],
}

impl Table {
    fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    fn key(&self, row: usize) -> &'static str {
        &self.keys[self.bounds[row].0.into()..self.bounds[row + 1].0.into()]
    }

    fn values(&self, row: usize) -> &'static [u16] {
        &self.values[self.bounds[row].1.into()..self.bounds[row + 1].1.into()]
    }

    fn find(&self, key: &str) -> Option<usize> {
        // A generated model has many names that start as no key does, such as `X_INTRODUCED_1_`.
        if !*self.initials.get(usize::from(*key.as_bytes().first()?))? {
            return None;
        }
        let mut low = 0;
        let mut high = self.len();
        while low < high {
            let middle = low.midpoint(high);
            match self.key(middle).cmp(key) {
                Ordering::Less => low = middle + 1,
                Ordering::Equal => return Some(middle),
                Ordering::Greater => high = middle,
            }
        }
        None
    }
}

/// A name that a model may include, such as `cumulative.mzn`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Header(u16);

impl Header {
    pub(crate) fn find(name: &str) -> Option<Header> {
        HEADERS.find(name).map(|index| Header(index as u16))
    }

    pub(crate) fn all() -> impl ExactSizeIterator<Item = Header> {
        (0..HEADERS.len() as u16).map(Header)
    }

    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    pub(crate) fn name(self) -> &'static str {
        HEADERS.key(self.index())
    }

    pub(crate) fn includes(self) -> impl Iterator<Item = Header> {
        HEADERS.values(self.index()).iter().copied().map(Header)
    }

    /// Whether it is the file of a global constraint.
    pub(crate) fn is_of_global(self) -> bool {
        Header::find("globals.mzn").is_some_and(|all| all.includes().any(|it| it == self))
    }
}

/// A set of headers.
#[derive(Clone, Debug)]
pub(crate) struct Headers(Vec<bool>);

impl Default for Headers {
    fn default() -> Headers {
        Headers(vec![false; HEADERS.len()])
    }
}

impl Headers {
    /// `roots`, and all that they include.
    pub(crate) fn reached_from(roots: impl IntoIterator<Item = Header>) -> Headers {
        let (mut reached, mut pending) = (Headers::default(), Vec::from_iter(roots));
        while let Some(header) = pending.pop() {
            if reached.insert(header) {
                pending.extend(header.includes());
            }
        }
        reached
    }

    /// The headers that every model has without an include.
    pub(crate) fn implicit() -> Headers {
        Headers::reached_from(IMPLICIT_INCLUDES.into_iter().filter_map(Header::find))
    }

    /// Tells whether the header is new.
    pub(crate) fn insert(&mut self, header: Header) -> bool {
        !std::mem::replace(&mut self.0[header.index()], true)
    }

    pub(crate) fn contains(&self, header: Header) -> bool {
        self.0[header.index()]
    }
}

/// One declaration, not yet parsed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct BuiltIn(u16);

impl BuiltIn {
    /// Every declaration of `name`, whichever header holds it.
    pub(crate) fn named(name: &str) -> impl Iterator<Item = BuiltIn> + use<> {
        let found = NAMES.find(name).map_or(&[][..], |row| NAMES.values(row));
        found.iter().copied().map(BuiltIn)
    }

    /// What the library says that the functions called `name` compute or require.
    pub(crate) fn defining(name: &str) -> impl Iterator<Item = BuiltIn> + use<> {
        let found = DEFINITIONS.find(name).map_or(&[][..], |row| DEFINITIONS.values(row));
        found.iter().copied().map(BuiltIn)
    }

    fn entry(self) -> &'static Entry {
        &DECLARATIONS[usize::from(self.0)]
    }

    pub(crate) fn header(self) -> Header {
        Header(self.entry().header)
    }

    pub(crate) fn file(self) -> &'static File {
        &FILES[usize::from(self.entry().file)]
    }

    /// Its bytes in its file.
    pub(crate) fn range(self) -> Range<usize> {
        let (start, end) = self.entry().text;
        start as usize..end as usize
    }

    pub(crate) fn text(self) -> &'static str {
        &self.file().text[self.range()]
    }

    /// The bytes of its doc comment's text; none if it has no doc comment.
    fn doc_range(self) -> Range<usize> {
        let (start, end) = self.entry().doc;
        start as usize..end as usize
    }

    pub(crate) fn doc(self) -> &'static str {
        &self.file().text[self.doc_range()]
    }

    /// Its text in the form in which mzty prints any signature.
    pub(crate) fn signature(self) -> String {
        let text = self.text().trim_end_matches(';');
        let text =
            text.split_once(&format!(" :: {NATIVE}")).map_or(text, |(signature, _)| signature);
        match text.split_once(' ') {
            Some(("function", rest)) => rest.to_owned(),
            Some(("predicate", rest)) => format!("var bool: {rest}"),
            Some(("test", rest)) => format!("bool: {rest}"),
            Some(("annotation", rest)) => format!("ann: {rest}"),
            _ => text.to_owned(),
        }
    }

    /// How many parameters it has, all of which are named.
    pub(crate) fn parameter_count(self) -> usize {
        let parameters = self.text().split_once('(').and_then(|(_, rest)| rest.rsplit_once(')'));
        parameters.map_or(0, |(parameters, _)| {
            parameters.matches(": ").count() - parameters.matches(":: ").count()
        })
    }

    /// Whether its name is called, rather than used as a value.
    pub(crate) fn is_function(self) -> bool {
        self.text().contains('(')
    }
}

/// Every name in the library.
pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    (0..NAMES.len()).map(|row| NAMES.key(row))
}

/// The header that a model should include to use `name`, where it lacks all of `declarations`.
pub(crate) fn best_header(
    name: &str,
    declarations: impl Iterator<Item = BuiltIn>,
) -> Option<Header> {
    let is_namesake = |header: Header| header.name().strip_suffix(".mzn") == Some(name);
    let holder = declarations
        .map(BuiltIn::header)
        // That one is for solvers: it replaces every set variable of the model.
        .filter(|header| header.name() != "nosets.mzn")
        .min_by_key(|&header| (!is_namesake(header), header.name().len()))?;
    // A file named after the constraint is the one that people know, even where it only forwards.
    let namesake = Header::find(&format!("{name}.mzn"));
    Some(
        namesake
            .filter(|&namesake| Headers::reached_from([namesake]).contains(holder))
            .unwrap_or(holder),
    )
}
