% The wording of steps/1, explain/2 and their options. The sentences of the steps are in src/explain.

:- module(steps_messages, ['$steps_message'//1]).

% '$steps_message'(+Detail)//
'$steps_message'(written(File)) -->
    ['The steps are in ~a.'-[File]].
'$steps_message'(bad_file(File)) -->
    ['The option --explain takes a file name that ends in .html or .dot, but was given "~a".'-[File]].
'$steps_message'(limit(Limit, Sequel)) -->
    ['Recording stopped at the limit of ~d steps, and the goal '-[Limit]],
    sequel(Sequel),
    [nl, 'The option --max-steps=N and the flag max_steps set the limit.'-[]].

sequel(go_on) -->
    ['runs on.'-[]].
sequel(ended) -->
    ['has ended since.'-[]].
sequel(give_up(_)) -->
    ['was given up.'-[]].
