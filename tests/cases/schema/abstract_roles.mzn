% `plays abstract` gives no coercion, until a subtype plays the role concretely.
% dialect: extended
node Crane;
edge lifts(Crane: lifter);
node Rig plays abstract lifts.lifter;
node Winch : Rig plays lifts.lifter;
node Frame : Rig;
lifts.lifter: concrete = spawn Winch();
lifts.lifter: a = spawn Rig(); % error: type-mismatch; only abstractly
lifts.lifter: b = spawn Frame(); % error: type-mismatch; only abstractly
bool: c = lifts(spawn Rig()); % error: no-matching-overload; only abstractly
