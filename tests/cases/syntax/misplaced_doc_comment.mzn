% A doc comment belongs before a declaration.
/** Not here. */ constraint true; % error: syntax-error; doc comment; fix
int: pots = /** nor here */ 3; % error: syntax-error; doc comment; fix
