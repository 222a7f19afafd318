% Line, block and doc comments are skipped, and hide what looks like code.
/*** @groupdef kiln A file comment. */
/** The number of shelves. */
int: shelves = /* not "this"; */ 4;
/* constraint broken(;
   int: shelves; */
/** Whether @a n pots fit. */
test fits(int: n) = n <= shelves;
string: text = "50% off /* still text */";
