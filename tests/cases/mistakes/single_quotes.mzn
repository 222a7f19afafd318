% Text in single quotes is answered with double ones.
string: a = 'hello there'; % error: undefined-name; double quotes
string: b = "x" ++ ', '; % error: undefined-name; double quotes
output ['total: ']; % error: undefined-name; double quotes
