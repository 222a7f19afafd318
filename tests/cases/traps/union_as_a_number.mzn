% dialect: extended
% values
enum Shift = {Early, Night};
enum Leave = {Rest};
array [1..2] of var (Shift | Leave): duty;
constraint duty[1] + 1 > 2; % warning: enum-as-int; enum2int
constraint sum(duty) > 2; % warning: enum-as-int
constraint enum2int(duty[1]) + 1 > 2;
constraint duty[1] < Night /\ duty[2] in {Night, Rest};
