/* Terms to the bytes of a saved state, and back. The reader trusts nothing that it reads. */
#include "builtin/saved_state_format.h"
#include "term/assignable.h"
#include "term/error.h"
#include "term/integer.h"

#include <math.h>
#include <string.h>
#include <utf8proc.h>

/* The byte that starts a term. */
enum {
    CODE_VARIABLE = 'V',
    CODE_INTEGER = 'I',
    CODE_BIG_POSITIVE = 'P',
    CODE_BIG_NEGATIVE = 'N',
    CODE_FLOAT = 'F',
    CODE_ATOM = 'A',
    CODE_STRING = 'T',
    CODE_COMPOUND = 'C',
    CODE_SHARED = 'S'
};

/* CRC-32, as in gzip. */
uint32_t state_checksum(const unsigned char *bytes, size_t size)
{
    static uint32_t table[256];
    for (uint32_t byte = table[255] ? 256 : 0; byte < 256; byte++) {
        uint32_t remainder = byte;
        for (int bit = 0; bit < 8; bit++)
            remainder = remainder >> 1 ^ (remainder & 1 ? 0xEDB88320 : 0);
        table[byte] = remainder;
    }
    uint32_t sum = UINT32_MAX;
    for (size_t index = 0; index < size; index++)
        sum = sum >> 8 ^ table[(sum ^ bytes[index]) & 0xFF];
    return ~sum;
}

/* ---- Writing */

static void write_byte(StateWriter *writer, unsigned byte)
{
    *(unsigned char *)text_reserve(&writer->text, 1) = (unsigned char)byte;
    writer->text.size++;
}

static void write_fixed(StateWriter *writer, uint64_t bits, size_t size)
{
    for (size_t index = 0; index < size; index++)
        write_byte(writer, bits >> 8 * index & 0xFF);
}

static void write_count(StateWriter *writer, uint64_t count)
{
    for (; count >= 0x80; count >>= 7)
        write_byte(writer, (count & 0x7F) | 0x80);
    write_byte(writer, count);
}

static void write_text(StateWriter *writer, const Atom *atom)
{
    write_count(writer, atom->size);
    text_add_atom(&writer->text, atom);
}

static void write_name(StateWriter *writer, const Atom *atom)
{
    Value *number = mark_of(&writer->atoms, atom_value(atom), NO_VALUE);
    bool is_new = is_none(*number);
    if (is_new)
        *number = integer_value(writer->atom_count++);
    write_count(writer, number->bits);
    if (is_new)
        write_text(writer, atom);
}

static void write_bignum(StateWriter *writer, Value integer)
{
    IntegerView view;
    mpz_srcptr number = view_integer(integer, &view);
    size_t size = (mpz_sizeinbase(number, 2) + 7) / 8;
    write_byte(writer, mpz_sgn(number) < 0 ? CODE_BIG_NEGATIVE : CODE_BIG_POSITIVE);
    write_count(writer, size);
    mpz_export(text_reserve(&writer->text, size), NULL, -1, 1, 0, 0, number);
    writer->text.size += size;
}

/* The name stands in quotes, so the shell takes all of it as text. */
static void write_shell_word(Text *text, const char *word)
{
    text_add_string(text, "'");
    for (; *word; word++)
        if (*word == '\'')
            text_add_string(text, "'\\''");
        else
            text_add_bytes(text, word, 1);
    text_add_string(text, "'");
}

void begin_state(StateWriter *writer, const char *program, const Atom *folder)
{
    *writer = (StateWriter){0};
    text_printf(&writer->text, "%s%d\nisopl=", STATE_SIGNATURE, STATE_VERSION);
    write_shell_word(&writer->text, program);
    text_add_string(&writer->text,
                    "\n[ -x \"$isopl\" ] || isopl=isopl\nexec \"$isopl\" -r \"$0\" -- \"$@\"\n");
    write_byte(writer, 0);
    write_text(writer, folder);
}

/* The compounds of one record. */
typedef struct {
    Walk walk;
    Marks numbers;
    int64_t count;
} Compounds;

/* The arguments go on the work stack. */
static void write_compound(Store *store, StateWriter *writer, Compounds *compounds, Value term)
{
    Value *number = result_for(&compounds->walk, &compounds->numbers, term);
    if (number && !is_none(*number)) {
        write_byte(writer, CODE_SHARED);
        write_count(writer, number->bits);
        return;
    }
    if (number)
        *number = integer_value(compounds->count);
    compounds->count++;
    write_byte(writer, CODE_COMPOUND);
    write_name(writer, name_of(term));
    write_count(writer, arity_of(term));
    for (size_t index = arity_of(term); index-- > 0;)
        push_work(store, argument(term, index));
}

