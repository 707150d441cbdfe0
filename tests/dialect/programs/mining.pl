% A puzzle that searches an endless lazy list for digests, and reports through the system of messages.

:- use_module(library(lazy_lists)).
:- use_module(library(md5)).
:- use_module(library(prolog_stack)).
:- initialization(main, main).

:- multifile(prolog:message//1).
:- multifile(prolog:error_message//1).

prolog:message(found(Key, Number)) -->
    ['Key ~w'-[Key], nl, ansi(bold, 'has ~d', [Number])].

prolog:error_message(no_key(Key)) -->
    ['There is no key ~w'-[Key]].

user:message_hook(found(_, _), warning, Lines) :-
    print_message_lines(user_output, '> ', Lines).

next(N, M, N) :-
    M is N + 1.

coin(Key, Number) :-
    lazy_list(next, 0, Numbers),
    member(Number, Numbers),
    string_concat(Key, Number, Text),
    md5_hash(Text, Hash, []),
    sub_atom(Hash, 0, _, _, '00').

main :-
    lazy_list(lazy_read_lines(user_input, [chunk(2)]), Keys),
    \+ memberchk("missing", Keys),
    lazy_list_length(Keys, Count),
    lazy_list_materialize(Keys),
    format("~d keys: ~q~n", [Count, Keys]),
    concurrent_maplist(coin, Keys, Numbers),
    concurrent_forall(member(Number, Numbers), Number >= 0),
    maplist([Key, Number]>>print_message(warning, found(Key, Number)), Keys, Numbers),
    message_to_string(error(no_key(k), _), Words),
    phrase(prolog:translate_message(found(a, 1)), Commands),
    print(Words-Commands),
    nl,
    print_message_lines(user_output, '', ['open', flush]),
    forall(member(Options, [[], [encoding(octet)]]), ( md5_hash("\xE9\", Hash, Options), writeln(Hash) )),
    forall(member(Source, [lazy_read_terms(S, []), lazy_get_codes(S, 2), lazy_read_lines(S, [as(chars)])]),
           ( open_string("a. b.\nc.", S), lazy_list(Source, List), lazy_list_materialize(List), print(List), nl )).
