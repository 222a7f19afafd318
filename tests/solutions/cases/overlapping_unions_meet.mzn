% Two unions are equal only in the member that they share.
include "all_different.mzn";
enum Bus = {Local};
enum Ferry = {Tern};
enum Tram = {Red};
var (Bus | Ferry): out;
var (Ferry | Tram): back;
constraint all_different([out, back]);
output ["\(out) \(back)\n"];
%* Local Tern
%* Local Red
%* Tern Red
