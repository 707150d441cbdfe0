% Colours and other styles of text, by the escape codes of ECMA-48.

:- module(ansi_term, [ansi_format/3]).

:- meta_predicate(ansi_format(+, +, :)).

% ansi_format(+Style, +Format, :Arguments)
ansi_format(Style, Format, Qualified) :-
    strip_module(Qualified, Module, Arguments),
    current_output(Stream),
    (   '$has_colour'(Stream)
    ->  must_be(ground, Style),
        phrase(style(Style), Codes),
        atomic_list_concat(Codes, ;, Parameters),
        as_own(Module:format(atom(Text), Format, Arguments)),
        format('\33\[~am~a\33\[0m', [Parameters, Text]),
        flush_output
    ;   as_own(Module:format(Format, Arguments))
    ).

% The program's module is needed for ~@, but an error is to name the goal that the program wrote.
as_own(Goal) :-
    catch(Goal, error(Formal, _), '$raise'(Formal)).

style(Style) -->
    (   { is_list(Style) }
    ->  foldl(style, Style)
    ;   { class(Style, Attributes) }
    ->  style(Attributes)
    ;   attribute(Style)
    ->  []
    ;   { domain_error(sgr_code, Style) }
    ).

class(comment, [fg(green)]).
class(warning, [fg(red)]).
class(error, [bold, fg(red)]).
class(code, [fg(blue)]).

attribute(Attribute) -->
    { plain_code(Attribute, Code) },
    [Code].
attribute(font(Number)) -->
    { is_of_type(between(0, 9), Number),
      Code is 10 + Number
    },
    [Code].
attribute(Attribute) -->
    { Attribute =.. [Name, Colour],
      memberchk(Name-Base, [fg-30, bg-40, hfg-90, hbg-100]),
      colour(Colour, Number),
      Code is Base + Number
    },
    [Code].
attribute(Attribute) -->
    { Attribute =.. [Name, Colour],
      memberchk(Name-Code, [fg8-38, bg8-48]),
      (   colour(Colour, Number)
      ;   is_of_type(between(0, 255), Colour),
          Number = Colour
      )
    },
    [Code, 5, Number].
attribute(Attribute) -->
    { Attribute =.. [Name|Colour],
      memberchk(Name-Code, [fg-38, bg-48]),
      mixture(Colour, [Red, Green, Blue])
    },
    [Code, 2, Red, Green, Blue].

plain_code(reset, 0).
plain_code(bold, 1).
plain_code(faint, 2).
plain_code(italic, 3).
plain_code(underline, 4).
plain_code(blink(slow), 5).
plain_code(blink(rapid), 6).
plain_code(negative, 7).
plain_code(conceal, 8).
plain_code(crossed_out, 9).
plain_code(font(primary), 10).
plain_code(fraktur, 20).
plain_code(underline(double), 21).
plain_code(intensity(normal), 22).
plain_code(-underline, 24).
plain_code(framed, 51).
plain_code(encircled, 52).
plain_code(overlined, 53).

colour(default, 9).
colour(Name, Number) :-
    nth0(Number, [black, red, green, yellow, blue, magenta, cyan, white], Name).

% Three amounts, or '#RRGGBB'.
mixture([Red, Green, Blue], [Red, Green, Blue]) :-
    is_of_type(list(between(0, 255)), [Red, Green, Blue]).
mixture([Text], [Red, Green, Blue]) :-
    atom(Text),
    atom_codes(Text, [0'#|Digits]),
    length(Digits, 6),
    phrase(xinteger(Value), Digits),
    Red is Value >> 16,
    Green is Value >> 8 /\ 255,
    Blue is Value /\ 255.
