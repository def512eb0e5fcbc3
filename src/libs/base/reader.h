/* The one reader of documents. Whatever the file's encoding and line ends, it yields well-formed
 * UTF-8 in lines that each end with '\n', and holds only a block of the file at a time. */
#ifndef CROFF_BASE_READER_H
#define CROFF_BASE_READER_H

#include "base/buffer.h"

struct reader;

/* "-" is standard input. Returns NULL, with errno set, if the file cannot be opened. */
struct reader *reader_open(const char *path);
/* Read an open descriptor, which reader_close will close. `name` is for messages. */
struct reader *reader_adopt(int descriptor, const char *name);
void reader_close(struct reader *reader);

/* One or more whole lines, valid until the next call. False at the end of the file. */
bool reader_next_block(struct reader *reader, struct span *block);
/* One line with its '\n', valid until the next call. False at the end of the file. */
bool reader_next_line(struct reader *reader, struct span *line);

#endif
