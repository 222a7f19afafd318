% Data that was copied from Markdown with its fence.
int: hives;
% json line 1 % error: invalid-json; Markdown; fix
