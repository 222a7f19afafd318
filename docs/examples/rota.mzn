% Who works which day? This model has two mistakes for mzty to find.
enum Nurse = {Ada, Bo, Cy};
int: days = 6;
int: share = days / card(Nurse);
array [1..days] of var Nurse: on_duty;

constraint forall(n in Nurse)(count(on_duty, n) <= share);
constraint all_different(on_duty[1..3]);
solve satisfy;
