% dialect: extended
% A name that is nearly a member, a constructor or a type was hardly meant as a variable.
enum Berth = {Upper, Lower} ++ Cabin(1..4);
enum Deck = {Stern};
Berth | Deck: spot;
int: a = case Upper of Upper => 1, Lowr => 2 endcase; % warning: accidental-binding; `Lower`
int: b = case Upper of Upper => 1, lower => 2 endcase; % warning: accidental-binding; `Lower`
int: c = case (Upper, 1) of (Upper, _) => 1, (Cabin, _) => 2 endcase; % warning: accidental-binding; `Cabin(_)`
int: d = case spot of Stern => 1, Berth => 2 endcase; % warning: accidental-binding; `Berth: _`
int: e = case Upper of Upper => 1, berth => enum2int(berth) endcase;
int: f = case spot of Berth: berth => 1, other => 2 endcase;
