% A declaration's annotation cannot mention the name it declares.
annotation near(var opt int: other);
annotation near_all(list of var int: others);
var opt 1..3: a :: near(a); % error: circular-definition
array [1..2] of var 1..3: b :: near_all(b); % error: circular-definition
tuple(var 1..3, int): c :: near(c.1); % error: circular-definition
var 1..3: fine :: near(other);
var 1..3: other;
