#include "language/files.h"

#include "base/reader.h"
#include "base/sandbox.h"
#include "input/copy.h"
#include "input/read.h"
#include "language/borrowed.h"
#include "language/macros.h"
#include "modules.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

char *read_file_name(struct troff *troff)
{
    const struct text *text = copy_rest_of_line(troff, true);
    struct buffer name = {0};
    for (size_t i = 0; i < text->length && text->bytes[i] != CODE_RIGHT_BRACE; i++) {
        int byte = text->bytes[i], letter = code_escape_letter(byte);
        if (byte_is_valid(byte) || letter == ' ' || letter == '-')
            buffer_add_byte(&name, letter ? letter : byte);
    }
    while (name.length && (name.data[name.length - 1] == ' ' || name.data[name.length - 1] == '\t'))
        name.length--;
    if (name.length)
        return buffer_take(&name);
    diagnose(troff, MSG_MISSING, "file name");
    buffer_free(&name);
    return NULL;
}

char *file_find(const struct search_path *path, char *name)
{
    char *gap = name + strcspn(name, " \t");
    char separator = *gap;
    *gap = '\0';
    char *found = search_path_find(path, name);
    if (found || !separator)
        return found;
    *gap = separator;
    return search_path_find(path, name);
}

static struct reader *open_counted(struct troff *troff, const char *path)
{
    if (++troff->limits.files > troff->limits.value[LIMIT_FILES])
        limit_exceeded(troff, LIMIT_FILES);
    return reader_open(path);
}

bool file_push_found(struct troff *troff, char *path)
{
    if (!path)
        return false;
    struct reader *reader = open_counted(troff, path);
    if (reader)
        input_push_file(troff, reader, path, 0);
    else
        diagnose(troff, MSG_CANNOT_OPEN, path, sandbox_strerror(errno));
    free(path);
    return true;
}

struct reader *file_open_included(struct troff *troff, char *name, bool is_quiet)
{
    char *path = file_find(&troff->include_path, name);
    struct reader *reader = path ? open_counted(troff, path) : NULL;
    if (!reader && !is_quiet)
        diagnose(troff, MSG_CANNOT_OPEN, name, sandbox_strerror(errno));
    free(path);
    return reader;
}

bool file_push_package(struct troff *troff, const char *name)
{
    struct buffer file = {0};
    buffer_format(&file, "%s.tmac", name);
    char *path = search_path_find(&troff->macro_path, buffer_string(&file));
    if (!path) {
        struct buffer old_style = {0};
        buffer_format(&old_style, "tmac.%s", name);
        path = search_path_find(&troff->macro_path, buffer_string(&old_style));
        buffer_free(&old_style);
    }
    if (!path)
        path = borrowed_file_find(buffer_string(&file));
    buffer_free(&file);
    return file_push_found(troff, path);
}

static void include(struct troff *troff, char *name, bool is_quiet)
{
    if (name && strcmp(name, "-") == 0)
        file_push_found(troff, memory_copy_string(name));
    else if (name && !file_push_found(troff, file_find(&troff->include_path, name)) && !is_quiet)
        diagnose(troff, MSG_CANNOT_OPEN, name, sandbox_strerror(errno));
    free(name);
}

/* .so file */
static void include_file(struct troff *troff)
{
    include(troff, read_file_name(troff), false);
}

/* .soquiet file */
static void include_file_quietly(struct troff *troff)
{
    include(troff, read_file_name(troff), true);
}

/* NAME.tmac and tmac.NAME may stand in for each other. */
static bool push_macro_file(struct troff *troff, char *name)
{
    char *path = file_find(&troff->macro_path, name);
    if (file_push_found(troff, path ? path : borrowed_file_find(name)))
        return true;
    if (troff->edition->takes_macro_file_names_literally)
        return false;
    const size_t affix = strlen(".tmac"), length = strlen(name);
    if (strncmp(name, "tmac.", affix) == 0)
        return file_push_package(troff, name + affix);
    if (length <= affix || strcmp(name + length - affix, ".tmac") != 0)
        return false;
    char *stem = memory_copy_text(name, length - affix);
    bool is_found = file_push_package(troff, stem);
    free(stem);
    return is_found;
}

