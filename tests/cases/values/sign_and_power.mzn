% A minus sign applies to the whole power.
% values
int: k = 2;
constraint assert([-2^2, -k^2, (-k)^2, 3 * -k^2] = [-4, -4, 4, -12], "the power comes first");
