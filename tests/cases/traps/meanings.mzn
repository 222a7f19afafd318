% values
% warn: var-filter-length show-of-decision renumbered-enum deprecated-function
include "globals.mzn";
array [1..5] of var 0..3: shift;
var set of 1..5: chosen;
constraint length([s | s in shift where s > 0]) = 3; % warning: var-filter-length
constraint length([d | d in chosen]) = 3; % warning: var-filter-length
constraint length([shift[d] | d in 1..5 where d > 2]) = 3;

string: early = "first: \(shift[1])"; % warning: show-of-decision
string: late :: output_only = show(shift);
constraint assert(true, show(shift));

enum Floor = F(0..2);
enum Room = _(1..3);
constraint forall(f in Floor)(shift[f] > 0); % warning: renumbered-enum; 1..3 % warning: enum-as-int
constraint forall(f in Floor)(shift[F^-1(f) + 1] > 0);
constraint forall(r in Room)(shift[r] > 0); % warning: enum-as-int

constraint at_most(2, shift, 1); % warning: deprecated-function; count
constraint all_different(shift, {0});
int: floors = sum(f in Floor)(f); % warning: renumbered-enum % warning: enum-as-int