/* .mso file */
static void include_macros(struct troff *troff)
{
    char *name = read_file_name(troff);
    if (name && !push_macro_file(troff, name))
        diagnose(troff, MSG_NO_MACRO_FILE, name);
    free(name);
}

/* .msoquiet file */
static void include_macros_quietly(struct troff *troff)
{
    char *name = read_file_name(troff);
    if (name)
        push_macro_file(troff, name);
    free(name);
}

/* .nx [file] */
static void switch_file(struct troff *troff)
{
    char *name = token_ends_line(troff) ? NULL : read_file_name(troff);
    char *path = name ? file_find(&troff->include_path, name) : NULL;
    if (name && !path) {
        diagnose(troff, MSG_CANNOT_OPEN, name, sandbox_strerror(errno));
    } else {
        input_leave_file(troff);
        file_push_found(troff, path);
    }
    free(name);
}

/* .ex */
static void end_input(struct troff *troff)
{
    input_abandon(troff);
    troff->token.code = '\n';
    if (!troff->page.ending.has_begun)
        troff_finish(troff);
}

/* .lf line [file] */
static void relocate(struct troff *troff)
{
    units line;
    if (!read_number(troff, NO_UNIT, &line))
        return;
    struct buffer *name = &troff->input.spelling;
    const struct text *typed = token_ends_line(troff) ? NULL : copy_rest_of_line(troff, true);
    name->length = 0;
    if (typed)
        text_spell(typed, name);
    while (name->length && strchr(" \t", name->data[name->length - 1]))
        name->length--;
    const char *kept =
        name->length ? name_of_text(&troff->dictionary, name->data, name->length)->key.text : NULL;
    struct frame *frame = input_nearest_file(&troff->input);
    if (frame)
        file_relocate(frame, kept, (long)line - 1);
    if (frame && kept)
        writer_name_file(&troff->writer, kept);
}

/* .rd [prompt [argument ...]]: run standard input, up to an empty line, as a macro. */
static void read_insertion(struct troff *troff)
{
    if (sandbox_is_on()) {
        diagnose(troff, MSG_IN_SANDBOX, "rd");
        return;
    }
    struct arguments *arguments = arguments_new(&troff->input);
    arguments->name = name_of(&troff->dictionary, "rd");
    if (!token_ends_line(troff))
        copy_arguments(troff, arguments, false);
    troff->token.code = '\n';
    arguments->first = arguments->count > 0;
    if (isatty(STDIN_FILENO) && arguments->count)
        report_text("%.*s:", (int)arguments->list[0].length, (char *)arguments->text.bytes);
    else if (isatty(STDIN_FILENO))
        fputc('\a', stderr);

    struct frame *frame = input_push_scratch(troff);
    frame->arguments = arguments;
    frame->owns_arguments = true;
    for (int byte, last = '\n'; (byte = getchar()) != EOF && (byte != '\n' || last != '\n');
         last = byte)
        if (byte_is_valid(byte))
            text_add_byte(&frame->scratch, byte);
    clearerr(stdin);
    input_use_scratch(troff, frame);
}

bool check_unsafe(struct troff *troff, const char *request)
{
    if (sandbox_is_on())
        diagnose(troff, MSG_IN_SANDBOX, request);
    else if (!troff->is_unsafe)
        diagnose(troff, MSG_NEEDS_UNSAFE, request);
    return troff->is_unsafe;
}

const struct request file_requests[] = {
    {"ex", end_input},
    {"lf", relocate},
    {"mso", include_macros},
    {"msoquiet", include_macros_quietly},
    {"nx", switch_file},
    {"rd", read_insertion},
    {"so", include_file},
    {"soquiet", include_file_quietly},
    {0},
};
