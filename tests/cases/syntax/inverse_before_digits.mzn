% `^-1` is one token to MiniZinc.
float: tiny = 2.0^-15; % error: syntax-error; `^-1`; fix
float: root = 2.0^-1.5; % error: syntax-error; fix
list of float: fine = [2.0^-1, 2.0^-25, 2.0^ -15, 2.0^(-15)];
