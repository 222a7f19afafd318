% A parent exists, and is of the same kind.
% dialect: extended
node Plant;
edge shades(Plant: over);
attribute Tag = string;
walker Survey visits Plant;
enum Soil = {Loam};
edge hides : shades;
attribute Serial : Tag;
walker Recount : Survey;
node A : shades; % error: wrong-parent-kind; no node type
edge b : Plant; % error: wrong-parent-kind; no edge type
attribute C : Plant = int; % error: wrong-parent-kind; no attribute type
walker D : Plant; % error: wrong-parent-kind; no walker type
node E : Soil; % error: wrong-parent-kind
node F : Mystery; % error: undefined-name
node Plant; % error: duplicate-name
