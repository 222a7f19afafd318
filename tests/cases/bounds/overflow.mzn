% values
array [1..4] of var 0..1000000: side;
array [1..3] of var 0..1000000: edge;
constraint product(edge) > 5;
constraint product(side) > 5; % error: undefined-result; 64 bits
