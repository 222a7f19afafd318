% Numbers are decimal, hexadecimal, octal or floating, and a range needs no spaces.
%? 0x1F + 0o17 + 007  =>  int
%? 2.5e-3  =>  float
%? 4E2  =>  float
%? 0x1.8p3  =>  float
%? 1..2  =>  set of int
%? 1.0..2.0  =>  set of float
%? infinity  =>  int
%? -∞..∞  =>  set of int
