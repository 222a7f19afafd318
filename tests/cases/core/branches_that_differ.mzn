% The error is at the branch that differs from those before it.
any: a = if true then 0.5
  else (low: 1, high: 2) endif; % error: no-common-type; branches
any: b = if true then (1, 2)
  elseif false then (1, "x") % error: no-common-type; branches
  else (3, 4) endif;
any: c = if true then [1]
  else 1 endif; % error: no-common-type; branches
any: d = [<>, 1,
  "x"]; % error: no-common-type; elements
