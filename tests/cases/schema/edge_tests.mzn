% Calling an edge with its players tests for it, and is var if a player is.
% dialect: extended
node Bee;
node Flower;
edge feeds(Flower: source, Bee: guest) { int: times };
Bee: bee;
Flower: rose;
var Flower: best;
bool: a = feeds(rose, rose); % error: no-matching-overload; feeds.guest
bool: b = feeds(rose); % error: argument-count
bool: c = feeds(best, bee); % error: type-mismatch; var bool
%? feeds(rose, bee)  =>  bool
%? feeds(best, bee)  =>  var bool
