% Wording: syntax errors. The reader finds the cause (src/syntax/causes.h) and the place.

:- module(syntax_messages,
          [ '$syntax_message'//1,
            '$syntax_cause'//1,
          '$explain_syntax_error'/3
          ]).

% '$syntax_message'(+Error)//: the place, the cause, the line with a caret, and advice.
'$syntax_message'(error(syntax_error(Cause), Context)) -->
    { ground(Cause),
      subsumes_term(syntax_error(_, position(_, _, _, _), _, _, _), Context),
      Context = syntax_error(_, position(File, Line, Column, Text), _, Left, Right),
      Text-File \== ''-[],
      Site = site(Text, Column, Left, Right)
    },
    origin(File, Line, Column),
    { explain(Cause, Site, Sentence, Advice) },
    ['Syntax error: '-[], Sentence],
    excerpt(Text, Column),
    (   { '$is_strict_run',
          \+ is_split_neck(Site),
          \+ is_wrong_neck(Site, _),
          is_extension(Cause, Site)
        }
    ->  [nl],
        '$toplevel_message'(extension)
    ;   { Advice == '' }
    ->  []
    ;   [nl, Advice-[]]
    ),
    '$dialect_advice'(Cause, Line, Site).
'$syntax_message'(error(syntax_error(Cause), Context)) -->
    { ground(Cause-Context),
      grammar_place(Context, Source, Line, Before),
      Column is Before + 1
    },
    origin(Source, Line, Column),
    ['Syntax error: '-[]],
    '$syntax_cause'(Cause).

% The places that syntax_error//1 gives.
grammar_place(file(File, Line, Column, _), File, Line, Column) :-
    atom(File),
    maplist(integer, [Line, Column]).
grammar_place(stream(_, Line, Column, _), input, Line, Column) :-
    maplist(integer, [Line, Column]).

% '$syntax_cause'(+Cause)//: the cause alone, where there is no line to show.
'$syntax_cause'(Cause) -->
    { explain(Cause, site('', 1, [], []), Sentence, _) },
    [Sentence].

% '$explain_syntax_error'(+Error, -Sentence, -Advice): for an error of the reader. Both are atoms; Advice may be ''.
'$explain_syntax_error'(error(_, Context), Sentence, Advice) :-
    Context = syntax_error(_, position(_, _, Column, Text), Cause, Left, Right),
    explain(Cause, site(Text, Column, Left, Right), Format-Arguments, Advice),
    format(atom(Sentence), Format, Arguments).

origin([], _, _) -->
    !.
origin(File, Line, Column) -->
    '$place'(place(File, Line, Column)),
    [': '-[]].

% ---- The line and the caret

% A long line is cut to the part around the error.
excerpt('', _) -->
    !.
excerpt(Text, Column) -->
    { atom_chars(Text, Raw),
      maplist(harmless, Raw, Chars),
      Wanted is Column - 1,
      split(Wanted, Chars, Before, After),
      reverse(Before, Backwards),
      clip(48, Backwards, ClippedBackwards),
      reverse(ClippedBackwards, Start),
      length(Start, Taken),
      Room is 72 - Taken,
      clip(Room, After, End),
      atom_chars(Head, Start),
      atom_chars(Tail, End),
      '$display_width'(Head, Indent)
    },
    [nl, '    ~a~a'-[Head, Tail], nl, '    ~*c^'-[Indent, 32]].

% A control character would act on the terminal, and a tab would move the caret away.
harmless(Char, Shown) :-
    char_code(Char, Code),
    (   Char == '\t'
    ->  Shown = ' '
    ;   ( Code < 32 ; between(127, 159, Code) )
    ->  Shown = ?
    ;   Shown = Char
    ).

split(Count, List, Front, Back) :-
    (   Count > 0,
        List = [First|Rest]
    ->  Front = [First|More],
        Fewer is Count - 1,
        split(Fewer, Rest, More, Back)
    ;   Front = [],
        Back = List
    ).

clip(Count, Chars, Clipped) :-
    split(Count, Chars, Front, Back),
    (   Back == []
    ->  Clipped = Front
    ;   append(Front, ['.', '.', '.'], Clipped)
    ).

% ---- The causes

