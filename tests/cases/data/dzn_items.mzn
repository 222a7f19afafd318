% Data holds only assignments, one for each name that the model leaves open.
int: looms;
int: fixed = 1;