void write_state_term(Store *store, StateWriter *writer, Value term)
{
    Compounds compounds = {0};
    Marks variables = {0};
    int64_t variable_count = 0;
    Value *base = store->work_top;
    for (push_work(store, term); store->work_top != base;) {
        check_interrupt(store);
        term = pop_work(store);
        if (is_variable(term)) {
            Value *number = mark_of(&variables, term, NO_VALUE);
            if (is_none(*number))
                *number = integer_value(variable_count++);
            write_byte(writer, CODE_VARIABLE);
            write_count(writer, number->bits);
        } else if (is_small_integer(term)) {
            write_byte(writer, CODE_INTEGER);
            write_count(writer, term.integer < 0 ? ~(term.bits << 1) : term.bits << 1);
        } else if (is_integer(term)) {
            write_bignum(writer, term);
        } else if (is_float(term)) {
            write_byte(writer, CODE_FLOAT);
            write_fixed(writer, term.bits, sizeof term.bits);
        } else if (is_atomic(term)) {
            write_byte(writer, is_atom(term) ? CODE_ATOM : CODE_STRING);
            write_name(writer, term.atom);
        } else {
            write_compound(store, writer, &compounds, term);
        }
    }
}

void end_state(StateWriter *writer)
{
    write_fixed(writer, state_checksum((unsigned char *)writer->text.bytes, writer->text.size),
                CHECKSUM_SIZE);
}

/* ---- Reading */

static size_t bytes_left(const StateReader *reader)
{
    return (size_t)(reader->end - reader->next);
}

static uint64_t fixed_at(const unsigned char *bytes, size_t size)
{
    uint64_t bits = 0;
    while (size-- > 0)
        bits = bits << 8 | bytes[size];
    return bits;
}

static bool read_count(StateReader *reader, uint64_t *count)
{
    *count = 0;
    for (unsigned shift = 0; shift < 64 && bytes_left(reader); shift += 7) {
        unsigned byte = *reader->next++;
        *count |= (uint64_t)(byte & 0x7F) << shift;
        if (byte < 0x80)
            return true;
    }
    return false;
}

/* A count, and that many bytes. */
static bool read_block(StateReader *reader, const unsigned char **bytes, uint64_t *size)
{
    if (!read_count(reader, size) || *size > bytes_left(reader))
        return false;
    *bytes = reader->next;
    reader->next += *size;
    return true;
}

static Atom *read_text(StateReader *reader)
{
    const unsigned char *bytes;
    uint64_t size;
    if (!read_block(reader, &bytes, &size))
        return NULL;
    for (size_t index = 0; index < size;) {
        utf8proc_int32_t code;
        utf8proc_ssize_t width = utf8proc_iterate(bytes + index, (utf8proc_ssize_t)(size - index), &code);
        if (width <= 0)
            return NULL;
        index += (size_t)width;
    }
    return intern((const char *)bytes, size);
}

/* A path within the folder in which the state was saved moves with the state. */
static Atom *relocate(const StateReader *reader, Atom *atom)
{
    const Atom *old = reader->old_folder;
    if (old == reader->new_folder || old->size <= 1 || atom->size < old->size ||
        memcmp(atom->text, old->text, old->size) != 0 ||
        (atom->size > old->size && atom->text[old->size] != '/'))
        return atom;
    Text text = {0};
    if (reader->new_folder->size > 1 || atom->size == old->size)
        text_add_atom(&text, reader->new_folder);
    text_add_bytes(&text, atom->text + old->size, atom->size - old->size);
    return text_atom(&text);
}

static Atom *read_name(StateReader *reader)
{
    uint64_t number;
    if (!read_count(reader, &number) || number > reader->atom_count)
        return NULL;
    if (number < reader->atom_count)
        return reader->atoms[number];
    Atom *atom = read_text(reader);
    if (!atom)
        return NULL;
    atom = relocate(reader, atom);
    notice_name(atom);
    reader->atoms =
        (Atom **)make_room((void *)reader->atoms, reader->atom_count, &reader->atom_capacity, sizeof(Atom *));
    reader->atoms[reader->atom_count++] = atom;
    return atom;
}

static Value read_bignum(StateReader *reader, bool negative)
{
    mpz_ptr number = accumulator();
    uint64_t size;
    const unsigned char *bytes;
    if (!read_block(reader, &bytes, &size))
        return NO_VALUE;
    require_memory(size);
    mpz_import(number, size, -1, 1, 0, 0, bytes);
    if (negative)
        mpz_neg(number, number);
    return accumulated_integer();
}

static Value read_float(StateReader *reader)
{
    if (bytes_left(reader) < sizeof(double))
        return NO_VALUE;
    Value bits = {.bits = fixed_at(reader->next, sizeof(double))};
    reader->next += sizeof(double);
    if (reader->version == 1)
        return isfinite(bits.real) ? float_value(bits.real) : NO_VALUE;
    return ieee_float_value(bits.real);
}

