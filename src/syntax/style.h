/* The choices in writing a term that the flag writer_style makes. Each is false in the standard's style. */
#ifndef SYNTAX_STYLE_H
#define SYNTAX_STYLE_H

#include <stdbool.h>

typedef struct {
    bool balances_spaces; /* an infix operator has a space after it if it has one before: @ - a, [a]mod[b] */
    bool spaces_prefixes; /* - 1 and - {a} */
    bool trusts_priorities; /* they alone decide on brackets, as the relaxed syntax allows */
    bool signs_exponents;   /* 1.0e+22; and a large float with a fraction has no exponent */
    bool names_variables;   /* numbervars(true) writes '$VAR'('X') as X, and '$VAR'(-1) as S_1 */
    bool letters_canonical; /* write_canonical/1 writes f(A,_,A), and quotes what is beyond Latin-1 */
    bool keeps_lists;       /* ignore_ops(true) leaves [a] as it is, and {a} too unless it is canonical */
    bool counts_tails;      /* the tail of a list is as deep as a further element would be */
    bool escapes_in_hex;    /* \x0\, and with a list of options \u0000 */
} Style;

extern const Style standard_style;
extern const Style swi_style;
extern const Style *writer_style;

#endif
