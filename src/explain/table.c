/* Steps as tables that fit the terminal. */
#include "explain/views.h"
#include "platform/tty.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utf8proc.h>

enum {
    USUAL_WIDTH = 80,
    NARROW = 64,
    LEAST_WIDTH = 32,
    LEAST_COLUMN = 6,
    GAP = 2,
    USUAL_GOALS = 6
};

enum {
    COLUMN_INDEX,
    COLUMN_GOALS,
    COLUMN_SUBSTITUTION,
    COLUMN_BI,
    COLUMNS
};

/* A cell may have several lines. */
typedef struct {
    const char *cells[COLUMNS];
} Line;

static size_t terminal_width(void)
{
    const char *columns = getenv("COLUMNS");
    long width = (long)terminal_columns(STDERR_FILENO);
    if (width == 0 && columns)
        width = strtol(columns, NULL, 10);
    return width <= 0 ? USUAL_WIDTH : width < LEAST_WIDTH ? LEAST_WIDTH : (size_t)width;
}

/* ---- Breaking text into lines */

/* As much of one line as fits `room`. If that is not all, it ends after a space or else a comma, if it can.
 */
typedef struct {
    size_t size;
    size_t width;
    const char *rest;
} Piece;

static Piece first_piece(const char *text, size_t room)
{
    Piece piece = {0, 0, text};
    Piece at_space = {0};
    Piece at_comma = {0};
    while (*piece.rest && *piece.rest != '\n') {
        const char *next = piece.rest;
        int32_t code = next_code(&next);
        size_t width = piece.width + (size_t)utf8proc_charwidth(code);
        if (code == ' ' && piece.size > 0)
            at_space = (Piece){piece.size, piece.width, next};
        if (width > room && piece.size > 0)
            return 2 * at_space.width >= room ? at_space : 2 * at_comma.width >= room ? at_comma : piece;
        piece = (Piece){(size_t)(next - text), width, next};
        if (code == ',')
            at_comma = piece;
    }
    piece.rest += *piece.rest == '\n';
    return piece;
}

static size_t widest_line(const char *text)
{
    size_t widest = 0;
    while (*text) {
        Piece piece = first_piece(text, SIZE_MAX);
        widest = piece.width > widest ? piece.width : widest;
        text = piece.rest;
    }
    return widest;
}

static void add_spaces(Text *text, size_t count)
{
    text_printf(text, "%*s", (int)count, "");
}

static void add_paragraph(Text *text, const char *words, size_t first_indent, size_t width)
{
    for (size_t indent = first_indent; *words; indent = GAP) {
        Piece piece = first_piece(words, width - indent);
        add_spaces(text, indent);
        text_add_bytes(text, words, piece.size);
        text_add_code(text, '\n');
        words = piece.rest;
    }
}

/* The rest of a line that was broken is indented, so that it cannot be taken for the next subgoal. */
static void add_line(Text *text, Line line, const size_t *widths)
{
    size_t indents[COLUMNS] = {0};
    for (bool more = true; more;) {
        size_t owed = GAP;
        more = false;
        for (size_t column = 0; column < COLUMNS; column++) {
            size_t room = widths[column] - indents[column];
            Piece piece = first_piece(line.cells[column], room);
            size_t spare = room > piece.width ? room - piece.width : 0;
            size_t before = column == COLUMN_INDEX ? spare : 0;
            owed += indents[column] + before;
            if (piece.size > 0) {
                add_spaces(text, owed);
                text_add_bytes(text, line.cells[column], piece.size);
                owed = 0;
            }
            owed += spare - before + GAP;
            line.cells[column] = piece.rest;
            indents[column] = *piece.rest && piece.rest[-1] != '\n' ? GAP : 0;
            more |= *piece.rest != '\0';
        }
        text_add_code(text, '\n');
    }
}

/* ---- Cells */

static const char *goals_cell(const Contents *contents, bool whole)
{
    Text text = {0};
    size_t count = whole || contents->goal_count <= USUAL_GOALS + 1 ? contents->goal_count : USUAL_GOALS;
    for (size_t index = 0; index < count; index++)
        text_printf(&text, "(%s, %zu)\n", contents->goals[index].activator.brief->text,
                    contents->goals[index].cutparent);
    size_t omitted = contents->goal_count + contents->omitted_goals - count;
    if (omitted)
        text_printf(&text, "… %zu more\n", omitted);
    if (count == 0)
        text_add_string(&text, "empty\n");
    if (contents->inside)
        text_printf(&text, "[inside state %zu]\n", contents->inside);
    return text_string(&text);
}

/* Σ stands for the substitution of the state below. */
static const char *substitution_cell(const Contents *contents)
{
    Text text = {0};
    for (size_t index = 0; index < contents->added.count; index++)
        text_printf(&text, "%s%s → %s", index ? ",\n " : "{", contents->added.items[index].variable->text,
                    contents->added.items[index].value.brief->text);
    if (contents->added.omitted)
        text_printf(&text, ",\n … %zu more", contents->added.omitted);
    if (text.size == 0)
        return contents->inherits ? "Σ" : "{}";
    text_add_string(&text, contents->inherits ? "} ∘ Σ" : "}");
    return text_string(&text);
}

static Line line_of(const Row *row, bool whole)
{
    Text index = {0};
    Text bi = {0};
    text_printf(&index, "%zu", row->index);
    text_add_bi(&bi, row, false);
    return (Line){{text_string(&index), goals_cell(row->contents, whole), substitution_cell(row->contents),
                   text_string(&bi)}};
}

/* ---- The table */

static size_t larger(size_t left, size_t right)
{
    return left > right ? left : right;
}

