% An objective is anything that coerces to a number.
enum Tier = {Bronze, Gold};
var Tier: tier;
solve maximize tier;
