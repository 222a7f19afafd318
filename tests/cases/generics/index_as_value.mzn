% dialect: extended
% An index variable is the same variable where it stands for a value.
enum Fruit = {Fig, Plum};
array [Fruit] of int: price;
array [Fruit, 1..2] of int: sold;
function $K: checked(array [$K] of int: xs, $K: key) = if xs[key] > 0 then key else key endif;
function $R: row_key($R: key, array [$R, int] of int: xs) = key;
function $K: other(array [$K] of int: xs, array [$L] of int: ys, $L: key) = key; % error: type-mismatch
%? checked(price, Plum)  =>  Fruit
%? checked(sold, (Fig, 2))  =>  tuple(Fruit, int)
%? checked([1], Fig)  =>  int
%? checked(price, 1)  =>  reject
%? checked([1], 0.5)  =>  reject
%? checked(sold, Fig)  =>  reject
%? row_key(Fig, sold)  =>  Fruit
%? row_key("a", sold)  =>  reject
