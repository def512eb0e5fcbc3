/* How the stages tell the croff command which files they depend on and how far they have come. Each
 * appends records to the file named in CROFF_JOURNAL; without that variable they do nothing.
 * A record is a letter, a text and a NUL. */
#ifndef CROFF_BASE_JOURNAL_H
#define CROFF_BASE_JOURNAL_H

#define JOURNAL_VARIABLE "CROFF_JOURNAL"

enum journal_kind {
    JOURNAL_FILE = 'f', /* a path that was read, or sought in vain */
    JOURNAL_PAGE = 'p'  /* troff has begun another page; the text is empty */
};

/* Leaves errno as it was. */
void journal_note(enum journal_kind kind, const char *text);

#endif
