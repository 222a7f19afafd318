enum Leave = {Rest};
list of (Leave | 1..3): wishes;
var (Leave | 1..3): level;
var (Leave | 1..3): first;
constraint first = wishes[1];
%= level = 3;
%= first = Rest;
