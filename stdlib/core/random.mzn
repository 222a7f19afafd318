% Random numbers, drawn while the model is compiled.

%% stdlib/stdlib_random.mzn
/** Draws a Gaussian random number centred on `mean` with standard deviation `std`. */
function float: normal(float: mean, float: std) :: native;
function float: normal(int: mean, float: std) :: native;

/** Draws a number evenly at random between `lowerbound` and `upperbound`. */
function float: uniform(float: lowerbound, float: upperbound) :: native;
function int: uniform(int: lowerbound, int: upperbound) :: native;
/** Draws a member of `S`, each being equally likely. */
function int: uniform(set of int: S);

/** Draws a Poisson-distributed count that averages `mean`. */
function int: poisson(float: mean) :: native;
function int: poisson(int: mean) :: native;

/** Draws a gamma-distributed number with shape `alpha` and scale `beta`. */
function float: gamma(float: alpha, float: beta) :: native;
function float: gamma(int: alpha, float: beta) :: native;

/** Draws a Weibull-distributed number with the given `shape` and `scale`. */
function float: weibull(float: shape, float: scale) :: native;
function float: weibull(int: shape, float: scale) :: native;

/** Draws an exponentially distributed number with rate `lambda`. */
function float: exponential(int: lambda) :: native;
function float: exponential(float: lambda) :: native;

/** Draws a number whose logarithm is Gaussian with the given `mean` and `std`. */
function float: lognormal(float: mean, float: std) :: native;
function float: lognormal(int: mean, float: std) :: native;

/** Draws a chi-squared number with `n` degrees of freedom. */
function float: chisquared(int: n) :: native;
function float: chisquared(float: n) :: native;

/** Draws a Cauchy-distributed number that peaks at `mean` and has width `scale`. */
function float: cauchy(float: mean, float: scale) :: native;
function float: cauchy(int: mean, float: scale) :: native;

/** Draws an F-distributed number with `d1` and `d2` degrees of freedom. */
function float: fdistribution(float: d1, float: d2) :: native;
function float: fdistribution(int: d1, int: d2) :: native;

/** Draws a Student's t number with `n` degrees of freedom. */
function float: tdistribution(float: n) :: native;
function float: tdistribution(int: n) :: native;

/** Draws a position in `weights`, counted from 0, with chance proportional to its weight. */
function int: discrete_distribution(array [int] of int: weights) :: native;

/** Flips a coin that comes up true with probability `p`. */
function bool: bernoulli(float: p) :: native;

/** Draws the number of successes in `t` trials that each succeed with probability `p`. */
function int: binomial(int: t, float: p) :: native;
