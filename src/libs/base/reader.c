/* Bytes flow from the file, through the transcoder if the file needs one, into `raw`. Whole lines
 * of `raw` are handed out where they lie if they are clean, and by way of `repaired` if not. */
#include "base/reader.h"

#include "base/diagnostic.h"
#include "base/encoding.h"
#include "base/journal.h"
#include "base/memory.h"
#include "base/repair.h"
#include "base/sandbox.h"
#include "base/strays.h"
#include "base/transcoder.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_SIZE = 32 * 1024, LONGEST_SIGNATURE = 8, TAG_LINES = 2, DOS_END_OF_FILE = 0x1A };
enum { PREAMBLE_LINES = 60 };

struct reader {
    int descriptor;
    char *name;
    bool started, ended;
    const char *forced, *suggested;
    char *tag;      /* the standard name in the file's coding tag, or NULL */
    char *encoding; /* NULL while the file is taken for UTF-8 */
    struct transcoder *transcoder;
    struct buffer encoded; /* not yet through the transcoder */
    struct buffer raw;
    size_t taken; /* how much of `raw` the last block used */
    bool line_ends_known;
    struct repair repair;
    struct buffer repaired;
    struct span unread; /* the part of the last block not yet handed out */
    long lines_taken;
    bool warned;
};

struct reader *reader_adopt(int descriptor, const char *name)
{
    struct reader *reader = memory_zeroed(1, sizeof *reader);
    reader->descriptor = descriptor;
    reader->name = memory_copy_string(name);
    return reader;
}

struct reader *reader_open(const char *path)
{
    if (strcmp(path, "-") == 0)
        return sandbox_allows_standard_input() ? reader_adopt(STDIN_FILENO, path) : NULL;
    journal_note(JOURNAL_FILE, path);
    int descriptor = sandbox_open(path);
    struct stat status;
    if (descriptor >= 0 && fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode)) {
        close(descriptor);
        errno = EISDIR;
        return NULL;
    }
    return descriptor < 0 ? NULL : reader_adopt(descriptor, path);
}

void reader_close(struct reader *reader)
{
    if (reader->descriptor != STDIN_FILENO)
        close(reader->descriptor);
    transcoder_close(reader->transcoder);
    buffer_free(&reader->encoded);
    buffer_free(&reader->raw);
    buffer_free(&reader->repaired);
    free(reader->encoding);
    free(reader->tag);
    free(reader->name);
    free(reader);
}

void reader_force_encoding(struct reader *reader, const char *encoding)
{
    reader->forced = encoding;
}

void reader_suggest_encoding(struct reader *reader, const char *encoding)
{
    reader->suggested = encoding;
}

const char *reader_encoding(const struct reader *reader)
{
    if (reader->encoding)
        return reader->encoding;
    return reader->repair.strays ? "ISO-8859-1" : "UTF-8";
}

/* The place of `offset` in `text`, which follows the lines already taken. */
static struct location locate(const struct reader *reader, const struct buffer *text, size_t offset)
{
    long line = reader->lines_taken + 1;
    for (size_t i = 0; i < offset; i++)
        line += text->data[i] == '\n';
    return (struct location){reader->name, line};
}

static void transcode(struct reader *reader)
{
    size_t fault =
        transcoder_convert(reader->transcoder, &reader->encoded, reader->ended, &reader->raw);
    if (fault != SIZE_MAX && !reader->warned) {
        struct location where = locate(reader, &reader->raw, fault);
        report_warning(&where, "text is not valid %s; name its encoding with groff's -K option",
                       reader->encoding);
        reader->warned = true;
    }
}

