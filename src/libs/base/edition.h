/* Editions: the releases of groff whose layout croff can follow. The table in edition.c names each
 * behaviour of the programs that differs between them, and tmac/edition/ each one of the macro
 * packages. Code asks for a behaviour, never for a version. */
#ifndef CROFF_BASE_EDITION_H
#define CROFF_BASE_EDITION_H

#include <stdbool.h>

struct edition {
    const char *name;
    const char *version; /* of the release, in three parts */

    /* troff */
    bool alternates_only_when_stretched; /* the side of a line that gets the spare space */
};

/* The edition in force: the last one chosen, or else CROFF_EDITION's, or else the configured one.
 * It is settled once the options have been read. */
const struct edition *edition_current(void);
/* The edition that the user or the packager asked for, or NULL. */
const struct edition *edition_chosen(void);
/* The release of groff that croff says it is compatible with: the chosen edition's, or else the
 * one whose language it accepts. */
const char *edition_version(void);

/* Choose by name or version. An unknown one is a usage error, which is blamed on `where` if that
 * is not NULL. */
struct location;
void edition_choose(const char *name, const struct location *where);
/* Give the programs that this one starts the same choice. */
void edition_export(void);

#endif
