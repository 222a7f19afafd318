% A named call sees only the overloads that the library defines itself.
constraint int_lin_le(as: [1], bs: [1], c: 2); % error: invalid-named-argument
%? max(x: 1, y: 2)  =>  var int
