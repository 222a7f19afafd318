% An unknown name may be a member of an enum that waits for data.
enum Depot;
array [Depot] of int: stock;
int: a = stock[Leeds]; % error: undefined-name; member of `Depot`
constraint forall(d in Depot where d != York)(stock[d] > 0); % error: undefined-name; member of `Depot`
