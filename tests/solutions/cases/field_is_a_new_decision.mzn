% Each instance gets a decision of its own, which can be read through another.
node Talk { var 1..2: slot };
list of Talk: talks = [spawn Talk() | _ in 1..2];
var Talk: opener;
constraint opener.slot = 1 /\ talks[1].slot != talks[2].slot;
output ["\(opener) \([talk.slot | talk in Talk])\n"];
%* Talk(1) [1, 2]
%* Talk(2) [2, 1]
