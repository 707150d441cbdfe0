/* The flags (7.11) that C reads. Their names and values are in the table of builtin/. Zero is each default.
 */
#ifndef TERM_FLAGS_H
#define TERM_FLAGS_H

#include <stdbool.h>

typedef enum {
    DOUBLE_QUOTES_CODES,
    DOUBLE_QUOTES_CHARS,
    DOUBLE_QUOTES_ATOM,
    DOUBLE_QUOTES_STRING
} DoubleQuotes;

typedef enum {
    UNKNOWN_ERROR,
    UNKNOWN_FAIL,
    UNKNOWN_WARNING,
    UNKNOWN_TRACE
} Unknown;

typedef enum {
    OCCURS_CHECK_FALSE,
    OCCURS_CHECK_TRUE,
    OCCURS_CHECK_ERROR
} OccursCheck;

typedef enum {
    SYNTAX_ERRORS_ERROR,
    SYNTAX_ERRORS_FAIL,
    SYNTAX_ERRORS_QUIET,
    SYNTAX_ERRORS_DEC10
} SyntaxErrors;

typedef enum {
    FORMAT_ISOPL,
    FORMAT_SWI
} FormatStyle;

typedef enum {
    TYPE_CHECK_TRUE,
    TYPE_CHECK_LOOSE,
    TYPE_CHECK_FALSE
} StreamTypeCheck;

typedef struct {
    OccursCheck occurs_check;
    DoubleQuotes double_quotes;
    DoubleQuotes back_quotes;
    Unknown unknown;
    SyntaxErrors syntax_errors;
    FormatStyle format_style;
    StreamTypeCheck stream_type_check;
    bool char_conversion_off;
    bool relaxed_syntax;
    bool ignores_unknown_options;
    bool quotes_only_ascii; /* quoted_charset is portable */
    bool strings;           /* the string predicates give strings */
    bool short_contexts;    /* error_context is predicate */
    bool compile_lambdas;   /* in a text that imports library(yall) */
    bool matching_rules;    /* Head => Body is a rule */
    bool iso;               /* --iso. Ask is_strict(), which knows the calling module */

    bool redefines_at_clause; /* redefine_at is clause */
    bool prefer_integers;
    bool ieee_floats;
    bool operands_first;      /* evaluation is operands_first */
    bool numbers_by_value;    /* number_order is value */
    bool uses_twister;        /* random_generator is mersenne_twister */
    bool allows_overflow;     /* float_overflow is infinity */
    bool allows_zero_divisor; /* float_zero_div is infinity */
    bool allows_undefined;    /* float_undefined is nan */
    bool forbids_underflow;   /* float_underflow is error */

    bool opens_static_code; /* protect_static_code is false */
    bool takes_any_result;  /* check_result_lists is false */
    bool clpfd_monotonic;
} Flags;

#endif
