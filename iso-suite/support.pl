% Helpers of the suite, in strictly conforming Prolog. Texts are atoms. The
% stream under test has the alias in or out, so no answer holds a stream-term.

% element(?Element, ?List)
element(Element, [Element|_]).
element(Element, [_|List]) :-
    element(Element, List).

% copies(+Count, ?Element, -List)
copies(0, _, []) :-
    !.
copies(Count, Element, [Element|List]) :-
    Fewer is Count - 1,
    copies(Fewer, Element, List).

% error_of(+Goal, -Error): Goal raises Error at once. Lets a case go on after an error.
error_of(Goal, Error) :-
    catch((Goal, !, fail), error(Caught, _), true),
    Error = Caught.

% near(+Expression, +Value): a float that agrees with Value to five places.
near(Expression, Value) :-
    Float is Expression,
    float(Float),
    abs(Float - Value) < 0.00001.

% Cases about a limit throw not_applicable on a processor without that limit.

% above_max_arity(-Arity)
above_max_arity(Arity) :-
    current_prolog_flag(max_arity, Limit),
    (   integer(Limit)
    ->  Arity is Limit + 1
    ;   throw(not_applicable)
    ).

% integer_limit(+Flag, -Limit)
integer_limit(Flag, Limit) :-
    (   current_prolog_flag(bounded, true)
    ->  current_prolog_flag(Flag, Limit)
    ;   throw(not_applicable)
    ).

% if_unbounded
if_unbounded :-
    (   current_prolog_flag(bounded, false)
    ->  true
    ;   throw(not_applicable)
    ).

% text_file(+File, +Text)
text_file(File, Text) :-
    open(File, write, Stream),
    atom_chars(Text, Chars),
    \+ ( element(Char, Chars), \+ put_char(Stream, Char) ),
    close(Stream).

% byte_file(+File, +Bytes)
byte_file(File, Bytes) :-
    open(File, write, Stream, [type(binary)]),
    \+ ( element(Byte, Bytes), \+ put_byte(Stream, Byte) ),
    close(Stream).

% file_text(+File, -Text)
file_text(File, Text) :-
    open(File, read, Stream),
    remaining_text(Stream, Found),
    close(Stream),
    Text = Found.

% text_in(+Text), text_in(+Text, +Options): opens in on a file that holds Text.
text_in(Text) :-
    text_in(Text, []).

text_in(Text, Options) :-
    text_file(source, Text),
    open(source, read, _, [alias(in)|Options]).

% bytes_in(+Bytes), bytes_in(+Bytes, +Options)
bytes_in(Bytes) :-
    bytes_in(Bytes, []).

bytes_in(Bytes, Options) :-
    byte_file(source, Bytes),
    open(source, read, _, [alias(in), type(binary)|Options]).

% rest_of_input(-Text): what is left in the text stream in.
rest_of_input(Text) :-
    remaining_text(in, Text).

% end_state(-State): whether in is at, past or not at its end.
end_state(State) :-
    stream_of(in, Stream),
    stream_property(Stream, end_of_stream(Found)),
    !,
    State = Found.

% text_out, bytes_out: open out on an empty file.
text_out :-
    open(sink, write, _, [alias(out)]).

bytes_out :-
    open(sink, write, _, [alias(out), type(binary)]).

% text_written(-Text), bytes_written(-Bytes): close out and give what it received.
text_written(Text) :-
    close(out),
    file_text(sink, Text).

bytes_written(Bytes) :-
    close(out),
    open(sink, read, Stream, [type(binary)]),
    remaining_items(get_byte, Stream, -1, Found),
    close(Stream),
    Bytes = Found.

% stream_of(+Alias, -Stream)
stream_of(Alias, Stream) :-
    stream_property(Stream, alias(Alias)),
    !.

% closed_stream(+Mode, -Stream): the stream-term of a stream that has been closed.
closed_stream(Mode, Stream) :-
    text_file(closed, ''),
    open(closed, Mode, Stream),
    close(Stream).

% parse(+Text, -Term): reads Text, followed by an end token.
parse(Text, Term) :-
    atom_concat(Text, ' .\n', Line),
    text_file(term, Line),
    open(term, read, Stream),
    read(Stream, Found),
    close(Stream),
    Term = Found.

% reads_back(+Term): writeq/2 and write_canonical/2 give text that reads as the ground Term.
reads_back(Term) :-
    reads_back(writeq, Term),
    reads_back(write_canonical, Term).

reads_back(Writer, Term) :-
    text_out,
    Goal =.. [Writer, out, Term],
    call(Goal),
    text_written(Text),
    parse(Text, Copy),
    Copy == Term.

remaining_text(Stream, Text) :-
    remaining_items(get_char, Stream, end_of_file, Chars),
    atom_chars(Text, Chars).

remaining_items(Getter, Stream, End, Items) :-
    Goal =.. [Getter, Stream, Item],
    call(Goal),
    (   Item == End
    ->  Items = []
    ;   Items = [Item|Rest],
        remaining_items(Getter, Stream, End, Rest)
    ).
