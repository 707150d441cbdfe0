% The reports of --test that go to files: JUnit XML, and a page of HTML.

:- module(test_markup, ['$write_junit'/3, '$write_test_page'/2]).

% '$write_junit'(+File, +Suites, +Counted)
'$write_junit'(File, Suites, Counted) :-
    findall(Result, (member(suite(_, Results), Suites), member(Result, Results)), All),
    junit_counts(All, Counted, Counts),
    maplist(junit_suite(Counted), Suites, Elements),
    write_document(File, '<?xml version="1.0" encoding="UTF-8"?>', element(testsuites, Counts, Elements)).

junit_counts(Results, Counted, [tests = Total, failures = Failed|More]) :-
    length(Results, Total),
    exclude('$case_passed'(Counted), Results, Failures),
    length(Failures, Failed),
    pairs_values(Cases, Results),
    '$count_skipped'(Cases, Skipped),
    (   Skipped > 0
    ->  More = [skipped = Skipped]
    ;   More = []
    ).

junit_suite(Counted, suite(File, Results), element(testsuite, [name = File|Counts], Elements)) :-
    junit_counts(Results, Counted, Counts),
    maplist(junit_case(Counted, File), Results, Elements).

junit_case(Counted, Suite, Result,
           element(testcase, [name = Title, classname = Suite, file = File, line = Line], Content)) :-
    '$case_place'(Suite, Result, File, Line),
    '$case_title'(Suite, Result, Title),
    (   '$case_passed'(Counted, Result)
    ->  findall(Element, ('$case_remark'(Result, Word, Remark), junit_remark(Word, Remark, Element)), Content)
    ;   '$failure_rows'(Result, Rows),
        findall(Text, (member(Name-Value, Rows), atomic_list_concat([Name, Value], ': ', Text)), Lines),
        atomic_list_concat(Lines, '\n', Whole),
        last(Lines, Message),
        Content = [element(failure, [message = Message], [Whole])]
    ).

junit_remark(skipped, Text, element(skipped, [message = Text], [])).
junit_remark(warning, Text, element('system-err', [], [Text])).

% '$write_test_page'(+File, +Suites)
'$write_test_page'(File, Suites) :-
    '$subclause_table'(Suites, Names, Rows),
    '$embedded'('boot/tools/tester/report.css', Style),
    findall(element(th, [scope = col], [Heading]), member(Heading, ['Subclause', 'Cases'|Names]), Headings),
    once(append(Groups, [Total], Rows)),
    findall(Element, (nth1(Number, Groups, Row), summary_row(Number, Row, Element)), Summary),
    summary_row(none, Total, Footer),
    findall(Element, (nth1(Number, Groups, Row), failure_section(Number, Row, Element)), Sections),
    Title = 'Prolog test results',
    Head = element(head, [],
                   [ void(meta, [charset = 'utf-8']),
                     void(meta, [name = viewport, content = 'width=device-width, initial-scale=1']),
                     element(title, [], [Title]),
                     element(style, [], [markup(Style)])
                   ]),
    Table = element(table, [class = summary],
                    [ element(caption, [], ['Cases passed by each system']),
                      element(thead, [], [element(tr, [], Headings)]),
                      element(tbody, [], Summary),
                      element(tfoot, [], [Footer])
                    ]),
    Body = element(body, [], [element(h1, [], [Title]), Table|Sections]),
    write_document(File, '<!DOCTYPE html>', element(html, [lang = en], [Head, Body])).

summary_row(Number, row(Heading, Cases, Counts),
            element(tr, [], [element(th, [scope = row], [Label]), element(td, [], [Total])|Cells])) :-
    length(Cases, Total),
    '$count_skipped'(Cases, Skipped),
    Run is Total - Skipped,
    maplist(count_cell(Run), Counts, Cells),
    (   Number \== none,
        \+ maplist(==(Total), Counts)
    ->  format(atom(Target), '#group-~d', [Number]),
        Label = element(a, [href = Target], [Heading])
    ;   Label = Heading
    ).

count_cell(Total, Count, element(td, [class = Class], [Count])) :-
    (   Count =:= Total
    ->  Class = passed
    ;   Class = failed
    ).

failure_section(Number, row(Heading, Cases, _), element(section, [id = Name], [Title|Tables])) :-
    convlist(failure_table, Cases, Tables),
    Tables \== [],
    format(atom(Name), 'group-~d', [Number]),
    Title = element(h2, [], [Heading]).

failure_table(Suite-Result, element(table, [class = case], [element(caption, [], [Place])|Elements])) :-
    (   '$failure_rows'(Result, Rows)
    ->  true
    ;   '$case_remark'(Result, Word, Text),
        Rows = [Word-Text]
    ),
    Result = result(_, Verdicts),
    '$case_place'(Suite, Result, File, Line),
    atomic_list_concat([File, Line], :, Place),
    maplist(failure_row(Verdicts), Rows, Elements).

failure_row(Verdicts, Name-Text,
            element(tr, [], [element(th, [scope = row], [Name]), element(td, Attributes, [Text])])) :-
    (   memberchk(Name, [query, test, expected, skipped, warning])
    ->  Attributes = []
    ;   ( memberchk(Name-passed, Verdicts) ; memberchk(Name-warned(_), Verdicts) )
    ->  Attributes = [class = passed]
    ;   Attributes = [class = failed]
    ).

write_document(File, Declaration, Root) :-
    setup_call_cleanup(open(File, write, Stream),
                       ( format(Stream, '~w~n', [Declaration]),
                         write_node(Stream, Root)
                       ),
                       close(Stream)).

% A node is element(Name, Attributes, Nodes), void(Name, Attributes), markup(Text) of our own, or atomic text.
write_node(Stream, element(Name, Attributes, Nodes)) :-
    !,
    write_start_tag(Stream, Name, Attributes),
    maplist(write_node(Stream), Nodes),
    format(Stream, '</~w>', [Name]),
    (   memberchk(Name, [a, th, td, failure])
    ->  true
    ;   nl(Stream)
    ).
write_node(Stream, void(Name, Attributes)) :-
    !,
    write_start_tag(Stream, Name, Attributes).
write_node(Stream, markup(Text)) :-
    !,
    write(Stream, Text).
write_node(Stream, Text) :-
    write_escaped(Stream, Text).

write_start_tag(Stream, Name, Attributes) :-
    format(Stream, '<~w', [Name]),
    forall(member(Key = Value, Attributes),
           ( format(Stream, ' ~w="', [Key]),
             write_escaped(Stream, Value),
             put_char(Stream, '"')
           )),
    put_char(Stream, >).

write_escaped(Stream, Atomic) :-
    format(atom(Text), '~w', [Atomic]),
    '$printable_text'(Text, Printable),
    atom_chars(Printable, Characters),
    maplist(write_character(Stream), Characters).

write_character(Stream, Character) :-
    (   entity(Character, Entity)
    ->  write(Stream, Entity)
    ;   put_char(Stream, Character)
    ).

entity(<, '&lt;').
entity(>, '&gt;').
entity(&, '&amp;').
entity('"', '&quot;').
