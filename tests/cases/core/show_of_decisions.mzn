% `show` of a decision is a par string.
enum Tide = {Ebb, Flood};
type Reading = tuple(var Tide, int);
var Tide: now;
var opt Tide: next;
Reading: reading;
list of string: texts = [show(now), show(next), show([now]), show(reading), "\({now})"];
