% What every alternative tells about a name is known after all of them.
% dialect: extended
node Cat { int: age };
node Dog { int: age };
node Rock;
Cat | Dog | Rock: x;
%? if not (x isa Cat) /\ not (x isa Dog) then 0 else x.age endif  =>  int
%? if x isa Cat /\ x.age > 1 \/ x isa Dog /\ x.age > 2 then x.age else 0 endif  =>  int
%? if x isa Cat \/ true then x.age else 0 endif  =>  reject
