% A union can be var only if every member is an enum, a node or an edge type.
% dialect: extended
enum Coin = {Penny};
node Till;
edge link(Till: till);
var (Coin | Till | link): choice;
var (Coin | string): a; % error: invalid-inst
var (int | Till): b; % error: invalid-inst
%? choice  =>  var (Coin | Till | link)
