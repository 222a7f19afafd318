% MiniZinc finds no solution at the first constraint, and never comes to the second.
% values
constraint 6 > 8; % warning: no-solution
constraint assert(false, "never flattened"); % warning: assertion-failed
