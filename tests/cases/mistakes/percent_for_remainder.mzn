% `%` between operands is answered with `mod`.
int: n = 7;
int: a = n % 2; % error: syntax-error; `mod`; hides the rest of its line;
constraint (n + 1) % 2 = 0; % error: syntax-error; `mod`; hides the rest of its line;
int: b = abs(n % 3); % error: syntax-error; `mod`
constraint a + b > 0;
