% Goals on which isopl and SWI-Prolog agree, for test_peer.py. Each is a term with alternatives for its arguments:
% case(succ([0, 1], [_, a])) stands for four goals. For each it writes the first answers or the error.

run :-
    case(Pattern),
    Pattern =.. [Name|Alternatives],
    maplist(member, Arguments, Alternatives),
    Goal =.. [Name|Arguments],
    catch(findall(Goal, limit(4, Goal), Outcome), error(Outcome, _), true),
    \+ \+ ( numbervars(Goal-Outcome, 0, _),
            writeq(Goal),
            write(' gives '),
            writeq(Outcome),
            nl
          ),
    fail.
run.

case(between([_, 1, 3, a, 1.0], [_, 2, inf, a], [_, 2, 7, a])).
case(succ([_, 0, 3, -1, a, 1.0], [_, 0, 4])).
case(succ([_], [-1, a, 100000000000000000000])).
case(plus([_, 1], [_, -2], [_, -1, 5])).
case(plus([a, 1.0], [1], [_])).
case(length([_, [], [a, b], [a|_]], [_, 0, 2, a])).
case(is_list([_, [], [a], [a|_], [a|b], a])).
case(memberchk([_, a, f(_)], [_, [], [b, a], [f(1), f(2)], [b|_], [b|c], c])).
case(msort([_, [], [b, 1, a, f(x), b], [a|_], a], [_, [a]])).
case(sort([0, 1, 2], [@<, @=<, @>, @>=], [[], [f(b, 1), f(a, 2), f(b, 0), f(a, 2)], [f(a, 1)|_]], [_])).
case(sort([_, 1], [_, @<], [[f(a)], [a]], [_])).
case(numbervars([a, f(_, _)], [0, 30, a], [_, 2])).
case(=@=([_, a, f(X, X), f(_, _)], [_, a, f(Y, Y), f(_, _)])).
case(atom_number([_, a, '12', '-1.5', '+3', '0b11', ' 1', '1 ', ''], [_, 12])).
case(atom_number([1, f(x)], [_])).
case(atomic_list_concat([[], [a, 1, 2.5], [a, _], [a|_], [f(x)], a], [_, 'a12.5'])).
case(atomic_list_concat([_, [a, b], [a, _], [_|_]], [_, -, '--'], [_, 'a-b', 'a--b', ''])).
case(upcase_atom([_, aB1, 12, f(x)], [_, 'AB1'])).
case(downcase_atom([_, 'Ab1', 12], [_])).
case(name([_, ab, 12, -1.5], [_, [0'a, 0'b], [0'1, 0'2]])).
case(concat([_, a, 1], [_, b, 2], [_, ab, 12])).
case(concat_atom([[a, b, 1], [_, b], [a, _]], [_, ab])).
case(string_length([_, abc, 12.5, [0'a, 0'b], [a, b], f(x)], [_, 3])).
case(char_type([a, 'A', f, '1', '_', ' ', '\t', '\n', '.', '(', '"', '~'],
               [ alnum, alpha, csym, csymf, ascii, white, cntrl, digit, digit(_), xdigit(_), space, print, graph,
                 lower, lower(_), upper, upper(_), upper(a), punct, end_of_line, newline, period, quote,
                 to_lower(_), to_upper(_), prolog_symbol, prolog_var_start, prolog_atom_start
               ])).
case(code_type([_], [digit(_), digit(7), upper(0'a), lower(0'A), end_of_line])).
case(nb_getval([_, absent, 1], [_])).
case(exists_file([_, 'peer_goals.pl', '.', absent, f(x), 1])).
case(exists_directory([_, 'peer_goals.pl', '.', absent])).
case(access_file(['peer_goals.pl', '.', absent, 'absent/a'], [_, read, write, append, execute, exist, none, a])).
case(same_file(['peer_goals.pl', absent], ['./peer_goals.pl', absent])).
case(size_file([_, 'peer_goals.pl', absent], [_])).
case(time_file([_, absent], [_])).
case(delete_file([_, absent])).
case(rename_file([_, absent], [other])).
case(chdir([absent])).
case(expand_file_name([*, '*.{pl,c}', 'p??r_*', '[a-p]*', '[a-c]*', absent], [_])).
case(file_base_name([_, '', /, a, '/a', 'a/b/', 'a/b.c'], [_])).
case(file_directory_name([_, /, a, '/a', 'a/b/', 'a/b.c'], [_])).
case(file_name_extension([_, a], [_, pl, ''], [_, a, 'a.pl', 'a.b/c'])).
case(file_name_extension(['a.pl'], [pl, c], [_])).
case(getenv([_, absent_variable, 'HOME'], [_])).
case(shell([_, 'exit 2', true], [_, 0])).
case(is([_],
        [ gcd(-4, 6), gcd(1.0, 2), msb(9), msb(0), lsb(8), popcount(7), popcount(-1), getbit(5, 2), random(1),
          random(0), integer(2.5), integer(-2.5), ceil(2.5), e, epsilon, log10(100), atan(1, 2), sinh(1), cosh(1),
          tanh(1), asinh(1), acosh(2), acosh(0), atanh(0.5), atanh(2), copysign(2.0, -1), max(1, 1.0), [a]
        ])).