/* Read all of `raw`, and the rest of the file, as `encoding`. */
static void switch_encoding(struct reader *reader, const char *encoding)
{
    reader->encoding = encoding_standard_name(span_of(encoding));
    reader->transcoder = transcoder_open(reader->encoding);
    if (!reader->transcoder) {
        struct location where = {reader->name, 0};
#ifdef HAVE_ICONV
        report_fatal(&where, "unknown encoding '%s'; name another with groff's -K option",
                     encoding);
#else
        report_fatal(&where, "cannot read '%s': croff was built without iconv", encoding);
#endif
    }
    reader->encoded = reader->raw;
    reader->raw = (struct buffer){0};
    buffer_reserve(&reader->raw, BLOCK_SIZE);
    transcode(reader);
}

static void read_more(struct reader *reader)
{
    struct buffer *bytes = reader->transcoder ? &reader->encoded : &reader->raw;
    buffer_reserve(bytes, BLOCK_SIZE);
    ssize_t count;
    do
        count = read(reader->descriptor, bytes->data + bytes->length, BLOCK_SIZE);
    while (count < 0 && errno == EINTR);
    if (count < 0)
        report_fatal(NULL, "cannot read '%s': %s", reader->name, strerror(errno));
    bytes->length += (size_t)count;
    reader->ended = count == 0;
    if (reader->transcoder)
        transcode(reader);
}

static void start(struct reader *reader)
{
    struct buffer *raw = &reader->raw;
    reader->started = true;
    do
        read_more(reader);
    while (!reader->ended && raw->length < LONGEST_SIGNATURE && raw->data[raw->length - 1] != '\n');
    struct span first = {raw->data, raw->length};
    const char *encoding = encoding_of_wide_text(first);
    if (reader->forced && !encoding && !encoding_is_utf8(reader->forced) &&
        !span_starts_with(first, "\xEF\xBB\xBF"))
        encoding = reader->forced;
    encoding_require_text(reader->name, first, encoding != NULL);
    /* grops imports only files that start so, and thus no document can import itself as code. */
    if (span_starts_with(first, "%!PS") && sandbox_is_on())
        report_fatal(&(struct location){reader->name, 0}, "this is PostScript, not a document");
    if (encoding)
        switch_encoding(reader, encoding);
}

/* Preprocessors put requests of their own before a document, and then `.lf 1`. */
static struct span past_preambles(struct span lines)
{
    struct span document = {lines.data, 0};
    for (int count = 0; count < PREAMBLE_LINES && lines.length; count++) {
        const char *newline = memchr(lines.data, '\n', lines.length);
        if (!newline || lines.data[0] != '.' || span_starts_with(lines, ".\\\""))
            break;
        bool is_marker = span_starts_with(lines, ".lf 1 ");
        lines = (struct span){newline + 1, (size_t)(lines.data + lines.length - newline - 1)};
        document = is_marker ? lines : document;
    }
    return document;
}

/* From a pipe, the lines that may hold the tag can come in separate blocks. */
static void look_for_tag(struct reader *reader)
{
    struct span lines = {reader->raw.data, reader->taken};
    struct span tag = encoding_tag(lines, TAG_LINES - reader->lines_taken);
    if (!tag.length && reader->lines_taken == 0)
        tag = encoding_tag(past_preambles(lines), TAG_LINES);
    if (tag.length && !reader->tag)
        reader->tag = encoding_standard_name(tag);
}

/* Carriage returns end lines if, where the file's first lines end, they outnumber line feeds.
 * Elsewhere one that stands alone is an accident. */
static void learn_line_ends(struct reader *reader, size_t from)
{
    const struct buffer *raw = &reader->raw;
    size_t returns = 0, feeds = 0;
    if (!memchr(raw->data + from, '\r', raw->length - from)) {
        feeds = memchr(raw->data + from, '\n', raw->length - from) != NULL;
    } else {
        for (size_t i = from; i < raw->length; i++) {
            feeds += raw->data[i] == '\n';
            returns += raw->data[i] == '\r' &&
                       (i + 1 < raw->length ? raw->data[i + 1] != '\n' : reader->ended);
        }
    }
    reader->line_ends_known = returns || feeds;
    reader->repair.returns_end_lines = returns > feeds;
}

