% Samples from probability distributions, drawn at compile time.

%! stdlib.mzn

function float: normal(float: mean, float: std) :: primitive;
function float: normal(int: mean, float: std) :: primitive;

function float: uniform(float: lowerbound, float: upperbound) :: primitive;
function int: uniform(int: lowerbound, int: upperbound) :: primitive;
function int: uniform(set of int: S);

function int: poisson(float: mean) :: primitive;
function int: poisson(int: mean) :: primitive;

function float: gamma(float: alpha, float: beta) :: primitive;
function float: gamma(int: alpha, float: beta) :: primitive;

function float: weibull(float: shape, float: scale) :: primitive;
function float: weibull(int: shape, float: scale) :: primitive;

function float: exponential(int: lambda) :: primitive;
function float: exponential(float: lambda) :: primitive;

function float: lognormal(float: mean, float: std) :: primitive;
function float: lognormal(int: mean, float: std) :: primitive;

function float: chisquared(int: n) :: primitive;
function float: chisquared(float: n) :: primitive;

function float: cauchy(float: mean, float: scale) :: primitive;
function float: cauchy(int: mean, float: scale) :: primitive;

function float: fdistribution(float: d1, float: d2) :: primitive;
function float: fdistribution(int: d1, int: d2) :: primitive;

function float: tdistribution(float: n) :: primitive;
function float: tdistribution(int: n) :: primitive;

function int: discrete_distribution(array[int] of int: weights) :: primitive;
function bool: bernoulli(float: p) :: primitive;
function int: binomial(int: t, float: p) :: primitive;
