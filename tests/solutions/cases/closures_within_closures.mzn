type Step = op(var int: (var int));
function Step: plus(var int: k) = lambda (var int: n) => n + k;
function Step: after(Step: f, Step: g) = lambda (var int: n) => f(g(n));
int: mode = 2;
var 0..2: x;
array [1..2] of Step: steps = [if mode = 1 then abs else after(plus(x), plus(x)) endif, plus(x)];
record(Step: step, int: start): job = (step: steps[1], start: 1);
constraint job.step(job.start) > steps[2](1);
output ["\(x)\n"];
%* 1
%* 2
