/* Finding out what a step has narrowed, with no help from the solver, which so pays nothing.
 *
 * A variable is entered when it is first seen with a domain in a goal of the program. The solver's auxiliary
 * variables stand in no such goal, and stay out. After each step that can propagate, every entry is compared
 * with its variable:
 *
 *     the entries       after X + Y #= 5      narrowed
 *     X   1..9          1..4                  X in 1..9 → 1..4
 *     Y   1..9          1..4                  Y in 1..9 → 1..4
 *     Z   0..1          0..1
 *
 * The old contents of an entry are kept as a revision, much as on the trail. Backtracking is followed by
 * undoing those, so a state costs only what it has changed. */
#include "explain/ledger.h"
#include "explain/constrained.h"
#include "term/inspect.h"
#include "term/list.h"

enum {
    MOST_INTERVALS = 8,
    LONGEST_BOUND = 40
};

typedef struct LedgerEntry {
    Value variable;
    int64_t birth;
    Domain domain; /* NO_VALUE if the variable is bound, or no longer constrained */
    bool is_bound;
    TermText text; /* of the domain, once it has been needed */
} LedgerEntry;

typedef struct Revision {
    size_t number;
    LedgerEntry old;
} Revision;

/* ---- Domains as text */

static void add_bound(Scribe *scribe, Text *text, const char *sign, Bound bound, bool whole)
{
    TermText written = value_text(scribe, bound);
    const Atom *atom = whole ? written.whole : shortened_atom(written.brief, LONGEST_BOUND);
    text_printf(text, "%s%s%s", sign, *sign && atom->text[0] == '-' ? " " : "", atom->text);
}

/* Unless `whole`, a long union loses its middle, so that both ends can be seen. */
static Atom *written_domain(Scribe *scribe, Domain domain, bool whole)
{
    Intervals each;
    view_intervals(&each, domain);
    Text text = {0};
    for (size_t index = 0; index < each.count; index++) {
        if (!whole && each.count > MOST_INTERVALS && index == MOST_INTERVALS - 2) {
            text_add_string(&text, "\\/…");
            index = each.count - 1;
        }
        add_bound(scribe, &text, index ? "\\/" : "", each.items[index].low, whole);
        if (!are_equal(each.items[index].low, each.items[index].high))
            add_bound(scribe, &text, "..", each.items[index].high, whole);
    }
    return text_atom(&text);
}

static TermText domain_text(Scribe *scribe, Domain domain)
{
    return (TermText){written_domain(scribe, domain, false),
                      scribe->for_tools ? written_domain(scribe, domain, true) : NULL};
}

static Binding entry_text(Scribe *scribe, LedgerEntry *entry)
{
    if (!entry->text.brief)
        entry->text = domain_text(scribe, entry->domain);
    return (Binding){name_to_show(scribe, entry->birth), entry->text};
}

/* ---- Entries */

static void go_back_to(Ledger *ledger, Balance balance)
{
    while (ledger->revision_count > balance.revision_count) {
        const Revision *revision = &ledger->revisions[--ledger->revision_count];
        ledger->entries[revision->number] = revision->old;
    }
    ledger->count = balance.count;
}

static bool is_unbound_still(const LedgerEntry *entry)
{
    return same_value(resolve(entry->variable), entry->variable);
}

static void revise(Ledger *ledger, size_t number, Domain domain)
{
    LedgerEntry *entry = &ledger->entries[number];
    ledger->revisions =
        make_room(ledger->revisions, ledger->revision_count, &ledger->revision_capacity, sizeof(Revision));
    ledger->revisions[ledger->revision_count++] = (Revision){number, *entry};
    *entry = (LedgerEntry){entry->variable, entry->birth, domain, !is_unbound_still(entry)};
}

/* Does nothing if the variable has an entry. */
static void enter_variable(Ledger *ledger, Value variable, Domain domain)
{
    int64_t birth = birth_of(variable.cell);
    Value *number = mark_of(&ledger->numbers, integer_value(birth), NO_VALUE);
    if (!is_none(*number) && number->bits < ledger->count && ledger->entries[number->bits].birth == birth)
        return;
    *number = integer_value((int64_t)ledger->count);
    ledger->entries = make_room(ledger->entries, ledger->count, &ledger->capacity, sizeof(LedgerEntry));
    ledger->entries[ledger->count++] = (LedgerEntry){variable, birth, domain};
}

/* A variable that has been bound to an auxiliary one lives on in that. */
static void follow_aliases(Ledger *ledger)
{
    for (size_t number = 0; number < ledger->count; number++) {
        const LedgerEntry *entry = &ledger->entries[number];
        Value now = resolve(entry->variable);
        if (!is_none(entry->domain) && !is_unbound_still(entry) && !is_none(own_domain(now)))
            enter_variable(ledger, now, own_domain(now));
    }
}

