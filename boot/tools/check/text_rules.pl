% The extensions that can stand in Prolog text outside any goal: syntax and directives.

:- module(text_rules,
          [ '$syntax_finding'/2,
            '$directive_finding'/2,
            '$is_loading_predicate'/1
          ]).

% '$syntax_finding'(+Extension, -Finding): Extension is from the read option '$extensions'/1.
'$syntax_finding'(Extension, Finding) :-
    (   Extension = operator(Priority, Specifier, Name)
    ->  Finding = operator(Priority, Specifier, Name)
    ;   Finding = syntax(Extension)
    ).

% '$directive_finding'(+Directive, -Finding): fails for a directive of 7.4.2.
'$directive_finding'(Directive, directive(Name/Arity)) :-
    functor(Directive, Name, Arity),
    \+ memberchk(Name/Arity,
                 [ (dynamic)/1, (multifile)/1, (discontiguous)/1, op/3, char_conversion/2,
                   (initialization)/1, include/1, ensure_loaded/1, set_prolog_flag/2
                 ]).

% '$is_loading_predicate'(+Name)
'$is_loading_predicate'(Name) :-
    memberchk(Name, ['.', consult, reconsult, compile, ensure_loaded, load_files, use_module, make]).
