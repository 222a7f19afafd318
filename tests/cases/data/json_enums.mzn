% JSON may define an enum, and name a member by a string, an object or a constructor.
% complete
enum Bloom;
enum Plot = {Fallow} ++ Sown(Bloom);
Bloom: early;
Bloom: late;
set of Bloom: liked;
array [Bloom] of int: nectar;
Plot: north;
%? Clover  =>  Bloom
