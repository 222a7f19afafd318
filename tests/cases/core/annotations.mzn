% What follows `::` is an annotation, or a string that names an expression.
annotation urgent;
annotation due(int: day);
var 1..5: job :: urgent :: due(3);
ann: plan = seq_search([int_search([job], first_fail, indomain_min), due(1)]);
constraint (job > 1) :: "late start" :: urgent;
solve :: plan satisfy;
int: seven = 7;
var 1..5: a :: seven; % error: type-mismatch; annotation
var 1..5: b :: due("noon"); % error: type-mismatch; argument 1
var 1..5: c :: unheard_of; % error: undefined-name
%? job :: urgent  =>  var int
%? [urgent, due(1)]  =>  array [int] of ann
