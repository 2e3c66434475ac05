% Lexicographic order between arrays, and between the rows and columns of a matrix.

%! lex2.mzn
include "fzn_lex2.mzn";
include "fzn_lex2_reif.mzn";
predicate lex2(array[$$E, $$F] of var $$T: xs) :: mixed_units;

%! lex2_strict.mzn
include "fzn_strict_lex2.mzn";
predicate lex2_strict(array[$$E, $$F] of var $$T: xs) :: mixed_units;

%! lex_chain_greater.mzn
include "lex_chain_less.mzn";
predicate lex_chain_greater(array[$$E, $$F] of var bool: xs) :: mixed_units;
predicate lex_chain_greater(array[$$E, $$F] of var $$T: xs) :: mixed_units;

%! lex_chain_greatereq.mzn
include "lex_chain_lesseq.mzn";
predicate lex_chain_greatereq(array[$$E, $$F] of var bool: xs) :: mixed_units;
predicate lex_chain_greatereq(array[$$E, $$F] of var $$T: xs) :: mixed_units;

%! lex_chain_greatereq_orbitope.mzn
include "lex_chain_lesseq_orbitope.mzn";
predicate lex_chain_greatereq_orbitope(array[$$E, $$F] of var int: xs, int: _kind) :: mixed_units;

%! lex_chain_less.mzn
include "fzn_lex_chain_less_int.mzn";
predicate lex_chain_less(array[$$E, $$F] of var bool: xs) :: mixed_units;
predicate lex_chain_less(array[$$E, $$F] of var $$T: xs) :: mixed_units;

%! lex_chain_lesseq.mzn
include "fzn_lex_chain_lesseq_int.mzn";
predicate lex_chain_lesseq(array[$$E, $$F] of var bool: xs) :: mixed_units;
predicate lex_chain_lesseq(array[$$E, $$F] of var $$T: xs) :: mixed_units;
predicate lex_chain(array[$$E, $$F] of var bool: xs) :: mixed_units;
predicate lex_chain(array[$$E, $$F] of var $$T: xs) :: mixed_units;

%! lex_chain_lesseq_orbitope.mzn
include "fzn_lex_chain_lesseq_orbitope.mzn";
predicate lex_chain_lesseq_orbitope(array[$$E, $$F] of var int: xs, int: _kind) :: mixed_units;

%! lex_greater.mzn
include "lex_less.mzn";
predicate lex_greater(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units;
predicate lex_greater(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units;
predicate lex_greater(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units;
predicate lex_greater(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units;

%! lex_greatereq.mzn
include "lex_lesseq.mzn";
predicate lex_greatereq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units;
predicate lex_greatereq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units;
predicate lex_greatereq(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units;
predicate lex_greatereq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units;

%! lex_less.mzn
include "fzn_lex_less_int.mzn";
predicate lex_less(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units;
predicate lex_less(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units;
predicate lex_less(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units;
predicate lex_less(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units;
predicate lex_lt(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units;
predicate lex_lt(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units;
predicate lex_lt(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units;
predicate lex_lt(array[$$F] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units;

%! lex_lesseq.mzn
include "fzn_lex_less_int.mzn";
predicate lex_lesseq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units;
predicate lex_lesseq(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units;
predicate lex_lesseq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units;
predicate lex_lesseq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units;
predicate lex_leq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) :: mixed_units;
predicate lex_leq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) :: mixed_units;
predicate lex_leq(array[$$E] of var float@$any: xs, array[$$F] of var float@$any: ys) :: mixed_units;
predicate lex_leq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) :: mixed_units;

%! strict_lex2.mzn
include "fzn_strict_lex2.mzn";
predicate strict_lex2(array[$$E, $$F] of var $$T: xs) :: mixed_units;

%! var_perm_sym.mzn
include "fzn_var_perm_sym.mzn";
predicate var_perm_sym(array[$$X] of var $$Y: xs, array[$$Z, $$X] of $$X: permutations) :: mixed_units;

%! var_sqr_sym.mzn
include "fzn_var_sqr_sym.mzn";
predicate var_sqr_sym(array[$$X, $$X] of var $$Y: xs);
