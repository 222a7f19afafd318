% A solution checker declares `_objective` itself, even if it optimises too.
int: _objective;
var 0..9: slack;
solve minimize slack + _objective;
%? _objective  =>  int
