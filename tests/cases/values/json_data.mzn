% JSON has no index sets, so its arrays take the declared ones. Their lengths must still fit.
% values
enum Bay;
array [0..2] of int: toll;
array [Bay, 1..2] of 0..9: size;
array [Bay] of int: rent;
set of 1..3: open;
constraint assert(toll[0] = 7 /\ size[max(Bay), 2] = 4 /\ open = {1, 3}, "read");
constraint toll[3] > 0; % warning: index-out-of-range
