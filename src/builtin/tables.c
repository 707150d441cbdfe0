/* The list of all tables of built-in predicates. */
#include "builtin/tables.h"

#define DEFINE(table)             \
    extern const Builtin table[]; \
    define_builtins(table)

void define_all_builtins(void)
{
    DEFINE(control_builtins);
    DEFINE(clause_retrieval_builtins);
    DEFINE(clause_creation_builtins);
    DEFINE(all_solutions_builtins);
    DEFINE(attribute_builtins);
    DEFINE(boot_builtins);
    DEFINE(procedure_builtins);
    DEFINE(prolog_text_builtins);
    DEFINE(source_file_builtins);
    DEFINE(unification_builtins);
    DEFINE(type_testing_builtins);
    DEFINE(term_comparison_builtins);
    DEFINE(term_creation_builtins);
    DEFINE(arithmetic_builtins);
    DEFINE(stream_opening_builtins);
    DEFINE(stream_control_builtins);
    DEFINE(character_io_builtins);
    DEFINE(byte_io_builtins);
    DEFINE(term_input_builtins);
    DEFINE(term_output_builtins);
    DEFINE(syntax_table_builtins);
    DEFINE(stream_builtins);
    DEFINE(format_builtins);
    DEFINE(atomic_term_builtins);
    DEFINE(flag_builtins);
    DEFINE(grammar_builtins);
    DEFINE(sorting_builtins);
    DEFINE(list_builtins);
    DEFINE(term_builtins);
    DEFINE(text_builtins);
    DEFINE(character_type_builtins);
    DEFINE(assignment_builtins);
    DEFINE(statistics_builtins);
    DEFINE(integer_builtins);
    DEFINE(file_builtins);
    DEFINE(system_builtins);
    DEFINE(memory_builtins);
    DEFINE(function_builtins);
    DEFINE(child_builtins);
    DEFINE(folder_builtins);
    DEFINE(session_builtins);
    DEFINE(terminal_builtins);
    DEFINE(termcap_builtins);
    DEFINE(step_builtins);
    DEFINE(reference_builtins);
    DEFINE(state_builtins);
    DEFINE(debugger_builtins);
}