% explain(+Cause, +Site, -Sentence, -Advice)
explain(Cause, Site, Sentence, Advice) :-
    (   '$left_out_syntax'(Cause, Site, Words, Advice)
    ->  Sentence = '~a'-[Words]
    ;   '$constraint_syntax'(Cause, Site, Sentence, Advice)
    ->  true
    ;   particular(Cause, Site, Sentence, Advice)
    ->  true
    ;   cause(Cause, Words, Advice)
    ->  Sentence = Words-[]
    ;   '$abridged'(Cause, 12, Short, Depth, Names),
        Sentence = '~W.'-[Short, [numbervars(true), max_depth(Depth), variable_names(Names)]],
        Advice = ''
    ).

particular(unclosed_bracket, Site, 'this ~a is never closed.'-[Opener], Advice) :-
    char_at(Site, Opener),
    closer(Opener, Closer),
    atomic_list_concat(['Add the missing ', Closer, ' before the full stop.'], Advice).
particular(unopened_bracket, Site, 'this ~a closes a bracket that was never opened.'-[Closer], '') :-
    char_at(Site, Closer),
    closer(_, Closer).
particular(illegal_character, Site, 'the character U+~a cannot stand outside quotes.'-[Digits], '') :-
    char_at(Site, Char),
    char_code(Char, Code),
    format(atom(Digits), '~`0t~16R~4|', [Code]).
particular(variable_as_functor, Site, Sentence, Advice) :-
    name_before(Site, Name),
    sub_atom(Name, 0, 1, _, Capital),
    downcase_atom(Capital, Small),
    Small \== Capital,
    atom_concat(Capital, Rest, Name),
    Sentence = '~a starts with a capital letter, so it is a variable, not a name.'-[Name],
    atomic_list_concat(['Write ', Small, Rest, '(...), or call(', Name, ', ...) if it stands for a goal.'], Advice).
particular(_, Site, 'there is a space between : and -.'-[], 'Write :- as one symbol.') :-
    is_split_neck(Site).
particular(unfinished_clause, Site, Sentence, Advice) :-
    char_at(Site, Char),
    (   Char == (',')
    ->  Sentence = 'this clause ends in a comma, but a new one starts after it.'-[],
        Advice = 'Write a full stop in place of the comma.'
    ;   Char == (;)
    ->  Sentence = 'this clause ends in a semicolon, but a new one starts after it.'-[],
        Advice = 'Write a full stop in place of the semicolon.'
    ).
particular(Cause, Site, '~a is not an operator.'-[Name], Advice) :-
    memberchk(Cause, [unknown_operator, wrong_less_or_equal, wrong_greater_or_equal]),
    is_wrong_neck(Site, Name),
    '$rule_advice'(Advice).
particular(operator_expected, Site, 'this is neither a fact nor a rule.'-[], Advice) :-
    Site = site(_, _, Left, _),
    append(Head, [:, '_'], Left),
    is_head(Head),
    '$rule_advice'(Advice).
particular(Cause, site(_, _, Left, Right), 'a directive starts with :-.'-[], 'Write both characters.') :-
    memberchk(Cause, [operator_expected, operator_clash]),
    append(Left, Right, [Half, Name|_]),
    memberchk(Half, [:, -]),
    memberchk(Name, [dynamic, discontiguous, multifile, initialization, use_module, ensure_loaded, module, op]).
particular(missing_comma, site(_, _, Left, Right), Sentence, Advice) :-
    (   append(Head, [Neck|_], Right),
        memberchk(Neck, [:-, -->]),
        is_head(Head)
    ->  cause(missing_full_stop, Words, Advice)
    ;   is_head(Left)
    ->  Words = 'nothing joins this line to the next.',
        Advice = 'End a fact with a full stop, the head of a rule with :-, and a goal with a comma.'
    ),
    Sentence = Words-[].
particular(operator_clash, site(Text, Column, _, [Neck|_]), 'a clause can have only one :- or -->.'-[], Advice) :-
    memberchk(Neck, [:-, -->]),
    Before is Column - 1,
    sub_atom(Text, Before, _, _, Neck),
    Advice = 'If a new clause starts here, end the one before it with a full stop. A choice is ( If -> Then ; Else ).'.
