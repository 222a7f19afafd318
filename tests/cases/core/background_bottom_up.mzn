% An expression gets its type from its parts, and elements get their most specific supertype.
%? {4, 0.25}  =>  set of float
%? [4, 0.25]  =>  array [int] of float
%? ([4, 0.25], 9)  =>  tuple(array [int] of float, int)
