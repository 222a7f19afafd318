% A wrong declared type is one error in a model with a schema too.
% dialect: extended
node Hive;
edge near(Hive: from, Hive: to);
bool: seasons = 1..4; % error: type-mismatch
array [seasons] of Hive: visited;
int: total = sum(season in seasons)(season);
