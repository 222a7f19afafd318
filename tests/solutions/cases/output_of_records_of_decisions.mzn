enum Shift = {Early};
enum Leave = {Rest};
array [Shift | Leave] of record(var (Shift | Leave): next): plan;
constraint plan[Early].next = Rest /\ plan[Rest].next = Early;
%= plan = [Rest: (next: Early), Early: (next: Rest)];
