% `any` takes what another open role holds, but nothing that may be a walker.
% dialect: extended
attribute Tag = string;
node Site;
node Depot;
edge notes(any: about);
edge cites(any: source);
walker Tour visits Site { Tag: tag };
walker Detour : Tour visits Depot; % error: field-conflict; here
predicate visit(Tour: tour, int: times) = times > 0;
notes: note;
Tour: tour;
Tag.owner: tagged = tour;
type Place = Site;
node Camp : Place;
%? cites(note.about)  =>  bool
%? cites(tagged)  =>  reject
%? visit(tour, 2)  =>  var bool
%? visit(tour, spawn Camp())  =>  bool
