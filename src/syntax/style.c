/* The styles of writing terms. */
#include "syntax/style.h"

const Style standard_style = {0};

const Style swi_style = {
    .balances_spaces = true,
    .spaces_prefixes = true,
    .trusts_priorities = true,
    .signs_exponents = true,
    .names_variables = true,
    .letters_canonical = true,
    .keeps_lists = true,
    .counts_tails = true,
    .escapes_in_hex = true,
};

const Style *writer_style = &standard_style;
