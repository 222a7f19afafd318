% A literal may give its indices: all, the first, tuples, or rows and columns.
enum Side = {Port, Starboard};
%? [Port: 1, Starboard: 2]  =>  array [Side] of int
%? [0: "a", "b", "c"]  =>  array [int] of string
%? [(Port, 1): 0.5, (Starboard, 1): 1.5]  =>  array [Side, int] of float
%? [| Port: 1, 2 | Starboard: 3, 4 |]  =>  array [Side, int] of int
%? [| Port: Starboard: | 1, 2 | 3, 4 |]  =>  array [int, Side] of int
%? [| Port: Starboard: | Port: 0, 1 | Starboard: 1, 0 |]  =>  array [Side, Side] of int
%? ["a": 1]  =>  reject
