% Instances must be countable before solving.
% cannot-lower
node Pier { int: berths };
constraint spawn Pier(2).berths > 1;
