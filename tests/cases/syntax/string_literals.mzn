% A string has escapes, and interpolates any expression, other strings included.
var 1..4: lane;
%? "tab\t quote\" slash\\ line\n"  =>  string
%? "\x41\101"  =>  string
%? "größe ∑"  =>  string
%? "lane \(lane + 1) of \([1, 2])"  =>  string
%? "a \("b \((1 + 2) * 3) c") d"  =>  string
%? "\(nowhere)"  =>  reject undefined-name
