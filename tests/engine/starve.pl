% starve.py puts one of these operators in front of each query of a sheet.

:- op(1199, fy, [starved, repeated]).

% The first round meets what is made only once, such as plans and indexes, and that makes it skip other points.
starved(Query) :-
    silently(( starve_from(1, Query), starve_from(1, Query) )),
    call(Query).

repeated(Query) :-
    silently(( rehearse(0, Query), rehearse(0, Query) )),
    call(Query).

silently(Goal) :-
    current_output(Output),
    open_null_stream(Null),
    set_output(Null),
    call(Goal),
    set_output(Output),
    close(Null).

% The points are successive at first, and then a thirty-second apart.
starve_from(Point, Query) :-
    (   Point < 20000,
        catch(( rehearse(Point, Query), has_failed(Point) ), error(resource_error(memory), _), true)
    ->  Next is Point + 1 + Point // 32,
        starve_from(Next, Query)
    ;   true
    ).

rehearse(Point, Query) :-
    \+ ( catch(call_with_inference_limit(( '$fail_allocation'(Point), Query ), 100000, _), _, true)
       ->  fail
       ).

% If the failure is still to come, it comes in this list.
has_failed(Point) :-
    catch(length(_, Point), _, fail).
