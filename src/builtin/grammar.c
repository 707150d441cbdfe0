/* The translation of grammar rules into clauses (7.14 of ISO/IEC TS 13211-3). */
#include "builtin/grammar.h"
#include "database/clause.h"
#include "engine/builtin.h"
#include "term/text.h"

/* Where a translation goes. `layout` is NULL if none is wanted. */
typedef struct {
    Value *term;
    Value *layout;
} Place;

/* A part of a body that is still to be translated, between the lists `before` and `after`. */
typedef struct {
    Value body;
    Value layout;
    Value before;
    Value after;
    Place place;
    size_t depth;
    Value ancestor; /* the one at the last depth that was a power of two: to meet it again is a cycle */
} Part;

typedef struct {
    Store *store;
    bool strict;
    Part *parts; /* a stack, leftmost on top */
    size_t count;
    size_t capacity;
} Translator;

/* The positions of `layout`, with `arity` unknown arguments. */
static Value layout_like(Value layout, size_t arity)
{
    if (!is_compound(layout) || arity_of(layout) < LAYOUT_POSITIONS)
        return empty_list();
    Value copy = new_compound(functor_named(name_of(layout), LAYOUT_POSITIONS + arity));
    for (size_t i = 0; i < LAYOUT_POSITIONS + arity; i++)
        put(&copy.environment[i], i < LAYOUT_POSITIONS ? argument(layout, i) : empty_list());
    return copy;
}

static void emit(Place place, Value term, Value layout)
{
    put(place.term, term);
    if (place.layout)
        put(place.layout, layout);
}

/* A compound term of the translation, whose arguments are yet to be put in. */
typedef struct {
    Value term;
    Value layout;
} Node;

static Node emit_node(Place place, Functor *functor, Value layout)
{
    Node node = {new_compound(functor), place.layout ? layout_like(layout, functor->arity) : empty_list()};
    for (size_t i = 0; i < functor->arity; i++)
        put(&node.term.environment[i], empty_list());
    emit(place, node.term, node.layout);
    return node;
}

static Place place_in(Node node, size_t index)
{
    return (Place){&node.term.environment[index],
                   is_compound(node.layout) ? &node.layout.environment[LAYOUT_POSITIONS + index] : NULL};
}

/* The relaxed syntax allows terminals such as [Word|Words], of which the rest is known only at the call. */
static bool is_open_ended(Store *store, Value terminals)
{
    if (!store->flags.relaxed_syntax || !is_cons(terminals))
        return false;
    require_list_or_partial_list(store, terminals);
    while (is_cons(terminals))
        terminals = tail_of(terminals);
    return is_variable(terminals);
}

/* Terminals: the goal `list` = Terminals followed by `rest`. */
static void emit_terminals(Store *store, Place place, Value list, Value terminals, Value rest, Value layout)
{
    if (is_open_ended(store, terminals)) {
        Value append = MAKE("append", terminals, rest, list);
        emit(place, make_binary(functor_colon, named("lists"), append), layout_like(layout, 0));
        return;
    }
    if (is_string(terminals))
        terminals = list_of_codes(terminals.atom->text, terminals.atom->size);
    require_list(store, terminals);
    ListBuilder copy = {0};
    for (; is_cons(terminals); terminals = tail_of(terminals))
        list_add(&copy, head_of(terminals));
    emit(place, make_binary(functor_equal, list, list_finish_with(&copy, rest)), layout_like(layout, 0));
}

static Value with_lists(Store *store, Value non_terminal, Value before, Value after)
{
    require_callable(store, non_terminal);
    const Functor *functor = principal_functor(non_terminal);
    Value goal = new_compound(functor_named(functor->name, functor->arity + 2));
    for (size_t i = 0; i < functor->arity; i++)
        put(&goal.environment[i], argument(non_terminal, i));
    put(&goal.environment[functor->arity], before);
    put(&goal.environment[functor->arity + 1], after);
    return goal;
}

