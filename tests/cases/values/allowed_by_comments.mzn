% values
% warn: unbounded-decision

% mzty: allow unbounded-decision
var int: after;
var int: next; % warning: unbounded-decision
var int: beside; % mzty: allow hidden-file, unbounded-decision because the constraints bound it
var int: below; % warning: unbounded-decision
var
  % mzty: allow unbounded-decision
  int: around;
/* % mzty: allow unbounded-decision */
var int: commented_out; % warning: unbounded-decision
string: quoted = "% mzty: allow unbounded-decision"; var int: unquoted; % warning: unbounded-decision
% mzty: allow hidden-file
var int: other_code; % warning: unbounded-decision
constraint after + next + beside + below + around + commented_out + unquoted + other_code > 0;
