/* Lists and partial lists (3.99, 3.124). */
#ifndef TERM_LIST_H
#define TERM_LIST_H

#include "term/atom.h"

static inline Value empty_list(void)
{
    return atom_value(atom_nil);
}

static inline bool is_nil(Value term)
{
    return is_this_atom(term, atom_nil);
}

static inline bool is_cons(Value term)
{
    return has_functor(term, functor_list);
}

static inline Value cons(Value head, Value tail)
{
    return make_binary(functor_list, head, tail);
}

static inline Value head_of(Value list)
{
    return argument(list, 0);
}

static inline Value tail_of(Value list)
{
    return argument(list, 1);
}

/* The list prefix (7.1.6.9) of any term. `tail` is [] for a list and a variable for a partial list. For a
 * cyclic list it is a cons, and `length` covers every element at least once. */
typedef struct {
    size_t length;
    Value tail;
} ListPrefix;

ListPrefix list_prefix(Value term);

Value list_from_array(const Value *elements, size_t count);

/* Builds a list from the front. `(ListBuilder){0}` is empty. */
typedef struct {
    Value list;
    Value *end;
} ListBuilder;

static inline void list_add(ListBuilder *builder, Value element)
{
    Value last = cons(element, empty_list());
    put(builder->end ? builder->end : &builder->list, last);
    builder->end = &last.environment[1];
}

static inline Value list_finish_with(ListBuilder *builder, Value tail)
{
    put(builder->end ? builder->end : &builder->list, tail);
    return builder->list;
}

static inline Value list_finish(ListBuilder *builder)
{
    return list_finish_with(builder, empty_list());
}

#endif
