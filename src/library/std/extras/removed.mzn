% What MiniZinc once had and now rejects, with its old meaning. No include shows this section: a name here
% is taken only where nothing current fits. `removed` gives the rule that reports it, and what to write.

%! mzn-lint/removed.mzn

annotation is_output :: removed("legacy/is-output", "add_to_output");

annotation credit(int: credits, ann: rest) :: removed("legacy/incomplete-search", "complete");
annotation dbs(int: depth, ann: rest) :: removed("legacy/incomplete-search", "complete");
annotation bbs(int: backtracks) :: removed("legacy/incomplete-search", "complete");
annotation lds(int: discrepancies) :: removed("legacy/incomplete-search", "complete");

% `show` put no quotes around a string in those days.
function string: show_cond(var bool: c, string: a, string: b)
  :: removed("legacy/removed-call", "if fix(c) then a else b endif") = if fix(c) then a else b endif;
function string: show_cond(var bool: c, any $T: a, string: b)
  :: removed("legacy/removed-call", "if fix(c) then show(a) else b endif") =
  if fix(c) then show(a) else b endif;
function string: show_cond(var bool: c, string: a, any $T: b)
  :: removed("legacy/removed-call", "if fix(c) then a else show(b) endif") =
  if fix(c) then a else show(b) endif;
function string: show_cond(var bool: c, any $T: a, any $U: b)
  :: removed("legacy/removed-call", "if fix(c) then show(a) else show(b) endif") =
  if fix(c) then show(a) else show(b) endif;

% Also `global_cardinality` with two arguments. The cover starts at 1, so the counts must too.
predicate global_cardinality_old(array[int] of var int: x, array[int] of var int: c)
  :: removed("legacy/removed-call", "global_cardinality(x, [counted | counted in index_set(c)], array1d(c))") =
  forall(i in index_set(c))(c[i] = count(v in x)(v = i));

predicate all_different_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> all_different(x)") = b <-> all_different(x);
predicate all_different_reif(array[int] of var set of int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> all_different(x)") = b <-> all_different(x);
predicate alldifferent_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> all_different(x)") = b <-> all_different(x);
predicate all_different_int_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> all_different(x)") = b <-> all_different(x);
predicate all_different_set_reif(array[int] of var set of int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> all_different(x)") = b <-> all_different(x);
predicate all_equal_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> all_equal(x)") = b <-> all_equal(x);
predicate all_equal_int_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> all_equal(x)") = b <-> all_equal(x);
predicate increasing_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> increasing(x)") = b <-> increasing(x);
predicate increasing_int_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> increasing(x)") = b <-> increasing(x);
predicate decreasing_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> decreasing(x)") = b <-> decreasing(x);
predicate decreasing_int_reif(array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> decreasing(x)") = b <-> decreasing(x);
predicate lex_less_reif(array[int] of var int: x, array[int] of var int: y, var bool: b)
  :: removed("legacy/removed-call", "b <-> lex_less(x, y)") = b <-> lex_less(x, y);
predicate lex_less_int_reif(array[int] of var int: x, array[int] of var int: y, var bool: b)
  :: removed("legacy/removed-call", "b <-> lex_less(x, y)") = b <-> lex_less(x, y);
predicate lex_lesseq_reif(array[int] of var int: x, array[int] of var int: y, var bool: b)
  :: removed("legacy/removed-call", "b <-> lex_lesseq(x, y)") = b <-> lex_lesseq(x, y);
predicate lex_lesseq_int_reif(array[int] of var int: x, array[int] of var int: y, var bool: b)
  :: removed("legacy/removed-call", "b <-> lex_lesseq(x, y)") = b <-> lex_lesseq(x, y);
predicate inverse_reif(array[int] of var int: f, array[int] of var int: g, var bool: b)
  :: removed("legacy/removed-call", "b <-> inverse(f, g)") = b <-> inverse(f, g);
predicate table_reif(array[int] of var int: x, array[int, int] of int: t, var bool: b)
  :: removed("legacy/removed-call", "b <-> table(x, t)") = b <-> table(x, t);
predicate table_int_reif(array[int] of var int: x, array[int, int] of int: t, var bool: b)
  :: removed("legacy/removed-call", "b <-> table(x, t)") = b <-> table(x, t);
predicate member_reif(array[int] of var int: x, var int: y, var bool: b)
  :: removed("legacy/removed-call", "b <-> member(x, y)") = b <-> member(x, y);
predicate member_int_reif(array[int] of var int: x, var int: y, var bool: b)
  :: removed("legacy/removed-call", "b <-> member(x, y)") = b <-> member(x, y);
predicate count_reif(array[int] of var int: x, var int: y, var int: c, var bool: b)
  :: removed("legacy/removed-call", "b <-> count(x, y, c)") = b <-> count(x, y, c);
predicate count_eq_reif(array[int] of var int: x, var int: y, var int: c, var bool: b)
  :: removed("legacy/removed-call", "b <-> count_eq(x, y, c)") = b <-> count_eq(x, y, c);
predicate among_reif(var int: n, array[int] of var int: x, set of int: v, var bool: b)
  :: removed("legacy/removed-call", "b <-> among(n, x, v)") = b <-> among(n, x, v);
predicate nvalue_reif(var int: n, array[int] of var int: x, var bool: b)
  :: removed("legacy/removed-call", "b <-> nvalue(n, x)") = b <-> nvalue(n, x);
