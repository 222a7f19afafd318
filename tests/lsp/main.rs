//! The language server, driven as an editor drives it: the real binary, over its standard streams.

mod capabilities;
mod client;
mod completion;
mod data;
mod diagnostics;
mod fields;
mod navigation;
mod projects;
mod protocol;
mod rename;
mod settings;
mod tokens_and_folds;
#[cfg(windows)]
mod windows;
mod workspace;
