% A test binds tighter than a comparison, and looser than a field access.
% dialect: extended
record(int | string: code): item;
%? item.code isa int  =>  bool
%? true = item.code isa string  =>  bool
%? item.code isa int != item.code isa string  =>  bool
%? "s" = item.code isa string  =>  reject
