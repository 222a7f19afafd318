% A constructor and its inverse are lifted over `var`, `opt`, sets and arrays.
enum Bay = {East, West};
enum Berth = {Quay} ++ Dock(Bay);
var Bay: bay;
var opt Berth: berth;
var set of Bay: bays;
%? Dock(bay)  =>  var Berth
%? Dock(Bay)  =>  set of Berth
%? Dock(bays)  =>  var set of Berth
%? Dock([East, <>])  =>  array [int] of opt Berth
%? Dock^-1(Quay)  =>  Bay
%? Dock⁻¹(berth)  =>  var opt Bay
%? Dock⁻¹({Quay})  =>  set of Bay
%? Dock(1)  =>  reject
%? Dock^-1(East)  =>  reject
