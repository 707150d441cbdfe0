/* The terminal's capabilities, by their termcap names. boot/library/text/tty.pl builds on these. */
#include "engine/builtin.h"
#include "term/text.h"

#include <stdlib.h>
#include <termcap.h>

/* tputs gives its output function no context. */
static Text expansion;

static bool has_description(void)
{
    static bool found;
    const char *kind = getenv("TERM");
    found = found || (kind && tgetent(NULL, kind) == 1);
    return found;
}

/* '$tty_capability'(+Name, +Type, -Value): the capability of Type `bool`, `number` or `string`; it fails if
 * there is none. */
static bool capability(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *name = require_atom(store, args[0]);
    if (name->size != 2 || !has_description())
        return false;
    if (is_named(args[1], "bool", 0))
        return unify(store, args[2], named(tgetflag(name->text) > 0 ? "on" : "off"));
    if (is_named(args[1], "number", 0)) {
        int number = tgetnum(name->text);
        return number >= 0 && unify(store, args[2], integer_value(number));
    }
    const char *string = tgetstr(name->text, NULL);
    return string && unify(store, args[2], atom_value(atom_from_system(string)));
}

/* '$tty_motion'(+Column, +Row, -Control): the text that moves the cursor there; it fails if there is none. */
static bool motion(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    int column = (int)require_count(store, args[0]);
    int row = (int)require_count(store, args[1]);
    const char *pattern = has_description() ? tgetstr("cm", NULL) : NULL;
    const char *control = pattern ? tgoto(pattern, column, row) : NULL;
    return control && unify(store, args[2], atom_value(atom_from_system(control)));
}

static int add_byte(int byte)
{
    text_add_bytes(&expansion, &(char){(char)byte}, byte != 0);
    return byte;
}

/* '$tty_padded'(+Control, +Lines, -Text): the delays that Control asks for are taken out. */
static bool padded(Engine *engine, const Value *args)
{
    Store *store = &engine->store;
    const Atom *control = require_atom(store, args[0]);
    int lines = (int)require_count(store, args[1]);
    if (!has_description())
        return unify(store, args[2], args[0]);
    expansion = (Text){0};
    tputs(control->text, lines, add_byte);
    return unify(store, args[2], atom_value(atom_from_system(text_string(&expansion))));
}

const Builtin termcap_primitives[] = {
    {"$tty_capability", 3, capability},
    {"$tty_motion", 3, motion},
    {"$tty_padded", 3, padded},
    {0},
};
