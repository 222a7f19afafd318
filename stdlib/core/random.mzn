%% stdlib/stdlib_random.mzn
function float: normal(float: mean, float: std) :: native;
function float: normal(int: mean, float: std) :: native;

function float: uniform(float: lowerbound, float: upperbound) :: native;
function int: uniform(int: lowerbound, int: upperbound) :: native;
function int: uniform(set of int: S);

function int: poisson(float: mean) :: native;
function int: poisson(int: mean) :: native;

function float: gamma(float: alpha, float: beta) :: native;
function float: gamma(int: alpha, float: beta) :: native;

function float: weibull(float: shape, float: scale) :: native;
function float: weibull(int: shape, float: scale) :: native;

function float: exponential(int: lambda) :: native;
function float: exponential(float: lambda) :: native;

function float: lognormal(float: mean, float: std) :: native;
function float: lognormal(int: mean, float: std) :: native;

function float: chisquared(int: n) :: native;
function float: chisquared(float: n) :: native;

function float: cauchy(float: mean, float: scale) :: native;
function float: cauchy(int: mean, float: scale) :: native;

function float: fdistribution(float: d1, float: d2) :: native;
function float: fdistribution(int: d1, int: d2) :: native;

function float: tdistribution(float: n) :: native;
function float: tdistribution(int: n) :: native;

function int: discrete_distribution(array [int] of int: weights) :: native;

function bool: bernoulli(float: p) :: native;

function int: binomial(int: t, float: p) :: native;
