% Data may define an enum, whose members the model and the data then use.
% complete
enum Fibre;
enum Spool;
enum Bolt;
array [Fibre] of int: cost;
Spool: first;
constraint cost[Wool] > 0;
%? Wound(Silk)  =>  Spool
