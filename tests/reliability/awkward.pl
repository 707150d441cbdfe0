% Awkward terms by name, for sweep.py and test_limits.py. Size is the depth or length of the large ones.
%
% Some of them end up as names of files, so none may lead out of the working directory: no atom has a slash, a tilde,
% a dollar sign or two dots, and no compound term is a path alias.

awkward(variable, _, _).
awkward(frozen, _, Variable) :-
    freeze(Variable, fail).
awkward(atom, _, a).
awkward(empty_atom, _, '').
awkward(odd_atom, _, 'é\0\\n~w%').
awkward(true, _, true).
awkward(nil, _, []).
awkward(zero, _, 0).
awkward(one, _, 1).
awkward(negative, _, -1).
awkward(largest, _, 9223372036854775807).
awkward(least, _, -9223372036854775808).
awkward(bignum, _, 1000000000000000000000000000000).
awkward(negative_bignum, _, -1000000000000000000000000000000).
awkward(float, _, 1.0e308).
awkward(compound, _, f(_, b)).
awkward(indicator, _, a/1).
awkward(huge_indicator, _, a/9223372036854775807).
awkward(qualified, _, m:_).
awkward(clause, _, (a :- 1)).
awkward(list, _, [a, 1, _]).
awkward(codes, _, [0'a, 0'b]).
awkward(pairs, _, [a-1, b-_]).
awkward(partial_list, _, [a|_]).
awkward(improper_list, _, [a|b]).
awkward(closed_stream, _, Stream) :-
    open(closed, write, Stream),
    close(Stream).
awkward(input_stream, _, Stream) :-
    open(input, write, Output),
    write(Output, 'a. b'),
    close(Output),
    open(input, read, Stream).
awkward(output_stream, _, Stream) :-
    open(output, write, Stream).
awkward(cyclic_term, _, Term) :-
    Term = f(Term, _).
awkward(cyclic_list, _, List) :-
    List = [a|List].
awkward(cyclic_codes, _, List) :-
    List = [0'a|List].
awkward(cyclic_conjunction, _, Goal) :-
    Goal = (true, Goal).
awkward(cyclic_qualified, _, Goal) :-
    Goal = m:Goal.
awkward(cyclic_sum, _, Sum) :-
    Sum = Sum + 1.
awkward(shared, _, Term) :-
    nested(64, Inner-(Inner + Inner), 1, Term).
awkward(deep_left, Size, Term) :-
    nested(Size, Inner-(Inner + 1), 0, Term).
awkward(deep_right, Size, Term) :-
    nested(Size, Inner-f(a, Inner), _, Term).
awkward(deep_middle, Size, Term) :-
    nested(Size, Inner-g(a, Inner, b), a, Term).
awkward(deep_list, Size, Term) :-
    nested(Size, Inner-[Inner], [], Term).
awkward(long_list, Size, Term) :-
    nested(Size, Inner-[0'a|Inner], [], Term).
awkward(conjunction, Size, Goal) :-
    nested(Size, Inner-(true, Inner), true, Goal).
awkward(left_conjunction, Size, Goal) :-
    nested(Size, Inner-(Inner, true), true, Goal).
awkward(disjunction, Size, Goal) :-
    nested(Size, Inner-(fail ; Inner), true, Goal).

% nested(+Count, +Inner-Outer, +Core, -Term): Term is Core within Count copies of Outer.
nested(0, _, Term, Term) :-
    !.
nested(Count, Layer, Core, Term) :-
    copy_term(Layer, Core-Wrapped),
    Fewer is Count - 1,
    nested(Fewer, Layer, Wrapped, Term).