/* Read until `raw` holds a whole line; return the length of its whole lines. */
static size_t read_lines(struct reader *reader)
{
    struct buffer *raw = &reader->raw;
    for (size_t from = 0;; read_more(reader)) {
        if (!reader->line_ends_known)
            learn_line_ends(reader, from);
        for (size_t end = raw->length; end > from; end--) {
            char last = raw->data[end - 1];
            /* A return at the very end may be half of CR LF. */
            if (last == '\n' ||
                (last == '\r' && reader->repair.returns_end_lines && end < raw->length))
                return end;
        }
        if (reader->ended) {
            if (raw->length == 1 && raw->data[0] == DOS_END_OF_FILE)
                raw->length = 0;
            if (raw->length)
                buffer_add_byte(raw, '\n');
            return raw->length;
        }
        from = raw->length ? raw->length - 1 : 0;
    }
}

/* The encoding that the file or the user names for text that is not UTF-8, or NULL. */
static const char *legacy_encoding(const struct reader *reader)
{
    const char *names[] = {reader->tag, reader->suggested, getenv("GROFF_ENCODING")};
    for (size_t i = 0; i < COUNT_OF(names) && !reader->forced; i++) {
        if (!names[i] || !*names[i])
            continue;
        char *standard = encoding_standard_name(span_of(names[i]));
        bool is_unicode = span_starts_with(span_of(standard), "UTF-");
        free(standard);
        return is_unicode ? NULL : names[i];
    }
    return NULL;
}

static struct span repair(struct reader *reader, struct span lines, struct survey survey)
{
    struct buffer *text = &reader->repaired;
    text->length = 0;
    reader->repair.strays += survey.strays;
    repair_lines(&reader->repair, lines, text);
    if (reader->repair.doubt && !reader->warned) {
        struct location where = locate(reader, text, reader->repair.doubt_offset);
        report_warning(&where,
                       "byte 0x%02X is not UTF-8 and was read as Latin-1; if that is wrong, name "
                       "the encoding with groff's -K option",
                       reader->repair.doubt);
        reader->warned = true;
    }
    return (struct span){text->data, text->length};
}

static struct span take_lines(struct reader *reader)
{
    struct buffer *raw = &reader->raw;
    if (!reader->started)
        start(reader);
    raw->length -= reader->taken;
    memmove(raw->data, raw->data + reader->taken, raw->length);
    reader->taken = read_lines(reader);
    look_for_tag(reader);
    struct survey survey = repair_survey((struct span){raw->data, reader->taken});
    reader->repair.keeps_strays = strays_policy() == STRAYS_KEPT ||
                                  (strays_policy() == STRAYS_KEPT_IF_UNTAGGED && !reader->tag);
    bool must_decode = survey.strays && !reader->transcoder && !reader->repair.keeps_strays;
    const char *encoding = must_decode ? legacy_encoding(reader) : NULL;
    if (encoding) {
        switch_encoding(reader, encoding);
        reader->taken = read_lines(reader);
        survey = repair_survey((struct span){raw->data, reader->taken});
    }
    struct span lines = {raw->data, reader->taken};
    reader->repair.sequences += survey.sequences;
    if (survey.strays || survey.untidy) {
        lines = repair(reader, lines, survey);
        survey = repair_survey(lines);
    }
    reader->lines_taken += (long)survey.newlines;
    return lines;
}

bool reader_next_block(struct reader *reader, struct span *block)
{
    *block = reader->unread.length ? reader->unread : take_lines(reader);
    reader->unread.length = 0;
    return block->length > 0;
}

void reader_put_back(struct reader *reader, struct span lines)
{
    reader->unread = lines;
}

bool reader_next_line(struct reader *reader, struct span *line)
{
    struct span block;
    if (!reader_next_block(reader, &block))
        return false;
    const char *newline = memchr(block.data, '\n', block.length);
    *line = (struct span){block.data, (size_t)(newline + 1 - block.data)};
    reader->unread = (struct span){newline + 1, block.length - line->length};
    return true;
}
