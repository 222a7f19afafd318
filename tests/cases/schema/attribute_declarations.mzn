% An attribute has a par value type, which its subtypes inherit and cannot change.
% dialect: extended
attribute Mass = float;
attribute Tare : Mass;
attribute Gross : Mass = float;
attribute A : Tare = int; % error: attribute-value-changed; float
attribute B = var int; % error: invalid-attribute-value; par
attribute C; % error: invalid-attribute-value; no value type
%? Tare(2).value  =>  float
node Crate;
attribute D = tuple(int, set of Crate); % error: invalid-attribute-value
attribute E = list of Mass; % error: invalid-attribute-value
abstract attribute Measure;
attribute Length : Measure = int;
attribute F : Measure; % error: invalid-attribute-value; no value type
