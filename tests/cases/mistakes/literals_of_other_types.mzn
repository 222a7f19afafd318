% A literal that is spelt as another type's is respelt.
enum Tone = {Warm, Cold};
var Tone: tone;
array [Tone] of int: price;
array [1..3] of bool: a = [1, 0, 1]; % error: type-mismatch; true, false, true; fix
array [1..2, 1..1] of bool: b = [| 1 | 0 |]; % error: type-mismatch; fix
int: c = 12.0; % error: type-mismatch; fix
int: d = "12"; % error: type-mismatch; fix
list of Tone: e = ["Warm", "Cold"]; % error: type-mismatch; fix
constraint tone != "Cold"; % error: no-matching-overload; fix
int: f = price["Warm"]; % error: type-mismatch; fix
int: g = sum(i in 1..2)(price[i]); % error: type-mismatch; to_enum(Tone, i); fix
int: h = 2e3; % error: type-mismatch; 2000; fix
Tone: j = Tone.Warm; % error: no-such-field; name alone; fix
