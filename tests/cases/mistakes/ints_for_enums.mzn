% An int where an enum is needed is answered with `to_enum`.
enum Gate = {North, South};
array [Gate] of int: queue;
predicate busy(Gate: g) = queue[g] > 3;
Gate: a = 2; % error: type-mismatch; to_enum(Gate, 2)
int: b = queue[North + 1]; % error: type-mismatch; to_enum(Gate, North + 1)
constraint busy(1); % error: type-mismatch; to_enum(Gate, 1)
constraint forall(i in 1..2)(queue[i] > 0); % error: type-mismatch; to_enum(Gate, i)
