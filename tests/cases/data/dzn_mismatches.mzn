% A wrong value is reported in the data, with its declaration as a label.
enum Fibre = {Wool, Silk};
int: looms;
Fibre: best;
list of int: widths;
array [1..2, 1..2] of int: weave;
record(int: ply): yarn;
int: spare;
