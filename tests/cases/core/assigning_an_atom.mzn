% An annotation without parameters may be assigned, but only an annotation.
annotation strategy;
annotation fallback;
strategy = first_fail;
fallback = 3; % error: type-mismatch
