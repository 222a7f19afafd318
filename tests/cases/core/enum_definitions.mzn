% An enum joins members, constructors and anonymous parts.
enum Bay = {East, West};
enum Berth = {Quay} ++ Dock(Bay) ++ Buoy(1..3) ++ _(1..2);
enum Tug = anon_enum(4);
enum Later;
enum Wrong = Numbered(3); % error: type-mismatch
enum Vague = anon_enum(1.5); % error: type-mismatch
%? Berth  =>  set of Berth
%? [Quay, Dock(East), Buoy(2)]  =>  array [int] of Berth
%? (min(Tug), max(Later))  =>  tuple(Tug, Later)
%? Quay + 1  =>  int
%? Quay = East  =>  reject
