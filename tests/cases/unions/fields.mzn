% A field must be on every member, and its type is the union of theirs.
% dialect: extended
type Book = record(string: title, int: code, int: pages);
type Film = record(string: title, string: code);
Book | Film: loan;
int: a = loan.pages; % error: no-such-field; record(string: code, string: title); isa
%? loan.title  =>  string
%? loan.code  =>  int | string
