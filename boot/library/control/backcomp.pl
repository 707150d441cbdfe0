% Names that older programs use for what now has another.

:- module(backcomp,
          [ flush/0, write_ln/1, free_variables/2, hash_term/2, genarg/3, 'C'/3,
            at_initialization/1, no_style_check/1
          ]).

:- meta_predicate(at_initialization(0)).

% flush
flush :-
    flush_output.

% write_ln(@Term)
write_ln(Term) :-
    writeln(Term).

% free_variables(@Term, -Variables)
free_variables(Term, Variables) :-
    term_variables(Term, Variables).

% hash_term(@Term, -Hash)
hash_term(Term, Hash) :-
    term_hash(Term, Hash).

% genarg(?Index, +Term, ?Argument)
genarg(Index, Term, Argument) :-
    compound_name_arity(Term, _, Arity),
    between(1, Arity, Index),
    arg(Index, Term, Argument).

% 'C'(?List, ?Terminal, ?Rest)
'C'([Terminal|Rest], Terminal, Rest).

% at_initialization(:Goal)
at_initialization(Goal) :-
    initialization(Goal).

% no_style_check(+Check)
no_style_check(Check) :-
    '$must_be_one_of'([all, single_var, discontiguous, multiple], Check),
    forall(style(Check, Style), style_check(-Style)).

style(all, Style) :-
    '$member'(Style, [singleton, discontiguous]).
style(single_var, singleton).
style(discontiguous, discontiguous).
