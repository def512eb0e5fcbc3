#include "document.h"

#include "base/limit.h"
#include "base/passage.h"
#include "base/reader.h"
#include "base/requests.h"
#include "base/sandbox.h"
#include "input.h"
#include "picture.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct file {
    struct reader *reader;
    struct span line;
    struct location location, next_location;
    const char *marker; /* of the line */
    bool is_line_directive;
};

static bool read_line(struct document *document, struct file *file)
{
    file->marker = NULL;
    if (!reader_next_line(file->reader, &file->line))
        return false;
    file->location = file->next_location;
    file->marker = picture_marker(file->line, !document->is_compatible);
    file->is_line_directive =
        *file->line.data == '.' &&
        request_follow_marker(file->line, &file->next_location, &document->pic.names);
    if (!file->is_line_directive)
        file->next_location.line++;
    return true;
}

static bool starts_picture(const struct file *file)
{
    return file->marker && strcmp(file->marker, "PS") == 0;
}

static void write_picture(struct writer *writer, const struct picture *picture)
{
    if (writer->language == LANGUAGE_TEX)
        tex_write_picture(writer, picture);
    else if (writer->language == LANGUAGE_SVG)
        svg_write_picture(writer, picture);
    else
        troff_write_picture(writer, picture);
}

/* Leaves `file` at the line that ended the picture, which may be the start of another. */
static void translate_picture(struct document *document, struct file *file, const char *arguments)
{
    struct picture picture = {.arguments = arguments, .start = file->location};
    struct buffer text = {0};
    while (read_line(document, file) && !file->marker)
        buffer_add(&text, file->line.data, file->line.length);
    picture.end = file->location;
    picture.closer = file->marker;
    if (!file->marker || starts_picture(file)) {
        report_error(&picture.start, "'.PS' has no matching '.PE'");
        picture.closer = "PE";
    }
    if (picture_build(&document->pic, &picture, buffer_string(&text)))
        write_picture(&document->writer, &picture);
    buffer_free(&text);
}

/* .PS <file */
static void copy_named_file(struct document *document, const struct file *file, char *name)
{
    enum { USUAL_FILES = 100000 };
    name += strspn(name, " \t");
    name[strcspn(name, " \t")] = '\0';
    double deepest = document->pic.limits[LIMIT_NESTING];
    if ((double)++document->depth > deepest)
        limit_stop(&file->location, "files are nested too deeply", "nesting", (long long)deepest);
    long long most = limit_value("files", USUAL_FILES, LLONG_MAX);
    if (++document->files > most)
        limit_stop(&file->location, "too many files have been read", "files", most);
    document_copy_file(document, name, &file->location);
    document->depth--;
}

static void handle_start(struct document *document, struct file *file)
{
    size_t skipped = strlen(".PS");
    char *rest = memory_copy_text(file->line.data + skipped, file->line.length - skipped - 1);
    char *arguments = rest + strspn(rest, " ");
    if (*arguments == '<') {
        copy_named_file(document, file, arguments + 1);
        file->marker = NULL;
    } else {
        translate_picture(document, file, arguments);
    }
    free(rest);
    troff_write_location(&document->writer, file->next_location);
}

void document_copy_file(struct document *document, const char *path, const struct location *origin)
{
    struct file file = {.reader = reader_open(path)};
    if (!file.reader) {
        report_error(origin, "cannot open '%s': %s", path, sandbox_strerror(errno));
        document->pic.has_failed = true;
        return;
    }
    const struct name *name = name_intern(&document->pic.names, path, strlen(path));
    file.next_location = (struct location){name->key.text, 1};
    troff_write_location(&document->writer, file.next_location);
    for (;;) {
        file.next_location.line += passage_copy(file.reader, document->writer.output, "PS", "PS");
        if (!read_line(document, &file))
            break;
        if (file.is_line_directive)
            document->writer.file = file.next_location.file;
        if (!starts_picture(&file))
            output_bytes(document->writer.output, file.line.data, file.line.length);
        while (starts_picture(&file))
            handle_start(document, &file);
    }
    reader_close(file.reader);
}
