#include "document.h"

#include "base/passage.h"
#include "base/requests.h"
#include "base/sandbox.h"
#include "picture.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool is_marker(const struct document *document, struct span line, const char *marker)
{
    return span_starts_with(line, marker) &&
           (document->is_compatible || strchr(" \t\n", line.data[strlen(marker)]));
}

static bool load_picture(struct document *document, struct picture *picture, const char *path)
{
    if (!gremlin_read(&picture->gremlin, path))
        return false;
    document->pen.where.file = path;
    if (picture_measure(picture))
        return true;
    report_error(&picture->settings->file_given, "the picture in '%s' would be too large", path);
    return false;
}

/* The macro package learns the picture's size from g1 and g2. */
static bool draw_picture(struct document *document, struct span opening, struct span closing)
{
    const struct settings *settings = &document->commands.now;
    struct output *output = document->pen.output;
    char *path = search_path_find(&document->folders, settings->file);
    if (!path) {
        report_error(&settings->file_given, "cannot open '%s': %s", settings->file,
                     sandbox_strerror(errno));
        return false;
    }
    struct picture picture = {
        .settings = settings, .pen = &document->pen, .resolution = document->resolution};
    bool is_good = load_picture(document, &picture, path);
    if (is_good) {
        output_format(output, ".br\n.nr g1 %lldu\n.nr g2 %lldu\n", picture.extent.x,
                      picture.extent.y);
        output_bytes(output, opening.data, opening.length);
        picture_write(&picture, span_starts_with(closing, ".GF"));
        output_bytes(output, closing.data, closing.length);
    }
    gremlin_free(&picture.gremlin);
    free(path);
    return is_good;
}

static bool next_line(struct document *document, struct reader *reader, struct span *line)
{
    document->location.line++;
    return reader_next_line(reader, line);
}

static bool follow_marker(struct document *document, struct span line)
{
    bool is_followed = request_follow_marker(line, &document->location, &document->file_names);
    document->location.line -= is_followed;
    return is_followed;
}

static void copy_picture(struct document *document, struct reader *reader, struct span line)
{
    struct commands *commands = &document->commands;
    struct location start = document->location;
    struct buffer opening = {0};
    buffer_add(&opening, line.data, line.length);
    commands_begin_picture(commands);
    for (;;) {
        if (!next_line(document, reader, &line)) {
            report_warning(&start, "'.GS' has no matching '.GE'");
            line = span_of(".GE\n");
        }
        if (span_starts_with(line, ".GE") || span_starts_with(line, ".GF"))
            break;
        if (!follow_marker(document, line))
            document->has_failed |= !commands_obey(commands, line, &document->location);
    }
    if (commands->now.file)
        document->has_failed |= !draw_picture(document, span_in(&opening), line);
    else if (!commands->has_set_defaults)
        report_warning(&start, "the picture has no 'file' command");
    output_line_marker(document->pen.output, document->location.line + 1, document->location.file);
    buffer_free(&opening);
}

void document_copy_file(struct document *document, const char *path)
{
    struct output *output = document->pen.output;
    struct reader *reader = reader_open(path);
    if (!reader) {
        report_error(NULL, "cannot open '%s': %s", path, sandbox_strerror(errno));
        document->has_failed = true;
        return;
    }
    document->location = (struct location){path, 0};
    output_line_marker(output, 1, path);
    for (struct span line;;) {
        document->location.line += passage_copy(reader, output, "GS", "GS");
        if (!next_line(document, reader, &line))
            break;
        if (is_marker(document, line, ".GS")) {
            copy_picture(document, reader, line);
        } else {
            output_bytes(output, line.data, line.length);
            follow_marker(document, line);
        }
    }
    reader_close(reader);
}
