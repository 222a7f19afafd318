% `~+` and its kin are absent if an operand is.
var opt 1..5: slot;
%? slot ~+ 1  =>  var opt int
%? slot ~- 1  =>  var opt int
%? slot ~* 2  =>  var opt int
%? slot ~div 2  =>  var opt int
%? slot ~/ 2.0  =>  var opt float
%? slot ~= 2  =>  var bool
%? slot ~!= 2  =>  var bool
