% A member that is a subtype of another is absorbed.
% dialect: extended
node Bird;
node Wren : Bird;
enum Size = {Small};
Wren | Bird: bird;
bool | int | float: number;
Size | int | string: sized;
Wren: wren = bird; % error: type-mismatch; its value is `Bird`
%? (bird, number, sized)  =>  tuple(Bird, float, Size | int | string)
