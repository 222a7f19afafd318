% `%` is recognised before a real comment, and in a condition.
int: n = 7;
int: a = n % 2; % the parity % error: syntax-error; `mod`
int: b = 1;
constraint if n % 2 = 0 then % error: syntax-error; `mod`
  true else false endif;