static void push_argument(Translator *translator, const Part *part, Node node, size_t index, Value before,
                          Value after)
{
    translator->parts = make_room(translator->parts, translator->count, &translator->capacity, sizeof(Part));
    translator->parts[translator->count++] = (Part){
        .body = argument(part->body, index),
        .layout = argument_layout(part->layout, index),
        .before = before,
        .after = after,
        .place = place_in(node, index),
        .depth = part->depth + 1,
        .ancestor = part->depth & (part->depth - 1) ? part->ancestor : part->body,
    };
}

/* 7.14.3, 7.14.5, 7.14.12 */
static void translate_sequence(Translator *translator, const Part *part)
{
    Node node = emit_node(part->place, functor_of(part->body), part->layout);
    Value middle = new_variable(translator->store);
    push_argument(translator, part, node, 1, middle, part->after);
    push_argument(translator, part, node, 0, part->before, middle);
}

/* 7.14.4, 7.14.6 */
static void translate_alternatives(Translator *translator, const Part *part)
{
    Node node = emit_node(part->place, functor_semicolon, part->layout);
    push_argument(translator, part, node, 1, part->before, part->after);
    push_argument(translator, part, node, 0, part->before, part->after);
}

/* A goal that reads nothing. The lists are unified after it, which keeps the rule steadfast. */
static void emit_goal(Store *store, const Part *part, Value goal, Value layout)
{
    Node node = emit_node(part->place, functor_comma, part->layout);
    emit(place_in(node, 0), goal, layout);
    emit_terminals(store, place_in(node, 1), part->before, empty_list(), part->after, part->layout);
}

/* 7.14.1, 7.14.2 */
static void translate_terminals(Translator *translator, const Part *part)
{
    emit_terminals(translator->store, part->place, part->before, part->body, part->after, part->layout);
}

/* 7.14.7 */
static void translate_curly(Translator *translator, const Part *part)
{
    emit_goal(translator->store, part, argument(part->body, 0), argument_layout(part->layout, 0));
}

/* 7.14.10 */
static void translate_cut(Translator *translator, const Part *part)
{
    emit_goal(translator->store, part, part->body, part->layout);
}

/* 7.14.11 */
static void translate_negation(Translator *translator, const Part *part)
{
    Value phrase = MAKE("phrase", argument(part->body, 0), part->before, new_variable(translator->store));
    Value negation, layout = empty_list();
    Node node = emit_node((Place){&negation, &layout}, functor_not, part->layout);
    emit(place_in(node, 0), phrase, layout_like(argument_layout(part->layout, 0), 0));
    emit_goal(translator->store, part, negation, layout);
}

static void translate_qualified(Translator *translator, const Part *part)
{
    Node node = emit_node(part->place, functor_colon, part->layout);
    emit(place_in(node, 0), argument(part->body, 0), argument_layout(part->layout, 0));
    push_argument(translator, part, node, 1, part->before, part->after);
}

/* A do-loop threads the lists through one more iterator. */
static void translate_loop(Translator *translator, const Part *part)
{
    Value in = new_variable(translator->store);
    Value out = new_variable(translator->store);
    Value lists = MAKE("fromto", part->before, in, out, part->after);
    Node node = emit_node(part->place, functor_of(part->body), part->layout);
    emit(place_in(node, 0), make_binary(functor_comma, argument(part->body, 0), lists), empty_list());
    push_argument(translator, part, node, 1, in, out);
}

/* A standard program may have a non-terminal do//2, so a loop must start with an iterator. */
static bool is_loop(Value body)
{
    if (!is_named(body, "do", 2))
        return false;
    Value first = argument(body, 0);
    return has_functor(first, functor_comma) || is_named(first, "fromto", 4) ||
           is_named(first, "foreach", 2) || is_named(first, "foreacharg", 2) ||
           is_named(first, "foreacharg", 3) || is_named(first, "for", 3) || is_named(first, "count", 3) ||
           is_named(first, "param", 1);
}

typedef void Construct(Translator *translator, const Part *part);

