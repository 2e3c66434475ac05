% Samples from probability distributions, drawn at compile time.

%! stdlib.mzn

function float@$u: normal(float@$u: mean, float@$u: std) :: primitive;
function float@$u: normal(int@$u: mean, float@$u: std) :: primitive;

function float@$any: uniform(float@$any: lowerbound, float@$any: upperbound) :: primitive;
function int@$any: uniform(int@$any: lowerbound, int@$any: upperbound) :: primitive;
function int@$any: uniform(set of int@$any: S);

function int: poisson(float: mean) :: primitive;
function int: poisson(int: mean) :: primitive;

function float@$u: gamma(float: alpha, float@$u: beta) :: primitive;
function float@$u: gamma(int: alpha, float@$u: beta) :: primitive;

function float@$u: weibull(float: shape, float@$u: scale) :: primitive;
function float@$u: weibull(int: shape, float@$u: scale) :: primitive;

function float: exponential(int: lambda) :: primitive;
function float: exponential(float: lambda) :: primitive;

function float: lognormal(float: mean, float: std) :: primitive;
function float: lognormal(int: mean, float: std) :: primitive;

function float: chisquared(int: n) :: primitive;
function float: chisquared(float: n) :: primitive;

function float@$u: cauchy(float@$u: mean, float@$u: scale) :: primitive;
function float@$u: cauchy(int@$u: mean, float@$u: scale) :: primitive;

function float: fdistribution(float: d1, float: d2) :: primitive;
function float: fdistribution(int: d1, int: d2) :: primitive;

function float: tdistribution(float: n) :: primitive;
function float: tdistribution(int: n) :: primitive;

function int: discrete_distribution(array[int] of int: weights) :: primitive;
function bool: bernoulli(float: p) :: primitive;
function int: binomial(int: t, float: p) :: primitive;
