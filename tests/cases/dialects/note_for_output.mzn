% Output that needs the extended reading gets the note.
% dialect: default
var bool: lit;
output [if lit then "on" else "off" endif]; % note: relies-on-extension; output
