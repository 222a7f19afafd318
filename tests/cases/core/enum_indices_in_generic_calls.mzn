% An array over a constructed enum fits a generic index, and an `int` one.
include "lex_lesseq.mzn";
enum Peg = P(1..4);
type Row = array [Peg] of var 0..3;
Row: upper;
tuple(Row, int): held;
array [Peg] of var opt 0..3: sparse;
function $$I: last(array [$$I] of var opt int: xs) = max(index_set(xs));
predicate plain(list of var int: xs);
constraint lex_lesseq(upper, held.1) /\ plain(upper);
%? (last(upper), last(held.1), last(sparse))  =>  tuple(Peg, Peg, Peg)
