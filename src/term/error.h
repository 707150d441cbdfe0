/* Errors (7.12). Raising one jumps to the store's handler, so nothing malloc'ed may be held across a call
 * that can raise or allocate. The engine fills in the second argument of error/2 if it is left unbound. */
#ifndef TERM_ERROR_H
#define TERM_ERROR_H

#include "term/store.h"

/* The kinds of 7.12.2, each with the atom that names it. Those of extensions follow the standard's. */
/* clang-format off */
#define VALID_TYPES(X) \
    X(ATOM, atom) X(ATOMIC, atomic) X(BYTE, byte) X(CALLABLE, callable) X(CHARACTER, character) \
    X(COMPOUND, compound) X(EVALUABLE, evaluable) X(FLOAT, float) X(IN_BYTE, in_byte) \
    X(IN_CHARACTER, in_character) X(INTEGER, integer) X(LIST, list) X(NUMBER, number) X(PAIR, pair) \
    X(PREDICATE_INDICATOR, predicate_indicator) \
    X(BOOLEAN, boolean) X(DB_REFERENCE, db_reference) X(MUTABLE, mutable) X(TEXT, text)

#define VALID_DOMAINS(X) \
    X(CLOSE_OPTION, close_option) X(FLAG_VALUE, flag_value) X(IO_MODE, io_mode) \
    X(NON_EMPTY_LIST, non_empty_list) X(NOT_LESS_THAN_ZERO, not_less_than_zero) \
    X(OPERATOR_PRIORITY, operator_priority) X(OPERATOR_SPECIFIER, operator_specifier) X(ORDER, order) \
    X(PROLOG_FLAG, prolog_flag) X(READ_OPTION, read_option) X(SOURCE_SINK, source_sink) X(STREAM, stream) \
    X(STREAM_OPTION, stream_option) X(STREAM_OR_ALIAS, stream_or_alias) X(STREAM_POSITION, stream_position) \
    X(STREAM_PROPERTY, stream_property) X(WRITE_OPTION, write_option)

#define OBJECT_TYPES(X) \
    X(BINARY_STREAM, binary_stream) X(FLAG, flag) X(OPERATOR, operator) \
    X(PAST_END_OF_STREAM, past_end_of_stream) X(PRIVATE_PROCEDURE, private_procedure) X(PROCEDURE, procedure) \
    X(SOURCE_SINK, source_sink) X(STATIC_PROCEDURE, static_procedure) X(STREAM, stream) \
    X(TEXT_STREAM, text_stream) \
    X(DB_REFERENCE, db_reference) X(DIRECTORY, directory) X(FILE, file) X(TERM, term) X(VARIABLE, variable)

#define OPERATIONS(X) \
    X(ACCESS, access) X(CREATE, create) X(INPUT, input) X(MODIFY, modify) X(OPEN, open) X(OUTPUT, output) \
    X(REPOSITION, reposition) \
    X(DELETE, delete)

#define LIMITS(X) \
    X(CHARACTER, character) X(CHARACTER_CODE, character_code) X(IN_CHARACTER_CODE, in_character_code) \
    X(MAX_ARITY, max_arity) X(MAX_INTEGER, max_integer) X(MIN_INTEGER, min_integer) \
    X(TERM, term)

#define EXCEPTIONAL_VALUES(X) \
    X(FLOAT_OVERFLOW, float_overflow) X(UNDEFINED, undefined) X(ZERO_DIVISOR, zero_divisor)

#define AS_TYPE(kind, name) TYPE_##kind,
#define AS_DOMAIN(kind, name) DOMAIN_##kind,
#define AS_OBJECT(kind, name) OBJECT_##kind,
#define AS_OPERATION(kind, name) OPERATION_##kind,
#define AS_LIMIT(kind, name) LIMIT_##kind,
#define AS_EXCEPTIONAL(kind, name) EXCEPTIONAL_##kind,
typedef enum { VALID_TYPES(AS_TYPE) } ValidType;
typedef enum { VALID_DOMAINS(AS_DOMAIN) } ValidDomain;
typedef enum { OBJECT_TYPES(AS_OBJECT) } ObjectType;
typedef enum { OPERATIONS(AS_OPERATION) } Operation;
typedef enum { LIMITS(AS_LIMIT) } Limit;
typedef enum { EXCEPTIONAL_VALUES(AS_EXCEPTIONAL) } ExceptionalValue;
/* clang-format on */

_Noreturn void throw_ball(Store *store, Value ball);

/* Throws error(Formal, _). Extensions use it for kinds of their own. */
_Noreturn void raise_error(Store *store, Value formal);

_Noreturn void instantiation_error(Store *store);
_Noreturn void uninstantiation_error(Store *store, Value culprit);
_Noreturn void type_error(Store *store, ValidType type, Value culprit);
_Noreturn void domain_error(Store *store, ValidDomain domain, Value culprit);
_Noreturn void existence_error(Store *store, ObjectType type, Value culprit);
_Noreturn void permission_error(Store *store, Operation operation, ObjectType type, Value culprit);
_Noreturn void representation_error(Store *store, Limit limit);
_Noreturn void evaluation_error(Store *store, ExceptionalValue value);
_Noreturn void resource_error(Store *store, const char *resource);

/* For a type or a domain that only an extension has. */
_Noreturn void named_type_error(Store *store, const char *type, Value culprit);
_Noreturn void named_domain_error(Store *store, const char *domain, Value culprit);

/* error(system_error, system_error(Message)), with the text of the errno value `code`. */
_Noreturn void system_error(Store *store, int code);

/* Runs `action`. If it raises anything, returns false with the ball in `store->ball`. */
bool attempt(Store *store, void (*action)(void *), void *context);

#endif
