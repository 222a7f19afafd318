% A range may leave out either end point, and either bound.
enum Month = {Jan, Feb, Mar, Apr};
array [Month] of int: rain = [5, 4, 3, 2];
%? 1..<4  =>  set of int
%? 1<..4  =>  set of int
%? Jan<..<Apr  =>  set of Month
%? rain[Feb..]  =>  array [Month] of int
%? rain[..<Mar]  =>  array [Month] of int
%? rain[<..]  =>  array [Month] of int
%? rain[<..<]  =>  array [Month] of int
%? (..Mar)  =>  set of Month
