% Without `--complete`, a model is checked before it has data.
enum Fibre;
int: looms;
array [Fibre, 1..looms] of float: speed;
constraint forall(f in Fibre)(speed[f, 1] > 0);
