//! The language server, driven as an editor drives it: the real binary, over its standard streams.

mod appearance;
mod capabilities;
mod client;
mod data;
mod diagnostics;
mod fields;
mod navigation;
mod projects;
mod protocol;
mod rename;
mod settings;
mod writing;
