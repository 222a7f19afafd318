% Spaces that only look plain are named, and replaced.
int: a = 1; % error: lookalike-character; no-break space; fix
int: b = max(a, 2); % error: lookalike-character; typographic space; fix
int: c​ = 3; % error: lookalike-character; invisible; fix
string: inside = "10 kg";
int: sum_of_all = a + b + c;
