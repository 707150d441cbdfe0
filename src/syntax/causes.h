/* The causes of syntax errors. Each is an atom in the error term, and has its wording in boot/messages. */
#ifndef SYNTAX_CAUSES_H
#define SYNTAX_CAUSES_H

/* clang-format off */
#define CAUSES(X) \
    X(UNCLOSED_QUOTE, unclosed_quote)                 /* at the opening quote */ \
    X(UNCLOSED_COMMENT, unclosed_comment)             /* at its opening */ \
    X(UNCLOSED_BRACKET, unclosed_bracket)             /* at the opening bracket */ \
    X(UNOPENED_BRACKET, unopened_bracket)             /* a) */ \
    X(MISMATCHED_BRACKET, mismatched_bracket)         /* [a) */ \
    X(TYPOGRAPHIC_QUOTE, typographic_quote) \
    X(TYPOGRAPHIC_DASH, typographic_dash) \
    X(ILLEGAL_CHARACTER, illegal_character) \
    X(CONTROL_IN_QUOTES, control_in_quotes)           /* a tab, say, that is not escaped */ \
    X(UNDEFINED_ESCAPE, undefined_escape)             /* '\z' */ \
    X(UNCLOSED_ESCAPE, unclosed_escape)               /* '\101' */ \
    X(NO_SUCH_CHARACTER, no_such_character)           /* '\x110000\' */ \
    X(BACK_QUOTES, back_quotes)                       /* only when strict */ \
    X(ILLEGAL_NUMBER, illegal_number)                 /* 1e5, 0X1, or a text that is no number */ \
    X(FLOAT_OVERFLOW, float_overflow)                 /* 1.0e999 */ \
    X(MISSING_FULL_STOP, missing_full_stop)           /* at the place where it belongs */ \
    X(MISSING_COMMA, missing_comma)                   /* likewise, before an indented line */ \
    X(NO_SPACE_AFTER_FULL_STOP, no_space_after_full_stop) /* a.b. */ \
    X(SPACE_BEFORE_BRACKET, space_before_bracket)     /* f (a) */ \
    X(VARIABLE_AS_FUNCTOR, variable_as_functor)       /* F(a) */ \
    X(EMPTY_ARGUMENTS, empty_arguments)               /* f() */ \
    X(WRONG_LESS_OR_EQUAL, wrong_less_or_equal)       /* <= */ \
    X(WRONG_GREATER_OR_EQUAL, wrong_greater_or_equal) /* => */ \
    X(WRONG_NOT_EQUAL, wrong_not_equal)               /* != or <> or /= */ \
    X(UNKNOWN_OPERATOR, unknown_operator)             /* a #= b */ \
    X(OPERATOR_EXPECTED, operator_expected)           /* a b */ \
    X(TERM_EXPECTED, term_expected)                   /* f(a,) */ \
    X(OPERATOR_CLASH, operator_clash)                 /* a = b = c */ \
    X(UNFINISHED_CLAUSE, unfinished_clause)           /* a :- b, and then a line with c :- d */ \
    X(ARGUMENT_PRIORITY, argument_priority)           /* f(a :- b) */ \
    X(OPERATOR_AS_OPERAND, operator_as_operand)       /* X = +, only when strict */ \
    X(MISPLACED_BAR, misplaced_bar)                   /* f(a|b) */ \
    X(MISPLACED_TAIL, misplaced_tail)                 /* [a|b,c] */ \
    X(TEXT_AFTER_TERM, text_after_term)               /* where the text is to be one term */

#define AS_CAUSE(kind, name) CAUSE_##kind,
typedef enum { CAUSE_NONE, CAUSES(AS_CAUSE) } Cause;
/* clang-format on */

#endif
