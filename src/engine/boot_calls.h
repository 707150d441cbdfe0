/* The predicates of boot/ that C calls by name. There are no others, though the table of options in
 * builtin/primitive/command_line.c names some for boot/toplevel/start.pl to call.
 *
 * C never waits for Prolog. It makes a goal and hands it to the engine, which runs it next. So halt/1, when
 * it finds cleanup goals that have not run, ends like this:
 *
 *     return continue_with(engine, BOOT_GOAL(BOOT_HALT, integer_value(status)), system_module);
 *
 * The calls in the other direction go to builtin/primitive/. tests/boundary/boundary.py prints a map of both.
 */
#ifndef ENGINE_BOOT_CALLS_H
#define ENGINE_BOOT_CALLS_H

#include "term/value.h"

/* clang-format off */
#define BOOT_CALLS(X) \
    /* ---- From main.c */ \
    /* '$start'(+CommandLine): the whole run, which ends by halting. */ \
    X(BOOT_START, "$start", 1) \
    \
    /* ---- From the engine */ \
    /* '$wake'(+Woken): runs the hooks of the attributed variables that have just been bound. */ \
    X(BOOT_WAKE, "$wake", 1) \
    /* '$fd_wake'(+Woken): the same, when some of them were constrained. It is a primitive. */ \
    X(BOOT_WAKE_CONSTRAINTS, "$fd_wake", 1) \
    /* '$block'(+Variables, +Goal): calls Goal again when one of Variables is bound. */ \
    X(BOOT_BLOCK, "$block", 2) \
    /* '$interrupt': answers Ctrl-C or the time limit, between two goals. */ \
    X(BOOT_INTERRUPT, "$interrupt", 0) \
    /* '$interrupt_reading': the same, for a built-in that was waiting for input. */ \
    X(BOOT_INTERRUPT_READING, "$interrupt_reading", 0) \
    /* '$clean_up'(+Goal): runs a cleanup goal once, and succeeds even if that fails. */ \
    X(BOOT_CLEAN_UP, "$clean_up", 1) \
    /* '$clean_up_quietly'(+Goal): the same while a ball is on its way, so it drops any other ball. */ \
    X(BOOT_CLEAN_UP_QUIETLY, "$clean_up_quietly", 1) \
    /* '$unknown_procedure'(+Module, +Goal, +Action): asks the hooks, then obeys the flag unknown. */ \
    X(BOOT_UNKNOWN_PROCEDURE, "$unknown_procedure", 3) \
    /* '$call_main'(+Module): calls main/1 with the arguments of the command line. */ \
    X(BOOT_CALL_MAIN, "$call_main", 1) \
    /* '$further_solution'(+Goal): tells the debugger that a built-in has succeeded again. */ \
    X(BOOT_FURTHER_SOLUTION, "$further_solution", 1) \
    /* '$member'(?Term, +List): gives the answers of unify_each. It is a primitive, written in C. */ \
    X(BOOT_MEMBER, "$member", 2) \
    \
    /* ---- From the standard's built-ins */ \
    /* '$assert_expanded'(+Module, @Clause, +End, -Reference): asserts a clause with its goals expanded. */ \
    X(BOOT_ASSERT_EXPANDED, "$assert_expanded", 4) \
    /* '$bagof'(?Witness, ?Template, +Goal, ?Instances): bagof/3, once the free variables are known. */ \
    X(BOOT_BAGOF, "$bagof", 4) \
    /* '$setof'(?Witness, ?Template, +Goal, ?Instances): the same for setof/3. */ \
    X(BOOT_SETOF, "$setof", 4) \
    /* '$open_rewritten'(+Specification, +Mode, -Stream, +Options): open/4 of a name like library(File). */ \
    X(BOOT_OPEN_REWRITTEN, "$open_rewritten", 4) \
    /* '$call_rewritten'(+Goal, +Numbers): calls a built-in again, with ~ or $ replaced in these arguments. */ \
    X(BOOT_CALL_REWRITTEN, "$call_rewritten", 2) \
    /* '$read_despite_errors'(+Action, +Source, ?Term, +Options): reads, and survives a syntax error. */ \
    X(BOOT_READ_DESPITE_ERRORS, "$read_despite_errors", 4) \
    /* '$write_portrayed'(+Stream, @Term, +Options): writes Term, offering each subterm to portray/1. */ \
    X(BOOT_WRITE_PORTRAYED, "$write_portrayed", 3) \
    /* '$call_with_functions'(+Goal, +Module): is/2 or a comparison, with the program's own functions. */ \
    X(BOOT_CALL_WITH_FUNCTIONS, "$call_with_functions", 2) \
    /* '$halt'(+Status): runs the cleanup goals that are left, and exits. */ \
    X(BOOT_HALT, "$halt", 1) \
    \
    /* ---- From set_prolog_flag/2 */ \
    /* '$set_debug_flag'(+Value): sets the flag debug. */ \
    X(BOOT_SET_DEBUG_FLAG, "$set_debug_flag", 1) \
    /* '$switch_debugger'(+Mode): sets the flag debugging. */ \
    X(BOOT_SWITCH_DEBUGGER, "$switch_debugger", 1) \
    /* '$set_profiling_flag'(+Value): sets the flag profiling. */ \
    X(BOOT_SET_PROFILING_FLAG, "$set_profiling_flag", 1) \
    \
    /* ---- From the solver */ \
    /* '$fd_resume'(+Number, +Constraints): goes on with a propagation that has paused. It is a primitive. */ \
    X(BOOT_RESUME_PROPAGATION, "$fd_resume", 2) \
    /* '$fd_reify_with_parts'(+Comparison, ?Truth): as '$fd_reify'/2, when a side is not linear. */ \
    X(BOOT_REIFY_WITH_PARTS, "$fd_reify_with_parts", 2) \
    \
    /* ---- From extensions and primitives */ \
    /* '$format_with_goals'(+Sink, +Control, +Arguments, +Goals): format/3 whose directives run Goals. */ \
    X(BOOT_FORMAT_WITH_GOALS, "$format_with_goals", 4) \
    /* '$grow_list'(?Tail, +Seen, ?Length): length/2 of a partial list, one cell at a time. */ \
    X(BOOT_GROW_LIST, "$grow_list", 3) \
    /* '$member_if_woken_goals_agree'(?Element, +List): memberchk/2 where unifying wakes goals. */ \
    X(BOOT_MEMBER_IF_WOKEN_GOALS_AGREE, "$member_if_woken_goals_agree", 2) \
    /* '$call_transparent'(+Home, +Goal, +Context): runs Home's procedure as if it stood in Context. */ \
    X(BOOT_CALL_TRANSPARENT, "$call_transparent", 3) \
    /* '$clause_elsewhere'(+Module, +Head, ?Body): the dialect's clause/2, if Module does not define Head. */ \
    X(BOOT_CLAUSE_ELSEWHERE, "$clause_elsewhere", 3) \
    /* '$coroutine_port'(+Event, +Goal): shows in the debugger that Goal blocks or resumes. */ \
    X(BOOT_COROUTINE_PORT, "$coroutine_port", 2)
/* clang-format on */

#define DECLARE_BOOT_CALL(identifier, name, arity) identifier,
typedef enum {
    NO_BOOT_CALL,
    BOOT_CALLS(DECLARE_BOOT_CALL)
} BootCall;

/* The goal, to be run in `system_module`. `count` must be the arity that the table gives. */
Value boot_goal(BootCall call, size_t count, const Value *arguments);

/* BOOT_GOAL(BOOT_HALT, integer_value(1)) is '$halt'(1). */
#define BOOT_GOAL(call, ...) \
    boot_goal(call, sizeof((Value[]){__VA_ARGS__}) / sizeof(Value), (Value[]){__VA_ARGS__})

#endif
