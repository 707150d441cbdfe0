% The library predicates on text that differ in the dialect.

:- module(swi_text, [float//1]).

% float(?Float)//: an integer is no float.
float(Float) -->
    (   { nonvar(Float) }
    ->  { must_be(number, Float),
          float(Float)
        },
        number(Float)
    ;   number(Number),
        { float(Number),
          Float = Number
        }
    ).
