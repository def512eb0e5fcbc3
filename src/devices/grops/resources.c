#include "resources.h"

#include "base/limit.h"
#include "base/sandbox.h"
#include "file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { DEPTH_MAX = 32, INCLUDED_LIMIT = 500 << 20, LEAST_FILE_COST = 4096 };

struct resource {
    struct name_key key;
    enum { UNSEEN, NEEDED, DOWNLOADED, INCLUDED } state;
    bool is_open;     /* being copied */
    struct code text; /* if downloaded */
};

static void copy_file(struct resources *resources, struct span text, bool is_font,
                      struct code *code);

void resources_start(struct resources *resources, struct driver *driver, unsigned workarounds)
{
    *resources = (struct resources){.driver = driver,
                                    .workarounds = workarounds,
                                    .table.entry_size = sizeof(struct resource),
                                    .downloads.device = driver->device};
    resources->included_limit = driver_limit("included", INCLUDED_LIMIT);
}

void resources_free(struct resources *resources)
{
    for (size_t i = 0; i < resources->count; i++)
        buffer_free(&resources->ordered[i]->text.text);
    free(resources->ordered);
    name_table_free(&resources->table);
    downloads_free(&resources->downloads);
}

/* `details` are further words, such as a procset's version. */
static struct resource *find_resource(struct resources *resources, struct span type,
                                      struct span name, struct span details)
{
    struct buffer words = {0};
    comment_add_text(&words, type);
    for (struct span word = name; word.length; word = take_word(&details)) {
        buffer_add_byte(&words, ' ');
        comment_add_text(&words, word);
    }
    struct resource *resource = name_intern(&resources->table, words.data, words.length);
    buffer_free(&words);
    return resource;
}

static void enlist(struct resources *resources, struct resource *resource)
{
    ARRAY_RESERVE(resources->ordered, resources->capacity, resources->count + 1);
    resources->ordered[resources->count++] = resource;
}

/* Take the font's program if a list names it. */
static void download(struct resources *resources, struct resource *font, struct span listed_name)
{
    char *name = memory_copy_text(listed_name.data, listed_name.length);
    char *path = downloads_find(&resources->downloads, name);
    struct span file = path ? span_of(path) : resources->downloads.missing_file;
    struct buffer text = {0};
    if (path && file_read_postscript(path, &text)) {
        font->state = DOWNLOADED;
        copy_file(resources, span_in(&text), true, &font->text);
    } else if (file.length) {
        driver_error(resources->driver, "cannot read '%.*s' to download %s: %s", (int)file.length,
                     file.data, font->key.text, strerror(path ? errno : ENOENT));
    }
    buffer_free(&text);
    free(path);
    free(name);
}

static void need(struct resources *resources, struct span type, struct span name,
                 struct span details)
{
    struct resource *resource = find_resource(resources, type, name, details);
    if (resource->state != UNSEEN)
        return;
    resource->state = NEEDED;
    if (span_equals(type, "font"))
        download(resources, resource, name);
    enlist(resources, resource);
}

void resources_need_font(struct resources *resources, const char *name)
{
    need(resources, span_of("font"), span_of(name), span_of(""));
}

struct code *resources_supply_font(struct resources *resources, const char *name)
{
    struct resource *font = find_resource(resources, span_of("font"), span_of(name), span_of(""));
    if (font->state == UNSEEN)
        enlist(resources, font);
    font->state = DOWNLOADED;
    return &font->text;
}

void resources_count(struct resources *resources, size_t bytes)
{
    resources->included += bytes > LEAST_FILE_COST ? (long long)bytes : LEAST_FILE_COST;
    if (resources->included > resources->included_limit)
        limit_stop(&resources->driver->where, "the included files are too large", "included",
                   resources->included_limit);
}

static bool read_file(struct resources *resources, struct span name, struct buffer *text)
{
    char *string = memory_copy_text(name.data, name.length);
    char *path = search_path_find(&resources->driver->include_path, string);
    bool is_read = path && (sandbox_is_on() ? file_read : file_read_postscript)(path, text);
    if (!is_read)
        driver_error(resources->driver, "cannot read '%s': %s", string,
                     errno == EINVAL ? "it is not a regular file" : sandbox_strerror(errno));
    free(path);
    free(string);
    resources_count(resources, text->length);
    return is_read;
}

void resources_copy(struct resources *resources, struct span name, struct span text,
                    struct code *code)
{
    /* The sandbox takes no document that starts so, and thus none can import itself as code. */
    if (sandbox_is_on() && !span_starts_with(text, "%!PS")) {
        driver_error(resources->driver, "'%.*s' must start with %%!PS for the sandbox to allow it",
                     (int)name.length, name.data);
        return;
    }
    struct resource *file = find_resource(resources, span_of("file"), name, span_of(""));
    if (file->is_open || resources->depth == DEPTH_MAX) {
        driver_error(resources->driver, "'%.*s' includes itself, or is nested too deeply",
                     (int)name.length, name.data);
        return;
    }
    if (file->state == UNSEEN)
        enlist(resources, file);
    file->state = INCLUDED;
    file->is_open = true;
    resources->depth++;
    code_comment(code, "BeginDocument: %s", file->key.text + strlen("file "));
    copy_file(resources, text, false, code);
    code_comment(code, "EndDocument");
    resources->depth--;
    file->is_open = false;
}