/* NULL for a non-terminal. Those include call//N (7.14.8) and phrase//1 (7.14.9). */
static Construct *construct_of(Value body, bool strict)
{
    if (is_nil(body) || is_cons(body) || is_string(body))
        return translate_terminals;
    if (has_functor(body, functor_comma) || has_functor(body, functor_if_then))
        return translate_sequence;
    if (has_functor(body, functor_semicolon) || is_named(body, "|", 2))
        return translate_alternatives;
    if (has_functor(body, functor_curly))
        return translate_curly;
    if (is_this_atom(body, atom_cut))
        return translate_cut;
    if (has_functor(body, functor_not))
        return translate_negation;
    if (strict)
        return NULL;
    if (has_functor(body, functor_soft_if_then))
        return translate_sequence;
    if (has_functor(body, functor_colon))
        return translate_qualified;
    return is_loop(body) ? translate_loop : NULL;
}

static void translate_part(Translator *translator, const Part *part)
{
    Construct *construct = construct_of(part->body, translator->strict);
    if (same_value(part->body, part->ancestor))
        representation_error(translator->store, LIMIT_TERM);
    if (construct)
        construct(translator, part);
    else if (is_variable(part->body))
        emit(part->place, MAKE("phrase", part->body, part->before, part->after),
             layout_like(part->layout, 0));
    else
        emit(part->place, with_lists(translator->store, part->body, part->before, part->after), part->layout);
}

static void translate_body(Store *store, bool strict, Part part)
{
    Translator translator = {.store = store, .strict = strict};
    translate_part(&translator, &part);
    while (translator.count > 0) {
        check_interrupt(store);
        part = translator.parts[--translator.count];
        translate_part(&translator, &part);
    }
}

static Value translate_head(Store *store, Value head, Value before, Value after, bool strict)
{
    Value module = NO_VALUE;
    if (!strict && has_functor(head, functor_colon)) {
        module = argument(head, 0);
        head = argument(head, 1);
    }
    if (is_callable(head) && construct_of(head, strict)) {
        const Functor *functor = principal_functor(head);
        permission_error(store, OPERATION_MODIFY, OBJECT_STATIC_PROCEDURE,
                         MAKE("//", atom_value(functor->name), integer_value(functor->arity)));
    }
    head = with_lists(store, head, before, after);
    return is_none(module) ? head : make_binary(functor_colon, module, head);
}

static void translate_rule(Store *store, Value rule, Value layout, Place place, bool strict)
{
    Value head = argument(rule, 0);
    Value head_layout = argument_layout(layout, 0);
    Node clause = emit_node(place, functor_neck, layout);
    Part body = {
        .body = argument(rule, 1), .layout = argument_layout(layout, 1), .place = place_in(clause, 1)};
    body.before = new_variable(store);
    Value after = body.after = new_variable(store);
    if (has_functor(head, functor_comma)) {
        Node conjunction = emit_node(body.place, functor_comma, body.layout);
        body.after = new_variable(store);
        body.place = place_in(conjunction, 0);
        emit_terminals(store, place_in(conjunction, 1), after, argument(head, 1), body.after,
                       argument_layout(head_layout, 1));
        head = argument(head, 0);
        head_layout = argument_layout(head_layout, 0);
    }
    emit(place_in(clause, 0), translate_head(store, head, body.before, after, strict), head_layout);
    translate_body(store, strict, body);
}

Value translate_grammar_rule(Store *store, Value rule, bool strict)
{
    Value clause;
    translate_rule(store, rule, empty_list(), (Place){&clause}, strict);
    return clause;
}

Value translate_grammar_rule_with_layout(Store *store, Value rule, Value *layout, bool strict)
{
    Value clause;
    translate_rule(store, rule, *layout, (Place){&clause, layout}, strict);
    return clause;
}

Value translate_grammar_body(Store *store, Value body, Value before, Value after, bool strict)
{
    Value goal;
    translate_body(
        store, strict,
        (Part){.body = body, .layout = empty_list(), .before = before, .after = after, .place = {&goal}});
    return goal;
}
