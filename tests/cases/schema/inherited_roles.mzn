% An edge has the roles and the fields of its parent.
% dialect: extended
node Bee;
node Flower;
edge feeds(Flower: source, Bee: guest) { int: times };
edge pollinates : feeds { bool: took };
pollinates: deed = spawn pollinates(spawn Flower(), spawn Bee(), times: 1, took: true);
feeds: general = deed;
pollinates: a = general; % error: type-mismatch; isa
any: b = spawn pollinates(source: spawn Flower(), times: 1, took: true); % error: no-matching-overload; guest
%? (deed.guest, deed.times)  =>  tuple(feeds.guest, int)
