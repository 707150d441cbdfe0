% Wording: syntax errors in text that SWI-Prolog reads. Either the dialect reads it too, or isopl leaves it out.

:- module(swi_syntax_messages, ['$dialect_advice'//3, '$left_out_syntax'/4]).

% '$dialect_advice'(+Cause, +Line, +Site)//: a line that names the dialect, if that would read the rejected text.
% Site is as in syntax.pl.
'$dialect_advice'(Cause, Line, Site) -->
    (   { \+ '$is_strict_run',
          \+ current_prolog_flag(dialect, swi),
          \+ is_missing_comma(Cause, Site),
          rejected_text(Line, Site, Text),
          \+ starts_with_term(Text, []),
          '$dialect_operators'(Operators),
          starts_with_term(Text, ['$relaxed'(true), '$operators'(Operators), double_quotes(string)])
        }
    ->  [nl, 'If this was written for SWI-Prolog, run it with --dialect=swi, which reads it.'-[]]
    ;   []
    ).

% The reader keeps the text of a term from a file or from the user. Of any other text there is one line.
rejected_text(Line, site(LineText, Column, _, _), Text) :-
    (   '$rejected_text'(Line, Column, Kept)
    ->  Text = Kept
    ;   Line == 1,
        Text = LineText
    ).

% The full stop may be missing, and the text need not be a number. So the fault may lie elsewhere than in the term.
starts_with_term(Text, Options) :-
    catch(read_term_from_atom(Text, _, Options), error(syntax_error(Cause), _), Cause == text_after_term).

% The dialect would read [1 2] as [12], which is hardly meant. Groups of digits come in threes.
is_missing_comma(operator_expected, site(_, _, _, [Token|_])) :-
    atom_number(Token, _),
    \+ atom_length(Token, 3).

% '$left_out_syntax'(+Cause, +Site, -Sentence, -Advice): the error is at a dict or a rational number.
'$left_out_syntax'(Cause, site(Text, Column, Left, ['{'|_]), 'isopl does not provide dicts.', Advice) :-
    Cause == operator_expected,
    last(Left, Tag),
    sub_atom(Tag, 0, 1, _, First),
    char_type(First, csymf),
    ends_at(Text, Column, Tag),
    Advice = 'Use a compound term, a list of Key-Value pairs, or library(assoc).'.
'$left_out_syntax'(no_space_after_full_stop, site(Text, Column, Left, [_, Key|_]), Sentence, Advice) :-
    last(Left, Variable),
    sub_atom(Variable, 0, 1, _, First),
    char_type(First, prolog_var_start),
    ends_at(Text, Column, Variable),
    Words = '~a.~a would look into a dict, and isopl does not provide dicts.',
    format(atom(Sentence), Words, [Variable, Key]),
    Advice = 'If the clause ends here, put a space or a new line after its full stop.'.
'$left_out_syntax'(illegal_number, site(_, _, Left, [Rest|_]), Sentence, Advice) :-
    last(Left, Numerator),
    atom_concat(r, Denominator, Rest),
    forall(member(Part, [Numerator, Denominator]), ( atom_number(Part, Number), integer(Number) )),
    Sentence = 'isopl does not provide rational numbers.',
    format(atom(Advice), 'Write ~a/~a for a float, or keep the two integers in a term.', [Numerator, Denominator]).

% The token stands just before this column. A line that is too long is known only in part.
ends_at(Text, Column, Token) :-
    atom_length(Token, Length),
    Before is Column - 1 - Length,
    Before >= 0,
    sub_atom(Text, Before, Length, _, Token).
