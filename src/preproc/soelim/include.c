#include "include.h"

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/output.h"
#include "base/passage.h"
#include "base/reader.h"
#include "base/requests.h"
#include "base/sandbox.h"
#include "listing.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* A file being copied. */
struct source {
    const struct source *parent;
    char *path;
    struct name_table claimed_names; /* by .lf */
    struct location where;
};

static void write_marker(const struct includer *includer, const char *file, long line)
{
    if (includer->markers == MARKERS_ROFF)
        output_line_marker(output_standard(), line, file);
    else if (includer->markers == MARKERS_TEX)
        output_format(output_standard(), "%% file %s, line %ld\n", file, line);
}

static bool is_being_read(const struct source *source, const char *path)
{
    for (; source; source = source->parent)
        if (strcmp(source->path, path) == 0)
            return true;
    return false;
}

static bool copy_file(struct includer *includer, const char *name, const struct source *parent);

/* A request that cannot be followed is left for troff, which may know better. */
static bool follow_request(struct includer *includer, const struct source *source, struct span line)
{
    if (!span_starts_with(line, ".so") || (!includer->compatible && line.data[3] != ' '))
        return false;
    char *name = request_file_name((struct span){line.data + 3, line.length - 3});
    bool copied = name && copy_file(includer, name, source);
    if (copied)
        write_marker(includer, source->where.file, source->where.line + 1);
    free(name);
    return copied;
}

static void copy_lines(struct includer *includer, struct source *source, struct reader *reader)
{
    struct output *output = output_standard();
    write_marker(includer, source->path, 1);
    for (struct span line;;) {
        source->where.line +=
            passage_copy(reader, output, "so", includer->protects_listings ? "CO" : "so");
        if (!reader_next_line(reader, &line))
            break;
        source->where.line++;
        if (line.data[0] == '.' && follow_request(includer, source, line))
            continue;
        long listed = includer->protects_listings ? listing_copy(line, reader, output) : -1;
        if (listed >= 0) {
            source->where.line += listed;
            continue;
        }
        output_bytes(output, line.data, line.length);
        if (line.data[0] == '.' &&
            request_follow_marker(line, &source->where, &source->claimed_names))
            source->where.line--;
    }
}

static bool copy_file(struct includer *includer, const char *name, const struct source *parent)
{
    const struct location *request = parent ? &parent->where : NULL;
    if (parent && ++includer->inclusions > includer->most_inclusions)
        report_fatal(request,
                     "more than %lld files included; that is the limit soelim-files, which "
                     "CROFF_LIMITS can raise",
                     includer->most_inclusions);
    char *path =
        strcmp(name, "-") ? search_path_find(&includer->folders, name) : memory_copy_string(name);
    if (path && is_being_read(parent, path))
        report_fatal(request, "'%s' includes itself", path);
    struct reader *reader = path ? reader_open(path) : NULL;
    if (!reader) {
        report_error(request, "cannot open '%s': %s", name, sandbox_strerror(errno));
        includer->failed |= !parent;
        free(path);
        return false;
    }
    struct source source = {.parent = parent,
                            .path = path,
                            .claimed_names.entry_size = sizeof(struct name_key),
                            .where = {path, 0}};
    copy_lines(includer, &source, reader);
    reader_close(reader);
    name_table_free(&source.claimed_names);
    free(path);
    return true;
}

void include_document(struct includer *includer, const char *name)
{
    copy_file(includer, name, NULL);
}