void resources_include(struct resources *resources, struct span name, struct code *code)
{
    struct buffer text = {0};
    if (read_file(resources, name, &text))
        resources_copy(resources, name, (struct span){text.data, text.length}, code);
    buffer_free(&text);
}

/* Step past `keyword` if the line starts with it. */
static bool is_comment(struct span *line, const char *keyword)
{
    if (!span_starts_with(*line, keyword))
        return false;
    line->data += strlen(keyword);
    line->length -= strlen(keyword);
    return true;
}

/* Meet a comment that asks for a resource. False if the line is not one. */
static bool supply(struct resources *resources, struct span line, struct code *code)
{
    struct span type;
    if (is_comment(&line, "%%IncludeResource:"))
        type = take_word(&line);
    else if (is_comment(&line, "%%IncludeFont:"))
        type = span_of("font");
    else if (is_comment(&line, "%%IncludeProcSet:"))
        type = span_of("procset");
    else if (is_comment(&line, "%%IncludeFile:") || is_comment(&line, "%%IncludeDocument:"))
        type = span_of("file");
    else
        return false;
    struct span name = take_word(&line);
    if (name.length > 2 && name.data[0] == '(' && name.data[name.length - 1] == ')')
        name = (struct span){name.data + 1, name.length - 2};
    if (!name.length)
        return false;
    if (span_equals(type, "file"))
        resources_include(resources, name, code);
    else
        need(resources, type, name, line);
    return true;
}

/* The data that follows a %%BeginData or %%BeginBinary line, which may look like comments. */
static struct span take_data(struct span line, struct span *rest)
{
    struct span data = {rest->data, 0};
    if (!is_comment(&line, "%%BeginData:") && !is_comment(&line, "%%BeginBinary:"))
        return data;
    long long count = count_of_word(take_word(&line));
    take_word(&line);
    if (span_equals(take_word(&line), "Lines")) {
        while (count-- > 0 && take_line(rest, &line))
            data.length += line.length;
    } else if (count > 0 && (unsigned long long)count <= rest->length) {
        data.length = (size_t)count;
        *rest = (struct span){rest->data + count, rest->length - data.length};
    }
    return data;
}

/* A downloaded font is no document of its own, so it must not seem to end ours. */
static bool is_omitted(struct span line, unsigned workarounds, bool is_font)
{
    if (span_starts_with(line, "%!"))
        return workarounds & OMIT_INCLUDED_HEADERS;
    if (span_starts_with(line, "%%EOF"))
        return is_font;
    return (is_font || (workarounds & OMIT_INCLUDED_STRUCTURE)) &&
           (span_starts_with(line, "%%Page:") || span_starts_with(line, "%%Trailer") ||
            span_starts_with(line, "%%EndProlog"));
}

static void copy_file(struct resources *resources, struct span text, bool is_font,
                      struct code *code)
{
    bool in_preview = false;
    for (struct span line; take_line(&text, &line);) {
        if (line.data[0] != '%') {
            in_preview = false;
            buffer_add(&code->text, line.data, line.length);
        } else if (in_preview || span_starts_with(line, "%%BeginPreview:")) {
            in_preview = !span_starts_with(line, "%%EndPreview");
        } else if (!is_omitted(line, resources->workarounds, is_font) &&
                   !supply(resources, line, code)) {
            line.length += take_data(line, &text).length;
            buffer_add(&code->text, line.data, line.length);
        }
        if (code->text.length && code->text.data[code->text.length - 1] == '\n')
            code->line_start = code->text.length;
    }
    code_end_line(code);
}

void resources_write_comments(const struct resources *resources, const char *prologue,
                              struct code *code)
{
    const char *keyword = "DocumentNeededResources:";
    for (size_t i = 0; i < resources->count; i++)
        if (resources->ordered[i]->state == NEEDED) {
            code_comment(code, "%s %s", keyword, resources->ordered[i]->key.text);
            keyword = "+";
        }
    code_comment(code, "DocumentSuppliedResources: %s", prologue);
    for (size_t i = 0; i < resources->count; i++)
        if (resources->ordered[i]->state != NEEDED)
            code_comment(code, "+ %s", resources->ordered[i]->key.text);
}

void resources_write_setup(const struct resources *resources, struct code *code)
{
    for (size_t i = 0; i < resources->count; i++) {
        const struct resource *resource = resources->ordered[i];
        if (resource->state == NEEDED) {
            code_comment(code, "IncludeResource: %s", resource->key.text);
        } else if (resource->state == DOWNLOADED) {
            code_comment(code, "BeginResource: %s", resource->key.text);
            code_lines(code, (struct span){resource->text.text.data, resource->text.text.length});
            code_comment(code, "EndResource");
        }
    }
}
