/* Temporary files. */
#ifndef CROFF_BASE_SCRATCH_H
#define CROFF_BASE_SCRATCH_H

/* GROFF_TMPDIR, or else TMPDIR, or else /tmp. */
const char *scratch_folder(void);

/* A new file there, which has no name and so goes when it is closed. -1, with errno set, if none
 * can be made. */
int scratch_open(void);

#endif
