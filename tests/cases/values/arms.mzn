% dialect: extended
% values
% Each term is a digit of the result, so the error shows that all of them are known and right.
node Port { int: fee };
edge canal(Port: to) { int: locks };
edge strait(Port: to);
Port: home = spawn Port(fee: 4);
list of (canal | strait): ways = [spawn canal(home, 2), spawn strait(home)];
list of (int | string): tags = [3, 8, "abc"];
tuple(int, int) | tuple(string, int): entry = ("four", 1);
tuple(int | string, int): nested = (5, 0);
function int: size(int | string: tag) =
  case tag of int: n where n > 5 => 1, int: n => n, text => string_length(text) endcase;
list of int: digits = [size(tag) | tag in tags] ++ [
  sum((locks: n) in ways)(n),
  sum((to: (fee: f)) in ways)(f),
  case entry of (int: n, _) => n, (string: s, k) => string_length(s) + k endcase,
  if nested isa (tuple(int, int)) then nested.1 + 1 else 0 endif,
  if tags[2] isa int then tags[2] - 1 else 0 endif,
];
0..0: shown = sum(i in 1..8)(digits[i] * pow(10, 8 - i)); % error: outside-domain; is 31328567
