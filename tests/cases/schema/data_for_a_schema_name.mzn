% Instances come from `spawn`, and never from data.
% dialect: extended
node Hive;
node Bee;
Bee = {1, 2}; % error: invalid-assignment; spawn
% json line 1 % error: invalid-assignment; spawn
