% values
var int: stock;
constraint forall(n in dom(stock) where n mod 2 = 0)(stock != n); % error: undefined-result; infinite set
