% The join of two functions takes what both take, and gives what either gives.
% dialect: extended
op(int: (float)): rounder;
op(float: (int)): halver;
op(int: (string)): measurer;
%? [rounder, halver]  =>  array [int] of op(float: (int))
%? [rounder, measurer]  =>  reject
