% The words of the extensions are free to name values, sets and enums.
int: op = 1;
int: lambda = 2;
int: endcase = 3;
int: spawn = 4;
int: isa = 5;
int: plays = 6;
int: visits = 7;
int: as = 8;
int: here;
set of int: edge = 1..4;
set of int: abstract = 1..2;
enum node = {attribute, walker};
here = lambda * (op + 1);
edge: first_edge = 1;
abstract: level = 2;
node: start = walker;
array [node, edge] of var op..isa: flow;
%? spawn - isa + plays * visits div as  =>  int
%? [isa | isa in edge where isa != endcase]  =>  array [int] of int
%? (lambda: 1, op: 2).lambda  =>  int
%? flow[attribute, first_edge]  =>  var int
