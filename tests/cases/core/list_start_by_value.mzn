% A list starts at 1, in any spelling.
array [001..infinity] of bool: padded;
array [0o1..infinity] of bool: octal;
array [0x10..infinity] of bool: sixteen; % error: invalid-index-set
