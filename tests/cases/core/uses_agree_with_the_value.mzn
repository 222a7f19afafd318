% Where an assigned value and the uses agree, the error is in the declaration.
int: shifts; % error: type-mismatch; probably the mistake
array [shifts] of var bool: staffed;
shifts = 1..3;
