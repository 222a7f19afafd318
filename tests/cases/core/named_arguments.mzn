% Arguments may be named, after those that go by position, and each is given once.
function float: fare(int: zones, float: rate) = zones * rate;
function int: hidden(int: _raw) = _raw;
float: a = fare(rate: 0.5, zones: 2);
float: b = fare(2, rate: 0.5);
float: c = fare(zones: 2, 0.5); % error: invalid-named-argument
float: d = fare(2, speed: 0.5); % error: no-matching-overload; speed
float: e = fare(2, zones: 3); % error: no-matching-overload; zones
float: f = fare(rate: 2, zones: 0.5); % error: type-mismatch
int: g = hidden(_raw: 1); % error: invalid-named-argument; _raw
