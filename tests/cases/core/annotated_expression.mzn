% A parameter marked `annotated_expression` takes what is annotated.
annotation watched(var int: x :: annotated_expression);
annotation capped(var int: x :: annotated_expression, int: most);
var 1..5: a :: watched;
var 1..5: b :: capped(4);
constraint (a + b) :: watched > 2;
var 0.0..1.0: c :: watched; % error: type-mismatch
