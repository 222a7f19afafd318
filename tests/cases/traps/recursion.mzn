% Only a par condition ends a recursion.
% values
var 0..9: x;
function var int: halvings(var int: v) =
  if v <= 1 then 0 else 1 + halvings(v div 2) endif; % warning: var-recursion; `v <= 1`
predicate is_even(var int: v) = v = 0 \/ is_odd(v - 1); % warning: var-recursion
predicate is_odd(var int: v) = is_even(v - 1);
constraint halvings(x) = 2 /\ is_even(x);

function var int: bounded(var int: v, int: fuel) =
  if fuel = 0 then 0 elseif v <= 1 then 0 else 1 + bounded(v div 2, fuel - 1) endif;
function var int: of_par(var int: v) = if v <= 1 then 0 else 1 + of_par(v div 2) endif;
function var int: mixed(var int: v, int: k) = if k = 0 \/ v = 0 then 0 else mixed(v, k - 1) endif;
constraint bounded(x, 4) = of_par(8) + mixed(x, 2);
