% Brackets round `++` do not make values of the aliases in it.
type Place = record(int: row);
type Crop = record(string: name);
type Count = tuple(int);
list of (Place ++ Crop): beds;
var (Count ++ (Count ++ Count)): tally;
(Count ++ Crop): mixed; % error: invalid-type
%? beds[1].name  =>  string
%? tally.3  =>  var int
