/* Copying a document, with its citations and commands taken out. */
#ifndef CROFF_REFER_DOCUMENT_H
#define CROFF_REFER_DOCUMENT_H

#include "refer.h"

void document_copy_file(struct refer *refer, const char *path);

#endif
