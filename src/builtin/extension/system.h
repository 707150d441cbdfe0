/* What the built-ins that speak to the operating system share. */
#ifndef BUILTIN_EXTENSION_SYSTEM_H
#define BUILTIN_EXTENSION_SYSTEM_H

#include "engine/builtin.h"

/* The atom for any text that is to be a C string. A NUL would cut it short, so it is
 * representation_error(nul_character). */
const Atom *require_system_text(Store *store, Value term);

/* Unifies with the atom for a text that the system has given. It fails if that is NULL. */
bool unify_with_string(Store *store, Value term, const char *string);

void change_directory(Store *store, Value name);
Atom *starting_directory(Store *store);

/* These end the command that shell/0,1,2 is waiting for, if any, and whatever it has started: by force, or by
 * the fatal signal that isopl got. Safe in a signal handler. */
void kill_command(void);
void signal_command(int number);

/* Acts on a system property that concerns memory, and ignores any other. */
void apply_memory_property(Engine *engine, const char *name, const char *value);
void apply_memory_environment(Engine *engine);

/* For the flags of those names. */
void set_gc(Engine *engine, Value value);
void set_gc_margin(Engine *engine, Value value);
void set_gc_trace(Engine *engine, Value value);

#endif
