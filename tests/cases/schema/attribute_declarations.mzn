% An attribute has a par value type, which its subtypes inherit and cannot change.
% dialect: extended
attribute Mass = float;
attribute Tare : Mass;
attribute Gross : Mass = float;
attribute A : Tare = int; % error: attribute-value-changed; float
attribute B = var int; % error: invalid-attribute-value; par
attribute C; % error: invalid-attribute-value; no value type
%? Tare(2).value  =>  float
