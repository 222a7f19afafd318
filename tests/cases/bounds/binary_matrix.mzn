% values
include "lex_chain_lesseq_orbitope.mzn";
array [1..2, 1..2] of var 0..2: cell;
constraint lex_chain_lesseq_orbitope(cell, 0); % error: unmet-requirement; 0..2
