/* The one reader of documents. Whatever the file's encoding and line ends, it yields well-formed
 * UTF-8 without NULs, in lines that each end with '\n', and holds only a block of the file at a
 * time. A compressed or binary file is a fatal error.
 *
 * The first of these that applies decides the encoding: a byte-order mark; reader_force_encoding;
 * UTF-8, for as long as the text is well-formed; a coding tag; reader_suggest_encoding;
 * GROFF_ENCODING; Latin-1, for the stray bytes alone. UTF-8 comes before the tag because an earlier
 * stage of the pipeline leaves the tag in the text that it has decoded. A preprocessor may keep the
 * bytes instead; see strays.h. */
#ifndef CROFF_BASE_READER_H
#define CROFF_BASE_READER_H

#include "base/buffer.h"

struct reader;

/* "-" is standard input. Returns NULL, with errno set, if the file cannot be opened. */
struct reader *reader_open(const char *path);
/* Read an open descriptor, which reader_close will close. `name` is for messages. */
struct reader *reader_adopt(int descriptor, const char *name);
void reader_close(struct reader *reader);

/* Call these before reading. The reader borrows `encoding`. */
void reader_force_encoding(struct reader *reader, const char *encoding);
void reader_suggest_encoding(struct reader *reader, const char *encoding);
/* The encoding of what has been read so far. */
const char *reader_encoding(const struct reader *reader);

/* One or more whole lines, valid until the next call. False at the end of the file. */
bool reader_next_block(struct reader *reader, struct span *block);
/* Let the last lines of that block be read again. */
void reader_put_back(struct reader *reader, struct span lines);
/* One line with its '\n', valid until the next call. False at the end of the file. */
bool reader_next_line(struct reader *reader, struct span *line);

#endif
