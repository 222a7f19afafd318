%> +(int, int)  =>  (int, int) -> int
