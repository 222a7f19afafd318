% A test narrows a name or a field path and removes `opt`, but nothing that hides the name.
% dialect: extended
record(record(opt int: limit, opt int: floor): rule): plan;
int | string: code;
%? if plan.rule.limit isa int then plan.rule.limit else 0 endif  =>  int
%? if plan.rule.limit isa int then plan.rule.floor else 0 endif  =>  opt int
%? if plan.rule.limit isa int then 0 else plan.rule.limit endif  =>  opt int
%? code isa int /\ let { int | string: code = "s" } in code + 1 > 0  =>  reject
