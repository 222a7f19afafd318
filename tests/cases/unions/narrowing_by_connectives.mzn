% A test narrows its name where it is known to hold, or to have failed.
% dialect: extended
int | string: code;
int | string: other;
bool: a = code isa int /\ other isa int /\ code < other + 1;
bool: b = code isa string \/ code + 1 > 0;
bool: c = code isa int -> code + 1 > 0;
bool: d = not (code isa string) /\ code + 1 > 0;
bool: e = (code isa string \/ other isa string) \/ code + other > 0;
bool: f = code isa int \/ code + 1 > 0; % error: no-matching-overload
bool: g = code + 1 > 0 /\ code isa int; % error: no-matching-overload
bool: h = (code isa int \/ other isa int) /\ code + 1 > 0; % error: no-matching-overload
bool: i = (code isa int /\ true) \/ code + 1 > 0; % error: no-matching-overload
bool: j = code isa int <-> code + 1 > 0; % error: no-matching-overload
