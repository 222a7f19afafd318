% A file that stops inside an item is blamed at its last token.
int: whole = 1;
constraint forall(i in 1..3)(i > % error: syntax-error; the end of the text
