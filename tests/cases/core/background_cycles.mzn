% A cycle among signatures is one error, and what uses it is not blamed.
any: hen = egg;
any: egg = hen; % error: circular-definition
string: use = hen;