/* ---- Comparing */

typedef struct {
    Narrowings found;
    size_t capacity;
} Findings;

static void note_narrowing(Findings *findings, Scribe *scribe, LedgerEntry *entry, Value now)
{
    Narrowings *found = &findings->found;
    if (found->count == MOST_BINDINGS && !scribe->for_tools) {
        found->omitted++;
        return;
    }
    Binding before = entry_text(scribe, entry);
    TermText after = is_variable(now) ? domain_text(scribe, own_domain(now)) : value_text(scribe, now);
    found->items = make_room(found->items, found->count, &findings->capacity, sizeof(Narrowing));
    found->items[found->count++] = (Narrowing){before.variable, before.value, after, !is_variable(now)};
}

/* A domain may also have grown, if a built-in such as minimize/2 has undone what its goal did. */
static bool has_narrowed(Domain before, Value now)
{
    Domain after = own_domain(now);
    if (is_none(before) || is_none(after))
        return !is_none(before) && is_integer(now);
    return is_subset(after, before) && !is_subset(before, after);
}

static void compare_entries(Ledger *ledger, Scribe *scribe, Findings *findings)
{
    for (size_t number = 0; number < ledger->count; number++) {
        LedgerEntry *entry = &ledger->entries[number];
        Value now = resolve(entry->variable);
        Domain domain = is_unbound_still(entry) ? own_domain(now) : NO_VALUE;
        if (same_value(domain, entry->domain) && entry->is_bound != is_unbound_still(entry))
            continue;
        if (is_none(entry->domain) && !entry->is_bound && !is_none(domain))
            revise(ledger, number, all_integers);
        if (has_narrowed(entry->domain, now))
            note_narrowing(findings, scribe, entry, now);
        revise(ledger, number, domain);
    }
}

static Bindings open_domains(Ledger *ledger, Scribe *scribe)
{
    Bindings domains = {0};
    size_t capacity = 0;
    for (LedgerEntry *entry = ledger->entries; entry < ledger->entries + ledger->count; entry++) {
        if (is_none(entry->domain))
            continue;
        if (domains.count == MOST_BINDINGS && !scribe->for_tools) {
            domains.omitted++;
            continue;
        }
        domains.items = make_room(domains.items, domains.count, &capacity, sizeof(Binding));
        domains.items[domains.count++] = entry_text(scribe, entry);
    }
    return domains;
}

Narrowings update_ledger(Ledger *ledger, Scribe *scribe, Balance *balance, Value goal)
{
    go_back_to(ledger, *balance);
    follow_aliases(ledger);
    for (Value rest = variables_of(scribe->store, goal); is_cons(rest); rest = tail_of(rest))
        if (!is_none(own_domain(head_of(rest))))
            enter_variable(ledger, head_of(rest), all_integers);
    Findings findings = {0};
    compare_entries(ledger, scribe, &findings);
    if (ledger->count != balance->count || ledger->revision_count != balance->revision_count)
        *balance = (Balance){ledger->count, ledger->revision_count, open_domains(ledger, scribe)};
    return findings.found;
}

/* ---- Looking up */

Value open_variables(Ledger *ledger, Balance balance)
{
    go_back_to(ledger, balance);
    ListBuilder variables = {0};
    for (size_t number = 0; number < ledger->count; number++)
        if (!is_none(ledger->entries[number].domain))
            list_add(&variables, ledger->entries[number].variable);
    return list_finish(&variables);
}

Narrowing find_outsider(Ledger *ledger, Scribe *scribe, Balance balance)
{
    go_back_to(ledger, balance);
    for (size_t number = 0; number < ledger->count; number++) {
        LedgerEntry *entry = &ledger->entries[number];
        Value now = resolve(entry->variable);
        if (!is_none(entry->domain) && is_integer(now) && !contains(entry->domain, now)) {
            Binding before = entry_text(scribe, entry);
            return (Narrowing){before.variable, before.value, value_text(scribe, now), true};
        }
    }
    return (Narrowing){0};
}

Bindings domains_in(Scribe *scribe, Value term, size_t most)
{
    Bindings domains = {allocate_array(most, sizeof(Binding))};
    for (Value rest = variables_of(scribe->store, term); is_cons(rest); rest = tail_of(rest)) {
        Domain domain = own_domain(head_of(rest));
        if (is_none(domain) || is_subset(all_integers, domain))
            continue;
        if (domains.count == most)
            domains.omitted++;
        else
            domains.items[domains.count++] =
                (Binding){name_to_show(scribe, birth_of(head_of(rest).cell)), domain_text(scribe, domain)};
    }
    return domains;
}
