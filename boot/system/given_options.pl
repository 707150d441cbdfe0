% The options that this run was given, for whoever needs to look one up.

:- module(given_options,
          [ '$set_options'/1,
            '$options'/1,
            '$given_option'/3,
            '$is_strict_run'/0
          ]).

% '$options'(-Options): those of the command line, in order, each as name(Atom) or name(true).
:- dynamic('$options'/1).

% '$set_options'(+Options): the start calls it, once.
'$set_options'(Options) :-
    assertz('$options'(Options)).

% '$given_option'(?Option, +Options, +Default): Option has the value given for it, else Default.
'$given_option'(Option, Options, Default) :-
    (   '$member'(Option, Options)
    ->  true
    ;   arg(1, Option, Default)
    ).

% '$is_strict_run': the run has the option --iso.
'$is_strict_run' :-
    '$options'(Options),
    memberchk(iso(_), Options).