/* The two wide columns keep their places from step to step while the text allows it. */
static void share_width(size_t *widths, size_t width)
{
    widths[COLUMN_INDEX] = larger(widths[COLUMN_INDEX], 2);
    widths[COLUMN_BI] = width < NARROW ? LEAST_COLUMN + 1 : larger(widths[COLUMN_BI], strlen("up([1,2,3])"));
    size_t fixed = COLUMNS * GAP + widths[COLUMN_INDEX] + widths[COLUMN_BI];
    size_t room = width > fixed + 2 * LEAST_COLUMN ? width - fixed : 2 * LEAST_COLUMN;
    size_t needed = widths[COLUMN_GOALS] + widths[COLUMN_SUBSTITUTION];
    size_t usual = USUAL_WIDTH > fixed ? USUAL_WIDTH - fixed : 0;
    if (room > larger(needed, usual))
        room = larger(needed, usual);
    size_t goals = room * 3 / 5;
    if (needed <= room && widths[COLUMN_GOALS] > goals)
        goals = widths[COLUMN_GOALS];
    else if (needed <= room && widths[COLUMN_SUBSTITUTION] > room - goals)
        goals = room - widths[COLUMN_SUBSTITUTION];
    widths[COLUMN_GOALS] = goals;
    widths[COLUMN_SUBSTITUTION] = room - goals;
}

/* The highest row below the top that has not changed. */
static const Row *first_folded(const Row *stack, const Row *before)
{
    const Row *row = stack->below;
    while (row != before && row && before) {
        if (row->index >= before->index)
            row = row->below;
        else
            before = before->below;
    }
    return row == before ? row : NULL;
}

static void add_stack(Text *text, const Row *stack, const Row *folded, bool whole, size_t width)
{
    size_t count = 1 + stack->index - (folded ? folded->index : 0);
    Line *lines = allocate_array(count, sizeof(Line));
    lines[0] = width < NARROW ? (Line){{"S", "Subgoals", "Subst.", "BI"}}
                              : (Line){{"S", "Decorated subgoal stack", "Substitution", "BI"}};
    for (const Row *row = stack; row && row != folded; row = row->below)
        lines[1 + stack->index - row->index] = line_of(row, whole);
    size_t widths[COLUMNS] = {0};
    for (size_t number = 0; number < count; number++)
        for (size_t column = 0; column < COLUMNS; column++)
            widths[column] = larger(widths[column], widest_line(lines[number].cells[column]));
    share_width(widths, width);
    for (size_t number = 0; number < count; number++)
        add_line(text, lines[number], widths);
    if (!folded)
        return;
    Text note = {0};
    text_printf(&note, folded->index > 1 ? "… states 1 to %zu as before" : "… state %zu as before",
                folded->index);
    add_paragraph(text, text_string(&note), GAP + widths[COLUMN_INDEX] - 1, width);
}

/* Output is shown in the form of a JSON string, which leaves no control character in it. */
static void add_effects(Text *text, const Effects *effects, size_t width)
{
    Text lines = {0};
    if (effects->output) {
        text_add_string(&lines, "Output: ");
        text_add_json_string(&lines, effects->output->text, effects->output->size, false);
        text_add_code(&lines, '\n');
    }
    for (size_t index = 0; index < effects->change_count; index++)
        text_printf(&lines, "%s: %s\n", effects->changes[index].added ? "Added" : "Removed",
                    effects->changes[index].clause->text->text);
    if (effects->omitted_changes)
        text_printf(&lines, "… %zu more changes to the database\n", effects->omitted_changes);
    add_paragraph(text, text_string(&lines), GAP, width);
}

/* With `whole` the domains of the top state follow those that the step has narrowed. */
static void add_domains(Text *text, const Record *record, bool whole, size_t width)
{
    Text lines = {0};
    for (size_t index = 0; index < record->narrowed.count; index++) {
        const Narrowing *narrowing = &record->narrowed.items[index];
        text_add_string(&lines, narrowing->is_bound ? "Bound: " : "Narrowed: ");
        text_add_narrowing(&lines, narrowing);
        text_add_code(&lines, '\n');
    }
    if (record->narrowed.omitted)
        text_printf(&lines, "… %zu more variables\n", record->narrowed.omitted);
    if (whole && record->stack && record->stack->contents->domains.count) {
        text_add_string(&lines, "Domains: ");
        text_add_bindings(&lines, record->stack->contents->domains, "in");
    }
    add_paragraph(text, text_string(&lines), GAP, width);
}

void print_table(const Record *record, const Row *before, bool whole)
{
    size_t width = terminal_width();
    Text heading = {0};
    if (*record->subclause)
        text_printf(&heading, "Step %zu (%s): ", record->number, record->subclause);
    text_add_atom(&heading, record->sentence);
    Text text = {0};
    add_paragraph(&text, text_string(&heading), 0, width);
    add_effects(&text, &record->effects, width);
    add_domains(&text, record, whole, width);
    if (record->stack && !is_event(record, "limit"))
        add_stack(&text, record->stack, whole ? NULL : first_folded(record->stack, before), whole, width);
    text_add_code(&text, '\n');
    print_lines(&text);
}

static bool output_shares_sink(void)
{
    struct stat output;
    struct stat error;
    return fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &error) == 0 &&
           output.st_dev == error.st_dev && output.st_ino == error.st_ino;
}

void print_lines(const Text *text)
{
    Stream *stream = streams.standard[STDERR_FILENO];
    Stream *output = streams.standard[STDOUT_FILENO];
    bool follows_output = stream_position(output).column > 0 && output_shares_sink();
    if (follows_output || stream_position(stream).column > 0)
        put_code(stream, '\n');
    if (follows_output)
        set_column(output, 0);
    put_text(stream, text->bytes, text->size);
    try_flush(stream);
}
