% A pattern has the shape of its value, and its names cause no further errors.
% dialect: extended
enum Note = {Rest} ++ Pitch(1..12);
any: (a, b) = (1, 2, 3); % error: pattern-mismatch
any: (c, d) = 7; % error: pattern-mismatch; int
any: (volume: e) = (tempo: 1); % error: pattern-mismatch
any: f = case 3 of "three" => 1, _ => 0 endcase; % error: pattern-mismatch
any: g = case 3 of <> => 1, _ => 0 endcase; % error: pattern-mismatch
any: h = case "s" of Pitch(p) => p, _ => 0 endcase; % error: pattern-mismatch
any: i = case Rest of Chord(p) => p, _ => 0 endcase; % error: undefined-name
string: unblamed = a ++ c ++ e;
