% Who works which day? This model has three mistakes for mzty to find.
enum Nurse = {Ada, Bo, Cy};
int: days = 6;
int: share = days / card(Nurse);
array [1..days] of 1..12: hours = [8, 8, 8, 8, 14, 6];
array [1..days] of var Nurse: on_duty;

constraint forall(n in Nurse)(count(on_duty, n) <= share);
constraint all_different(on_duty[1..3]);
solve minimize sum(d in 1..days where on_duty[d] = Ada)(hours[d]);
