% Where overloads of the library tie, the call gets MiniZinc's type.
%? sum([])  =>  int
%? <> + 1  =>  int
%? [] = []  =>  bool
%? card({})  =>  int
%? show([])  =>  string
