//! The language server, driven as an editor drives it: the real binary, over its standard streams.

mod capabilities;
mod client;
mod data;
mod diagnostics;
mod navigation;
mod protocol;
mod rename;
mod writing;
