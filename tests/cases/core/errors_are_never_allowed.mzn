% mzty: allow type-mismatch
int: n = 0.5; % error: type-mismatch
