% Each member fits the union, and the union fits what every member fits.
% dialect: extended
enum Coin = {Penny};
enum Bill = {Fiver};
Coin | Bill: money = Penny;
float | string: widened = 1;
int: both_fit = money;
Coin | Bill | string: more = money;
Coin | Bill: stranger = "cheque"; % error: type-mismatch; Bill | Coin
Coin: one_fits = money; % error: type-mismatch; isa
