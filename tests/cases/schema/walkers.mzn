% A walker has fields, `here` has the visited type, and `visit` needs that type.
% dialect: extended
node Shelf { int: stock };
node Rack : Shelf;
node Bin { int: stock };
node Door;
walker Count visits Shelf | Bin { int: total };
walker Recount : Count;
walker Lost visits int; % error: invalid-visits; int
Count: round_one = spawn Recount(total: 0);
bool: a = visit(round_one, spawn Door()); % error: no-matching-overload; Bin | Shelf
Shelf: b = round_one.here; % error: type-mismatch; isa
%? round_one.here  =>  Bin | Shelf
%? round_one.here.stock + round_one.total  =>  int
%? visit(round_one, spawn Rack(1))  =>  bool
%? spawn Recount(0).here  =>  Bin | Shelf
walker Hider : Count { Door: here }; % error: field-conflict; here
