% The type of the scrutinee picks the form of the constructor, and so types its argument.
% dialect: extended
enum Order = Cone(Flavour) ++ {Cup, Wafer};
enum Flavour = {Mint, Plum};
var Order: order;
any: scoop = case order of Cone(f) => f, _ => Plum endcase;
%? scoop  =>  var Flavour
%? case order of Cone(f) => let { Flavour: known = f } in 1, _ => 0 endcase  =>  reject
