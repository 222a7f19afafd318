% A keyword cannot be a name.
int: output = 3; % error: syntax-error; keyword
var bool: test; % error: syntax-error; keyword
function int: size_of(int: type) = 1; % error: syntax-error; keyword
float: diff = 0.5; % error: syntax-error; keyword
