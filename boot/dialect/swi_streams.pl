% Opening and inspecting streams as SWI-Prolog does.

:- module(swi_streams,
          [ open/3, open/4, stream_property/2, line_count/2, stream_position_data/3,
            see/1, seeing/1, seen/0, tell/1, append/1, telling/1, told/0
          ]).

:- dynamic(replaced/2).

% ---- Opening

% open(+File, +Mode, -Stream)
open(File, Mode, Stream) :-
    open(File, Mode, Stream, []).

% open(+File, +Mode, -Stream, +Options): the end may be read again and again, and unknown options are ignored.
open(File, Mode, Stream, Options) :-
    must_be(list, Options),
    convlist(known_option, Options, Known),
    catch('$system':open(File, Mode, Stream, [eof_action(eof_code)|Known]),
          error(domain_error(Domain, Culprit), _),
          reject(Domain, Culprit)).

reject(source_sink, File) :-
    \+ is_of_type(text, File),
    !,
    type_error(text, File).
reject(stream_option, Option) :-
    Option =.. [Name, Value],
    memberchk(Name, [encoding, eof_action]),
    !,
    must_be(atom, Value),
    domain_error(Name, Value).
reject(Domain, Culprit) :-
    domain_error(Domain, Culprit).

known_option(Given, Option) :-
    must_be(nonvar, Given),
    (   (   Given = (Name = Value),
            atom(Name)
        ;   Given =.. [Name, Value]
        )
    ->  memberchk(Name, [alias, bom, encoding, eof_action, reposition, type]),
        Option =.. [Name, Value]
    ;   type_error(option, Given)
    ).

% ---- Properties

% stream_property(?StreamOrAlias, ?Property)
stream_property(Given, Property) :-
    (   var(Given)
    ->  Stream = Given
    ;   '$stream_details'(Given, Stream, _, _)
    ),
    (   nonvar(Property),
        \+ is_added(Property)
    ->  '$system':stream_property(Stream, Property)
    ;   findall(Stream-Property, property(Stream, Property), Pairs),
        '$member'(Stream-Property, Pairs)
    ).

is_added(Property) :-
    functor(Property, Name, 1),
    memberchk(Name, [encoding, file_no, buffer, tty, newline]).

property(Stream, Property) :-
    '$system':stream_property(Stream, mode(_)),
    (   var(Property),
        '$system':stream_property(Stream, Property),
        \+ memberchk(Property, [encoding(_), bom(false), interactive])
    ;   added_property(Property, Stream)
    ).

added_property(file_no(Descriptor), Stream) :-
    '$stream_details'(Stream, _, Descriptor, _),
    Descriptor >= 0.
added_property(buffer(Buffering), Stream) :-
    '$stream_details'(Stream, _, _, Buffering).
added_property(encoding(Name), Stream) :-
    (   '$system':stream_property(Stream, encoding(Ours))
    ->  (   encoding_name(Ours, Theirs)
        ->  Name = Theirs
        ;   Name = Ours
        )
    ;   Name = octet
    ).
added_property(newline(posix), _).
added_property(tty(true), Stream) :-
    '$system':stream_property(Stream, interactive).

encoding_name('UTF-8', utf8).
encoding_name('ANSI_X3.4-1968', ascii).
encoding_name('ISO-8859-1', iso_latin_1).
encoding_name('UTF-16BE', utf16be).
encoding_name('UTF-16LE', utf16le).

% line_count(+Stream, ?Line): the first line is 1.
line_count(Stream, Line) :-
    '$system':line_count(Stream, Passed),
    Found is Passed + 1,
    Line = Found.

% stream_position_data(?Field, +Position, ?Value)
stream_position_data(Field, Position, Value) :-
    '$member'(Field-Ours-First,
              [ char_count-character_count-0, line_count-line_count-1, line_position-line_position-0,
                byte_count-byte_count-0
              ]),
    '$system':stream_position_data(Ours, Position, Count),
    Found is First + Count,
    Value = Found.

% ---- Edinburgh input and output. Closing a file goes back to the stream that was current when it was opened.

% see(+FileOrStream)
see(Source) :-
    switch(current_input, '$system':see(Source)).

% tell(+FileOrStream)
tell(Sink) :-
    switch(current_output, '$system':tell(Sink)).

% append(+FileOrStream)
append(Sink) :-
    switch(current_output, '$system':append(Sink)).

switch(Current, Goal) :-
    call(Current, Old),
    call(Goal),
    call(Current, New),
    (   '$edinburgh_name'(New, _),
        \+ replaced(New, _)
    ->  assertz(replaced(New, Old))
    ;   true
    ).

% seen
seen :-
    current_input(Stream),
    '$system':seen,
    go_back(Stream, set_input).

% told
told :-
    current_output(Stream),
    '$system':told,
    go_back(Stream, set_output).

go_back(Closed, Set) :-
    (   retract(replaced(Closed, Old)),
        is_stream(Old)
    ->  call(Set, Old)
    ;   true
    ).

% seeing(?Stream)
seeing(Source) :-
    current_input(Stream),
    user_or_stream(Stream, user_input, Source).

% telling(?Stream)
telling(Sink) :-
    current_output(Stream),
    user_or_stream(Stream, user_output, Sink).

user_or_stream(Stream, Alias, Name) :-
    (   '$system':stream_property(Stream, alias(Alias))
    ->  Name = user
    ;   Name = Stream
    ).
