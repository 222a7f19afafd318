% dialect: extended
% A test narrows by what it proves, and no further.
enum Coin = {Penny, Pound};
enum Note = {Fiver};
type Low = 0..3;
type LowOrText = Low | string;
abstract node Pet;
abstract node Bird : Pet;
node Cat : Pet;
node Hen : Bird;
node Owl : Bird;
edge feeds(Pet: pet);
edge walks(Pet: pet);
int | string | ann: tag;
list of (int | string): tags;
tuple(var (Coin | Note), int | string): till;
tuple(var int, int) | string: mixed;
feeds | walks: chore;
Pet: pet;
int: i;
int: j;
function int: fixed($T: x) = if x isa int then x else 0 endif;
function int: open(any $T: x) = if x isa int then x else 0 endif; % error: type-mismatch
function bool: never($$E: x) = x isa string; % warning: impossible-test
%? if tag isa LowOrText then [] else [tag] endif  =>  array [int] of (ann | int)
%? if tag isa Low then tag else 0 endif  =>  int
%? till isa (tuple(Coin, int))  =>  var bool
%? till isa (tuple(Coin | Note, int))  =>  bool
%? mixed isa string  =>  bool
%? mixed = mixed  =>  var bool
%? fix(mixed)  =>  string | tuple(int, int)
%? chore isa feeds \/ chore isa walks  =>  bool
%? if pet isa Bird then [] else [pet] endif  =>  array [int] of Cat
%? if pet isa Hen then [] else [pet] endif  =>  array [int] of (Cat | Owl)
%? if tags[i] isa int then tags[i] else 0 endif  =>  int
%? if tags[2] isa int then "" else tags[2] endif  =>  string
%? tags[i] isa int /\ tags[j] mod 2 > 0  =>  reject no-matching-overload
%? tags[i + 1] isa int /\ tags[i + 1] mod 2 > 0  =>  reject no-matching-overload
%? tags[i] isa int /\ forall(i in 1..2)(tags[i] mod 2 > 0)  =>  reject no-matching-overload
