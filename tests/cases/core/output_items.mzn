% Output is a string or a list of them, in a section that a string names.
var 1..3: medal;
output ["medal ", show(medal)];
output "one string";
output [];
output :: "podium" ["\(medal)"];
output :: ("lap " ++ "times") ["1"];
output :: json_section("raw") (medal: medal);
output [medal]; % error: type-mismatch; list of strings
output :: "podium" 3; % error: type-mismatch; list of strings
output :: (3) ["x"]; % error: type-mismatch; section
