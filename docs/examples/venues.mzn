% Give each course a room or an online platform, at the least cost.
enum Course = {Algebra, Botany, Chemistry, Drama};
enum Room = {Attic, Studio};
enum Platform = {Video, Forum};
type Venue = Room | Platform;

array [Course] of int: students = [70, 25, 18, 12];
array [Room] of int: seats = [30, 15];
array [Venue] of int: rent = [Attic: 40, Studio: 25, Video: 10, Forum: 5];
% A number of lab hours, or the reason why the course needs none.
array [Course] of (int | string): lab = ["theory", 2, 6, "rehearses outdoors"];

array [Course] of var Venue: venue;

function int: lab_hours(Course: c) = case lab[c] of int: hours => hours, string: _ => 0 endcase;

constraint forall(c in Course)(venue[c] isa Room -> seats[venue[c]] >= students[c]);
constraint forall(c in Course where lab[c] isa int /\ lab[c] > 4)(venue[c] isa Room);
constraint forall(v in Venue)(count(venue, v) <= if v isa Room then 1 else 2 endif);

var int: cost = sum(c in Course)(
  rent[venue[c]] + case venue[c] of Room: _ => 0, Video => 8 * lab_hours(c), Forum => 20 * lab_hours(c) + students[c] endcase
);
solve minimize cost;

output [
  "\(c): \(venue[c])" ++ if venue[c] isa Room then " (\(seats[venue[c]]) seats)" else "" endif ++ "\n"
  | c in Course
] ++ ["cost: \(cost)\n"];
