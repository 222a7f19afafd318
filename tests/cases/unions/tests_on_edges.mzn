% Only an edge type with subtypes can be tested.
% dialect: extended
node Pier;
edge ferry(Pier: pier);
edge night_ferry : ferry;
edge bridge(Pier: pier);
ferry: boat;
bridge: span;
bool: a = boat isa night_ferry;
bool: b = span isa bridge; % error: test-on-final-edge; no subtypes