particular(operator_clash, site(_, _, Left, [Second|_]), 'comparisons cannot be chained.'-[], Advice) :-
    append(_, [First, _], Left),
    maplist(is_comparison, [First, Second]),
    Advice = 'Write each as a goal of its own, as in 0 < X, X < 10.'.
particular(unknown_operator, site(_, _, _, [Name|_]), '~a is not an operator.'-[Name], Advice) :-
    (   operator_advice(Name, Advice)
    ->  true
    ;   Advice = 'If it is two symbols, put a space between them. Otherwise declare it with op/3.'
    ).
particular(Cause, site(_, _, Left, _), Sentence, 'Write \\+ Goal, or not(Goal).') :-
    memberchk(Cause, [operator_expected, space_before_bracket]),
    last(Left, not),
    Sentence = '"not" is not a prefix operator.'-[].
particular(operator_expected, site(_, _, Left, Right), '"~a" is not a word of Prolog.'-[Word], Advice) :-
    (   last(Left, Word)
    ;   Right = [Word|_]
    ),
    keyword_advice(Word, Advice).
particular(Cause, site(_, _, Left, Right), 'this is not how Prolog writes a comment.'-[], Advice) :-
    memberchk(Cause, [operator_expected, term_expected, operator_clash, operator_as_operand, missing_full_stop]),
    append(Left, Right, [First|_]),
    memberchk(First, [//, #, --]),
    Advice = 'A comment starts with % and ends with its line, or stands between /* and */.'.

is_split_neck(site(_, _, Left, Right)) :-
    (   Right = [:, -|_]
    ->  true
    ;   append(Left, Right, [:, -|_])
    ).

% A head, a symbol that is like :- or an arrow, and a goal.
is_wrong_neck(site(Text, Column, Left, [Symbol, Goal|_]), Symbol) :-
    memberchk(Symbol, [:, <-, <--, <=, <==, =>, ==>, ->>, -:, :--, ::-, ::, ::=, =:, :=, :+]),
    (   is_name(Goal)
    ->  true
    ;   \+ memberchk(Symbol, [:, <=, =>, :=])
    ),
    (   is_head(Left)
    ->  true
    ;   length(Left, 16),    % the reader keeps no more
        \+ memberchk(:-, Left),
        Length is Column - 1,
        sub_atom(Text, 0, Length, _, Start),
        is_head([Start])
    ),
    \+ ( Symbol == (:),
         Left = [_]
       ).

% These tokens are one atom or compound term in functional notation.
is_head([First|Tokens]) :-
    is_name(First),
    (   Tokens = [Open|Inner]
    ->  Open == '(',
        atomic_list_concat(Inner, ' ', Arguments),
        atomic_list_concat([First, Open, Arguments], Text)
    ;   Text = First
    ),
    catch(read_term_from_atom(Text, Head, []), error(syntax_error(_), _), fail),
    functor(Head, Name, _),
    sub_atom(First, 0, _, _, Name).

is_name(Token) :-
    sub_atom(Token, 0, 1, _, First),
    char_type(First, lower(_)).

is_comparison(Token) :-
    memberchk(Token, [<, >, =<, >=, #<, #>, #=<, #>=]).

char_at(site(Text, Column, _, _), Char) :-
    Before is Column - 1,
    sub_atom(Text, Before, 1, _, Char).

name_before(site(_, _, Left, _), Name) :-
    last(Left, Name).

closer('(', ')').
closer('[', ']').
closer('{', '}').

keyword_advice(and, 'Write a comma for "and".').
keyword_advice(or, 'Write a semicolon for "or".').
keyword_advice(if, 'A rule is written Head :- Body, and a choice ( If -> Then ; Else ).').

operator_advice(&&, 'Write a comma for "and".').
operator_advice(&, 'Write a comma for "and".').
operator_advice(:=, 'Write "is" to compute a value, = to match, or :- in a rule.').
operator_advice(<-, Advice) :-
    '$rule_advice'(Advice).
operator_advice(=-, 'Put a space between = and the minus sign.').
operator_advice(===, 'Write == to compare terms, or =:= to compare numbers.').

cause(unclosed_quote, 'this quote is not closed on its line.',
      'Close it. A quote inside quotes is written twice, as in ''it''''s''.').
cause(unclosed_comment, 'this comment is never closed.', 'End it with */.').
cause(unclosed_bracket, 'a bracket is never closed.', '').
cause(unopened_bracket, 'a bracket is closed that was never opened.', '').
cause(mismatched_bracket, 'this bracket is of another kind than the one that is open.', '').
cause(typographic_quote, 'this is a typographic quote, as slides and word processors make.',
      'Type it again as a plain '' or ".').
cause(typographic_dash, 'this is a typographic dash, as slides and word processors make.',
      'Type it again as a plain -.').
cause(illegal_character, 'a character that cannot stand outside quotes.', '').
cause(control_in_quotes, 'a tab or another control character stands inside quotes.',
      'Write it as an escape sequence, such as \\t.').
cause(undefined_escape, 'this is not an escape sequence.', 'A backslash inside quotes is written \\\\.').
cause(unclosed_escape, 'this numeric escape sequence is not closed.', 'End it with a backslash, as in \\x41\\.').
cause(no_such_character, 'no character has this code.', '').
cause(back_quotes, 'text in back quotes is not a term.', 'Use '' for an atom, or " for a list of codes.').
cause(illegal_number, 'this is not a number.', 'Numbers look like 42, 1.5, 1.0e5, 0xFF and 0''a.').
cause(float_overflow, 'this number is too large for a float.', '').
cause(missing_full_stop, 'a full stop is missing here.', 'End a clause with a full stop; join goals with commas.').
cause(missing_comma, 'a comma is missing here.', 'Join goals with commas; end a clause with a full stop.').
cause(no_space_after_full_stop, 'a full stop needs a space or a new line after it.', '').
cause(space_before_bracket, 'there is a space between a name and its (.',
      'Take it out: write name(...), not name (...).').
cause(variable_as_functor, 'a variable cannot be the name of a predicate or a term.',
      'Start the name with a small letter.').
cause(empty_arguments, 'there is nothing between these brackets.',
      'With no arguments, write the name alone: isopl leaves out the f() of SWI-Prolog.').
cause(wrong_less_or_equal, '<= is not an operator.', '"Less than or equal" is written =<.').
cause(wrong_greater_or_equal, '=> is not an operator.', '"Greater than or equal" is written >=.').
cause(wrong_not_equal, 'this is not how Prolog writes "not equal".',
      'Write \\= for terms that do not match, or =\\= for numbers that differ.').
cause(unknown_operator, 'this is not an operator.', '').
cause(operator_expected, 'two terms follow each other with nothing between them.',
      'A comma or an operator may be missing. An atom with spaces needs quotes.').
cause(term_expected, 'a term is missing here.', 'Look for a comma or an operator too many.').
cause(operator_clash, 'these operators clash: their priorities do not say which comes first.',
      'Add brackets to say it.').
cause(unfinished_clause, 'this clause is not finished, but a new one starts after it.',
      'Finish it, and end it with a full stop.').
cause(argument_priority, 'this operator binds too loosely to stand in an argument or a list.',
      'Put brackets around the whole argument.').
cause(operator_as_operand, 'an operator stands where a term belongs.', 'To use it as an atom, put it in brackets.').
cause(misplaced_bar, 'a | cannot stand here.', 'It comes before the tail of a list. "Or" is written ;.').
cause(misplaced_tail, 'a list must end after its tail.', 'Only one term follows the |, as in [A,B|Rest].').
cause(text_after_term, 'more text follows the term.', '').

% ---- Under --iso

is_extension(back_quotes, _).
is_extension(operator_as_operand, _).
is_extension(_, site(Text, _, _, _)) :-
    needs_extension(Text).
is_extension(undefined_escape, site(Text, _, _, _)) :-
    member(Escape, ['\\e', '\\d', '\\s']),
    sub_atom(Text, _, _, _, Escape).
is_extension(_, site(_, _, Left, Right)) :-
    (   last(Left, Name)
    ;   Right = [Name|_]
    ),
    (   atomic_list_concat([a, Name, a], ' ', Source)
    ;   atomic_list_concat([Name, a], ' ', Source)
    ),
    needs_extension(Source).

needs_extension(Source) :-
    is_readable(Source, false),
    \+ is_readable(Source, true).

is_readable(Source, Strict) :-
    catch(read_term_from_atom(Source, _, ['$strict'(Strict)]), error(syntax_error(_), _), fail).
