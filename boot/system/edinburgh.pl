% Edinburgh input and output, in which the name of a file stands for its stream.

:- module(edinburgh, [
    see/1,
    seeing/1,
    seen/0,
    tell/1,
    append/1,
    telling/1,
    told/0,
    current_stream/3
]).

%! see(+FileOrStream) is semidet.
see(Source) :-
    stream_for(Source, read, input, Stream),
    set_input(Stream).

%! tell(+FileOrStream) is semidet.
tell(Sink) :-
    stream_for(Sink, write, output, Stream),
    set_output(Stream).

%! append(+FileOrStream) is semidet.
append(Sink) :-
    stream_for(Sink, append, output, Stream),
    set_output(Stream).

stream_for(Given, Mode, Direction, Stream) :-
    must_be(nonvar, Given),
    '$spelled_file_name'(Given, Name),
    (   is_stream_or_alias(Name)
    ->  Stream = Name
    ;   stream_property(Open, Direction),
        '$edinburgh_name'(Open, Name)
    ->  Stream = Open
    ;   open(Given, Mode, Stream, [eof_action(eof_code)]),
        (   atom(Name)
        ->  '$set_edinburgh_name'(Stream, Name)
        ;   true
        )
    ).

is_stream_or_alias(user).
is_stream_or_alias('$stream'(_)).
is_stream_or_alias(Alias) :-
    stream_property(_, alias(Alias)).

%! seeing(?FileOrStream) is semidet.
seeing(Source) :-
    current_input(Stream),
    name_of(Stream, user_input, Source).

%! telling(?FileOrStream) is semidet.
telling(Sink) :-
    current_output(Stream),
    name_of(Stream, user_output, Sink).

name_of(Stream, UserAlias, Name) :-
    (   stream_property(Stream, alias(UserAlias))
    ->  Name = user
    ;   '$edinburgh_name'(Stream, File)
    ->  Name = File
    ;   Name = Stream
    ).

%! seen is det.
seen :-
    current_input(Stream),
    close(Stream),
    set_input(user_input).

%! told is det.
told :-
    current_output(Stream),
    close(Stream),
    set_output(user_output).

%! current_stream(?File, ?Mode, ?Stream) is nondet.
current_stream(File, Mode, Stream) :-
    (   var(Stream)
    ->  true
    ;   stream_property(Open, mode(_)),
        Open == Stream
    ->  true
    ),
    findall(Name-Opened-Stream,
            (   stream_property(Stream, file_name(Name)),
                stream_property(Stream, mode(Opened))
            ),
            Found),
    (   '$spelled_file_name'(File, Given),
        atom(Given)
    ->  absolute_file_name(Given, Path)
    ;   Path = File
    ),
    '$member'(Path-Mode-Stream, Found).
