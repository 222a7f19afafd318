% dialect: extended
% Parents, players and owned attributes may be written as aliases or domains.
node Vessel;
type Craft = Vessel;
node Ferry : Craft;
node Quay;
Quay: home;
set of Ferry: fleet;
edge moored(fleet: boat, Quay: berth);

% The players of this role are known only once those of `moored` are.
edge inspected({f | f in Ferry where moored(f, home)}: subject);

Ferry: first;
Vessel: upcast = first;
moored.boat: as_boat = first;
inspected.subject: as_subject = first;
inspected.subject: wrong = home; % error: type-mismatch

type Either = Vessel | Quay;
node Pontoon : Either; % error: wrong-parent-kind
