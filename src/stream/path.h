/* The names of files, as the operating system takes them. */
#ifndef STREAM_PATH_H
#define STREAM_PATH_H

#include "term/atom.h"

/* The inverse of atom_from_system. Each part of the path is in UTF-8, unless only its Latin-1 form exists. */
const char *system_path(const Atom *path);

#endif
