/* Output is copied as it is delivered. Changes to the database are found by comparing snapshots, so that the
 * database pays nothing for being watched. */
#include "explain/effects.h"
#include "database/snapshot.h"
#include "stream/stream.h"

enum {
    LONGEST_OUTPUT = 2000 /* of one step, in characters */
};

typedef struct {
    Snapshot clauses;
    size_t live;
} Look;

static Lookout *listener;

static void witness(const void *bytes, size_t size)
{
    bool overdraft = allow_overdraft(true);
    const unsigned char *next = bytes;
    while (size > 0 && listener && listener->output.size <= LONGEST_OUTPUT * LONGEST_CHARACTER) {
        int32_t code = 0;
        size_t used = decode(ENCODING_UTF_8, next, size, true, &code);
        text_add_code(&listener->output, code);
        next += used;
        size -= used;
    }
    allow_overdraft(overdraft);
}

static void deliver_output(void)
{
    try_flush(streams.standard[1]);
    try_flush(streams.standard[2]);
}

static void note_change(Effects *effects, Scribe *scribe, const Clause *clause, bool added, size_t now)
{
    if (effects->change_count == MOST_CHANGES) {
        effects->omitted_changes++;
        return;
    }
    if (!effects->changes)
        effects->changes = allocate_array(MOST_CHANGES, sizeof(Change));
    ClauseText *text = clause_text(scribe, clause);
    text->removed = added ? 0 : now;
    effects->changes[effects->change_count++] = (Change){added, text};
}

static const Clause *next_clause(Snapshot *snapshot)
{
    return seek_key(snapshot, 0) ? take_clause(snapshot) : NULL;
}

/* The clauses that both snapshots have are in the same order. */
static void compare(Effects *effects, Scribe *scribe, Snapshot before, Snapshot after, size_t now)
{
    const Clause *old = next_clause(&before);
    const Clause *new = next_clause(&after);
    while (old || new) {
        if (old == new) {
            old = next_clause(&before);
            new = next_clause(&after);
        } else if (old && (old->died != ALIVE || !new)) {
            note_change(effects, scribe, old, false, now);
            old = next_clause(&before);
        } else {
            note_change(effects, scribe, new, true, now);
            new = next_clause(&after);
        }
    }
}

/* Without `effects` it only takes note of how things stand. */
static void look_at(Lookout *lookout, const Procedure *procedure, Effects *effects, Scribe *scribe,
                    size_t now)
{
    Value *mark = mark_of(&lookout->procedures, opaque_value(procedure), NO_VALUE);
    if (is_none(*mark))
        *mark = opaque_value(allocate(sizeof(Look)));
    Look *last = mark->opaque;
    Look look = {whole_snapshot(procedure), procedure->clauses.live};
    if (effects && (last->live != look.live || last->clauses.generation != look.clauses.generation))
        compare(effects, scribe, last->clauses, look.clauses, now);
    *last = look;
}

static void look_at_database(Lookout *lookout, Effects *effects, Scribe *scribe, size_t now)
{
    for (const Module *module = system_module; module; module = module->next)
        for (const Procedure *record = module->system ? NULL : module->first; record; record = record->next)
            if (record->clauses.live || record->generation)
                look_at(lookout, record, effects, scribe, now);
}

void open_lookout(Lookout *lookout)
{
    deliver_output();
    streams.observer = witness;
    lookout->outer = listener;
    listener = lookout;
    look_at_database(lookout, NULL, NULL, 0);
}

void close_lookout(Lookout *lookout)
{
    deliver_output();
    listener = lookout->outer;
}

Effects take_effects(Lookout *lookout, Scribe *scribe, size_t now)
{
    Effects effects = {0};
    deliver_output();
    if (lookout->output.size > 0)
        effects.output = shortened(lookout->output.bytes, lookout->output.size, LONGEST_OUTPUT);
    lookout->output.size = 0;
    look_at_database(lookout, &effects, scribe, now);
    return effects;
}

void ignore_output(Lookout *lookout)
{
    deliver_output();
    lookout->output.size = 0;
}
