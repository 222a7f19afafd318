% A domain may read any member of the schema, wherever that is declared, but not itself.
% dialect: extended
any: heaviest = max(j in Jar)(j.mass.value);
any: sample = spawn Jar(Mass(2));
attribute Load = 0..heaviest;
node Shelf { 0..heaviest: limit; 0..sample.Mass.value: least };
edge holds({j | j in Jar where j.mass.value > 0}: jar);
node Jar { Mass: mass };
attribute Mass = int;
any: deepest = max(w in Well)(w.depth); % error: circular-definition
node Well { 0..deepest: depth };
any: widest = max(p in Pond)(p.width);
node Lake { 0..widest: width };
node Pond { 0..widest: width }; % error: circular-definition
%? (heaviest, Load(1).value)  =>  tuple(int, int)
