% A pattern picks its member of a union, and a number matches however it is spelt.
% dialect: extended
tuple(int, int) | record(bool: on) | string: x;
int: first = case x of (a, _) => a, (on: _) => 1, _ => 0 endcase;
int: partial = case x of (a, _) => a, (on: _) => 1 endcase; % error: missing-case
int: again = case 1 of 1 => 1, 01 => 2, _ => 3 endcase; % warning: unreachable-arm
enum Lane = Numbered(1..2);
int: open = case Numbered(1) of Numbered(1) => 1 endcase; % error: missing-case; Numbered(_)
%? [lambda (var int: a) => 1, lambda (opt int: a) => 1]  =>  array [int] of op(int: (int))
