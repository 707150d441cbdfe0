/* The list of all tables of built-in predicates. */
#include "builtin/tables.h"

#define DEFINE(table)             \
    extern const Builtin table[]; \
    define_builtins(table)

#define DEFINE_IN_DIALECT(table)  \
    extern const Builtin table[]; \
    define_in_dialect(table)

/* A program can see one thing of this order: spy(assert), say, finds the arities of a name as they were
 * defined. */
void define_all_builtins(void)
{
    /* iso/, in the order of the subclauses */
    DEFINE(unification_builtins);
    DEFINE(type_testing_builtins);
    DEFINE(term_comparison_builtins);
    DEFINE(term_creation_builtins);
    DEFINE(arithmetic_evaluation_builtins);
    DEFINE(arithmetic_comparison_builtins);
    DEFINE(clause_retrieval_builtins);
    DEFINE(clause_creation_builtins);
    DEFINE(all_solutions_builtins);
    DEFINE(stream_control_builtins);
    DEFINE(character_input_output_builtins);
    DEFINE(byte_input_output_builtins);
    DEFINE(term_input_output_builtins);
    DEFINE(logic_and_control_builtins);
    DEFINE(atomic_term_builtins);
    DEFINE(hook_builtins);
    DEFINE(grammar_rule_builtins);

    /* extension/ */
    DEFINE(assignment_builtins);
    DEFINE(attribute_builtins);
    DEFINE(character_input_output_extensions);
    DEFINE(character_type_builtins);
    DEFINE(clause_extensions);
    DEFINE(date_builtins);
    DEFINE(file_builtins);
    DEFINE(format_builtins);
    DEFINE(integer_builtins);
    DEFINE(list_builtins);
    DEFINE(memory_builtins);
    DEFINE(module_builtins);
    DEFINE(protocol_builtins);
    DEFINE(shell_builtins);
    DEFINE(sorting_builtins);
    DEFINE(statistics_builtins);
    DEFINE(stream_builtins);
    DEFINE(stream_setting_builtins);
    DEFINE(string_builtins);
    DEFINE(string_input_builtins);
    DEFINE(system_builtins);
    DEFINE(term_builtins);
    DEFINE(term_input_output_extensions);
    DEFINE(text_builtins);

    /* primitive/ */
    DEFINE(alarm_primitives);
    DEFINE(arithmetic_primitives);
    DEFINE(backtrace_primitives);
    DEFINE(boot_primitives);
    DEFINE(child_listening_primitives);
    DEFINE(child_primitives);
    DEFINE(child_starting_primitives);
    DEFINE(command_line_builtins);
    DEFINE(constraint_operator_primitives);
    DEFINE(debugger_builtins);
    DEFINE(engine_primitives);
    DEFINE(environment_primitives);
    DEFINE(exit_primitives);
    DEFINE(fault_primitives);
    DEFINE(finding_primitives);
    DEFINE(flag_primitives);
    DEFINE(folder_primitives);
    DEFINE(hindsight_primitives);
    DEFINE(in_child_primitives);
    DEFINE(inference_limit_primitives);
    DEFINE(procedure_builtins);
    DEFINE(prolog_text_builtins);
    DEFINE(saved_state_primitives);
    DEFINE(session_primitives);
    DEFINE(source_file_primitives);
    DEFINE(step_builtins);
    DEFINE(stream_primitives);
    DEFINE(suspension_primitives);
    DEFINE(digest_primitives);
    DEFINE(lazy_list_primitives);
    DEFINE(term_input_output_primitives);
    DEFINE(term_primitives);
    DEFINE(termcap_primitives);
    DEFINE(terminal_primitives);
    DEFINE(time_limit_primitives);
}

void define_dialect_builtins(void)
{
    DEFINE_IN_DIALECT(dialect_variant_builtins);
    DEFINE_IN_DIALECT(dialect_term_input_output);
    DEFINE_IN_DIALECT(dialect_term_tests);
    DEFINE_IN_DIALECT(dialect_streams);
    DEFINE_IN_DIALECT(dialect_text);
}
