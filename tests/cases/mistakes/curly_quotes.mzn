% Curly quotes are named, and replaced by straight ones.
include “table.mzn”; % error: lookalike-character; curly quote; fix
string: a = “pasted”; % error: lookalike-character; U+201C; fix
string: b = "half”; % error: lookalike-character; U+201D; fix
output [“n = \(1)”]; % error: lookalike-character; fix
string: inside = "a “quoted” word";
