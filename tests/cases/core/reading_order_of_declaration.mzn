% The winner is the same in either order of declaration.
function string: up(float: x) = "";
function bool: up(int: x) = true;
function bool: down(int: x) = true;
function string: down(float: x) = "";
%? (up(true), down(true))  =>  tuple(bool, bool)
