% An attribute's name reads the one field of its type, and is the set of the values that are owned.
% dialect: extended
% values
attribute Mark = int;
attribute Dot : Mark;
node Bee { Mark: mark; list of Mark: old };
node Queen : Bee { Mark: crown };
node Hive { opt Mark: sign };
Bee: worker = spawn Bee(Mark(1), [Mark(2), Dot(3)]);
Queen: queen = spawn Queen(mark: Mark(4), crown: Mark(1));
Hive: hive = spawn Hive();
Bee: any_bee = queen;
Mark.owner: marked = queen;
0..0: read = 10 * any_bee.Mark.value + deopt(marked.Mark).value; % error: outside-domain; is 44
0..0: owned = 100 * card(Mark) + 10 * card(Dot) + sum(m in Mark)(m.value); % error: outside-domain; is 420
any: a = queen.Mark; % error: ambiguous-field; `mark` or `crown`
any: b = worker.Dot; % error: no-such-field
%? (worker.Mark, hive.Mark, Mark)  =>  tuple(Mark, opt Mark, set of Mark)
%? Mark(1) in Mark  =>  bool
attribute Percent = 0..100;
attribute Share : Percent;
Share: most = Share(101); % error: outside-domain; `Share.value` is 101
