% Names, `_`, tuples and records take a value apart in declarations, `let` and parameters.
% dialect: extended
any: (tempo, (_, title)) = (90, (true, "Air"));
any: (span: (low, high)) = (span: (1, 8.5), muted: false);
var tuple(1..3, bool): (voice, is_solo);
function float: gap(record(int: from, float: to): (from: a, to: b)) = b - a;
%? (tempo, title, low, high)  =>  tuple(int, string, int, float)
%? (voice, is_solo)  =>  tuple(var int, var bool)
%? let { any: (n, _) = (voice, "x") } in n  =>  var int
%? (lambda (tuple(int, bool): (_, b)) => b)((1, true))  =>  bool
