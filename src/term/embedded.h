/* The files that the build puts into the binary. */
#ifndef TERM_EMBEDDED_H
#define TERM_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *name;
    size_t arity;
} Export;

typedef struct {
    const char *path; /* from the root of the project, as "boot/library/data/lists.pl" */
    const char *text; /* ended by NUL */
    size_t size;

    /* From the declaration of a Prolog file; NULL for any other. */
    const char *module;    /* as "$lists" */
    const Export *exports; /* a row of zeros ends it */
} EmbeddedFile;

/* A row of zeros ends it. */
extern const EmbeddedFile embedded_files[];

#endif
