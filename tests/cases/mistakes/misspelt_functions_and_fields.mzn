% Functions, fields, named arguments and base types are repaired too.
function int: freight(int: tonnes) = tonnes;
record(int: weight): box;
int: a = frieght(1); % error: undefined-name; `freight`; fix
constraint forAll([true]); % error: undefined-name; `forall`; fix
int: b = lenght([1]); % error: undefined-name; `length`; fix
int: c = box.wieght; % error: no-such-field; `weight`; fix
int: d = freight(tones: 1); % error: no-matching-overload; `tonnes`; fix
flaot: e = 0.5; % error: undefined-name; `float`; fix
