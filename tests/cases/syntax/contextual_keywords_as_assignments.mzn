% An item that starts with a word of the extensions may be an assignment.
int: node;
int: edge;
int: walker;
int: attribute;
int: abstract;
node = 1;
edge = node;
walker = edge;
attribute = walker;
abstract = attribute;
