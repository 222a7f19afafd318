% Records with different fields are different parameter types, and aliases are not.
type Car = record(int: doors);
type Bus = record(int: decks);
type Auto = Car;
function int: kind(Car: v) = 1;
function string: kind(Bus: v) = "bus";
function float: kind(list of Bus: v) = 0.5;
function bool: kind(tuple(Car, Bus): v) = true;
function int: kind(Auto: v) = 2; % error: conflicting-overloads
%? kind((decks: 2))  =>  string
%? kind([(decks: 2)])  =>  float
%? kind(((doors: 4), (decks: 2)))  =>  bool
