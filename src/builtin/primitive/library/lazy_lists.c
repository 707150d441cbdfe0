/* The blocks of a lazy list, for library(pure_input).
 *
 * The part of a list that has not been read is a variable, whose attribute is a *block*. When the variable is
 * bound, the block is read from the stream, and the variable stands for its codes and a new such variable:
 *
 *     [a, b, c | Rest]         block(Stream, Start, Before, Codes, Next)
 *                 `--------------------------------------------------'
 *
 * Backtracking unbinds the variable, but a pipe cannot be read twice. So a block keeps its Codes, and the
 * Next block, for good. The codes are a skeleton with one slot for the tail, so that using them again costs
 * the same however many they are. Nothing points from a block to an earlier one: once no goal or choice can
 * reach the front of the list, the collector takes it.
 *
 * Start is at(Characters, Lines, Column), counted from 0. Before is the Start-Codes of the block before, in
 * which the column of a place is found. A block is ground, and so a copy of the list shares it. */
#include "builtin/io.h"
#include "term/skeleton.h"

enum {
    BLOCK_STREAM,
    BLOCK_START,
    BLOCK_BEFORE,
    BLOCK_CODES,
    BLOCK_NEXT, /* [] until the block has been read */
    BLOCK_ARITY
};

enum {
    LONGEST_BLOCK = 4096,
    UNKNOWN_COLUMN = -1
};

static void advance(Position *position, int64_t code)
{
    position->characters++;
    position->lines += code == '\n';
    if (code == '\n' || code == '\r')
        position->column = 0;
    else if (code == '\t')
        position->column += TAB_WIDTH - position->column % TAB_WIDTH;
    else
        position->column++;
}

static Position position_at(Value start)
{
    return (Position){.characters = argument(start, 0).integer,
                      .lines = argument(start, 1).integer,
                      .column = argument(start, 2).integer};
}

static Value start_term(Position position)
{
    return MAKE("at", integer_value(position.characters), integer_value(position.lines),
                integer_value(position.column));
}

/* The only skeleton that changes is that of a block. A deep copy of one, as nb_setval/2 makes, is flat. */
static void set_part(Value block, size_t index, Value part)
{
    put(is_assignable(block) ? &block.environment[index] : (Value *)&block.skeleton->nodes[index], part);
}

static Value new_block(Store *store, Value stream, Position start, Value before)
{
    Value none = empty_list();
    Value block = abstract(store, MAKE("block", stream, start_term(start), none, none, none));
    set_part(block, BLOCK_BEFORE, before);
    return block;
}

static Value require_block(Store *store, Value term)
{
    if (!is_named(term, "block", BLOCK_ARITY) || !is_named(argument(term, BLOCK_START), "at", 3))
        named_type_error(store, "lazy_list", term);
    return term;
}

/* The same codes with another tail. */
static Value with_tail(Value codes, Value tail)
{
    if (codes.skeleton->slot_count == 1) {
        Value list = molecule(codes.skeleton, allocate_granules(1));
        put(list.environment, tail);
        return list;
    }
    ListBuilder list = {0};
    for (; is_cons(codes); codes = tail_of(codes))
        list_add(&list, head_of(codes));
    return list_finish_with(&list, tail);
}

/* Waits for one character, and takes only those others that have arrived with it. */
static Value read_codes(Stream *stream, Position *position)
{
    int32_t codes[LONGEST_BLOCK];
    size_t count = 0;
    do {
        int32_t code = stream->binary ? get_byte(stream) : get_code(stream);
        if (code == END_OF_STREAM)
            break;
        advance(position, codes[count++] = code);
    } while (count < LONGEST_BLOCK && stream->next < stream->end);
    if (count == 0 && stream->eof_action == EOF_RESET)
        pass_end(stream);
    return count ? with_tail(molecule(partial_list_skeleton(codes, count), NULL), empty_list())
                 : empty_list();
}

static void read_block(Engine *engine, Value block)
{
    Store *store = &engine->store;
    Value target = argument(block, BLOCK_STREAM);
    Stream *stream = require_stream_for(engine, target, FOR_INPUT);
    if (stream->binary)
        peek_byte(require_binary_input(engine, target));
    else
        peek_code(require_text_input(engine, target));

    /* What has been taken from the stream must not be lost to the memory limit. */
    bool overdraft = allow_overdraft(true);
    Value start = argument(block, BLOCK_START);
    Position position = position_at(start);
    Value codes = read_codes(stream, &position);
    set_part(block, BLOCK_CODES, codes);
    set_part(block, BLOCK_NEXT, new_block(store, target, position, make_binary(functor_pair, start, codes)));
    allow_overdraft(overdraft);
}

/* '$first_block'(+Stream, -Block): the block that starts where an input stream is now. */
static bool first_block(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Stream *stream = require_stream_for(engine, args[0], FOR_INPUT);
    Position start = stream_position(stream);
    Value before = make_binary(functor_pair, start_term(start), empty_list());
    return unify(store, args[1], new_block(store, stream_term(stream), start, before));
}

/* '$block_codes'(+Block, -Codes, ?Tail, -Next): Codes are those of the block, followed by Tail. It reads them
 * the first time, and fails at the end of the stream. */
static bool block_codes(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value block = require_block(store, args[0]);
    if (is_nil(argument(block, BLOCK_NEXT)))
        read_block(engine, block);
    Value codes = argument(block, BLOCK_CODES);
    return is_cons(codes) && unify(store, args[1], with_tail(codes, args[2])) &&
           unify(store, args[3], argument(block, BLOCK_NEXT));
}

static int64_t column_before(Value block, int64_t characters)
{
    Value before = argument(block, BLOCK_BEFORE);
    Position position = position_at(argument(before, 0));
    for (Value rest = argument(before, 1); is_cons(rest) && position.characters < characters;
         rest = tail_of(rest))
        advance(&position, head_of(rest).integer);
    return position.characters == characters ? position.column : UNKNOWN_COLUMN;
}

/* '$place_of_codes'(+Codes, +Block, -Stream, -Start): where a partial list starts, if Block comes after it.
 * The column is -1 if that is further back than one block. */
static bool place_of_codes(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    Value block = require_block(store, args[1]);
    Position position = position_at(argument(block, BLOCK_START));
    for (Value rest = args[0]; is_cons(rest); rest = tail_of(rest)) {
        position.characters--;
        position.lines -= same_value(head_of(rest), integer_value('\n'));
    }
    position.column = column_before(block, position.characters);
    return unify(store, args[2], argument(block, BLOCK_STREAM)) &&
           unify(store, args[3], start_term(position));
}

const Builtin lazy_list_primitives[] = {
    {"$first_block", 2, first_block},
    {"$block_codes", 4, block_codes},
    {"$place_of_codes", 4, place_of_codes},
    {0},
};
