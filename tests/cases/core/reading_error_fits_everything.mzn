% What is wrong fits everywhere, so it is reported once.
any: lost = nowhere; % error: undefined-name
string: a = lost;
array [1..lost] of var lost: b;
constraint forall(i in lost)(lost[i].field + abs(lost) > b[i]);
any: c = [(lost, 1), "s"];
output [lost];