typedef struct {
    Value *values;
    size_t count;
    size_t capacity;
} Numbered;

/* What a later part of the same record can refer to. */
typedef struct {
    Numbered variables;
    Numbered compounds;
} Record;

static Value give_number(Numbered *numbered, Value term)
{
    numbered->values = make_room(numbered->values, numbered->count, &numbered->capacity, sizeof(Value));
    return numbered->values[numbered->count++] = term;
}

static Value read_variable(Store *store, StateReader *reader, Numbered *variables)
{
    uint64_t number;
    if (!read_count(reader, &number) || number > variables->count)
        return NO_VALUE;
    return number < variables->count ? variables->values[number]
                                     : give_number(variables, new_variable(store));
}

/* The places of the arguments go on the work stack. Each takes at least a byte, as do the `awaited` others,
 * so a state cannot ask for more memory than its size warrants. */
static Value read_compound(Store *store, StateReader *reader, Numbered *compounds, size_t awaited)
{
    Atom *name = read_name(reader);
    uint64_t arity;
    if (!name || !read_count(reader, &arity) || arity == 0 || arity > bytes_left(reader) ||
        awaited > bytes_left(reader) - arity)
        return NO_VALUE;
    Value term = new_compound(functor_named(name, arity));
    term.environment[0] = NO_VALUE;
    while (arity-- > 0)
        push_work(store, opaque_value(&term.environment[arity]));
    return give_number(compounds, term);
}

static Value read_node(Store *store, StateReader *reader, Record *record, size_t awaited)
{
    if (is_state_at_end(reader))
        return NO_VALUE;
    unsigned code = *reader->next++;
    uint64_t bits;
    switch (code) {
    case CODE_VARIABLE:
        return read_variable(store, reader, &record->variables);
    case CODE_INTEGER:
        return read_count(reader, &bits) ? integer_value((int64_t)(bits & 1 ? ~(bits >> 1) : bits >> 1))
                                         : NO_VALUE;
    case CODE_BIG_POSITIVE:
    case CODE_BIG_NEGATIVE:
        return read_bignum(reader, code == CODE_BIG_NEGATIVE);
    case CODE_FLOAT:
        return read_float(reader);
    case CODE_ATOM: {
        const Atom *atom = read_name(reader);
        return atom ? atom_value(atom) : NO_VALUE;
    }
    case CODE_STRING: {
        const Atom *text = reader->version > 1 ? read_name(reader) : NULL;
        return text ? string_value(text) : NO_VALUE;
    }
    case CODE_COMPOUND:
        return read_compound(store, reader, &record->compounds, awaited);
    case CODE_SHARED:
        return read_count(reader, &bits) && bits < record->compounds.count ? record->compounds.values[bits]
                                                                           : NO_VALUE;
    default:
        return NO_VALUE;
    }
}

Value read_state_term(Store *store, StateReader *reader)
{
    Record record = {0};
    Value *base = store->work_top;
    Value term;
    for (Value *place = &term;; place = pop_work(store).opaque) {
        *place = read_node(store, reader, &record, (size_t)(store->work_top - base));
        if (is_none(*place)) {
            store->work_top = base;
            return NO_VALUE;
        }
        if (store->work_top == base)
            return term;
    }
}

StateCondition open_state(StateReader *reader, const unsigned char *bytes, size_t size, const Atom *folder)
{
    size_t signature_size = strlen(STATE_SIGNATURE);
    if (size < signature_size || memcmp(bytes, STATE_SIGNATURE, signature_size) != 0)
        return STATE_IS_FOREIGN;
    *reader = (StateReader){bytes + signature_size, bytes + size, .new_folder = folder};
    while (bytes_left(reader) && *reader->next >= '0' && *reader->next <= '9' && reader->version < INT32_MAX)
        reader->version = reader->version * 10 + (*reader->next++ - '0');
    if (bytes_left(reader) <= CHECKSUM_SIZE || *reader->next != '\n' || reader->version == 0)
        return STATE_IS_DAMAGED;
    if (reader->version > STATE_VERSION)
        return STATE_IS_NEWER;
    reader->end -= CHECKSUM_SIZE;
    const unsigned char *script_end = memchr(reader->next, 0, bytes_left(reader));
    if (!script_end || fixed_at(reader->end, CHECKSUM_SIZE) != state_checksum(bytes, size - CHECKSUM_SIZE))
        return STATE_IS_DAMAGED;
    reader->next = script_end + 1;
    reader->old_folder = read_text(reader);
    return reader->old_folder ? STATE_IS_SOUND : STATE_IS_DAMAGED;
}
