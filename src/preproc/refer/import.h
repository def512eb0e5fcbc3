/* BibTeX entries as refer's records. Besides the usual fields, a record has these:
 *   k  its key
 *   u  its address: that of its DOI, or else its URL
 *   o  present if the authors end in "and others" */
#ifndef CROFF_REFER_IMPORT_H
#define CROFF_REFER_IMPORT_H

#include "base/buffer.h"

/* Replace `text`, the contents of a BibTeX file, with records between blank lines. */
void import_bibtex(struct buffer *text, const char *path);

#endif
