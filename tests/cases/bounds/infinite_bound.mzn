% values
var int: stock;
constraint stock > lb(stock) + 1; % error: undefined-result
