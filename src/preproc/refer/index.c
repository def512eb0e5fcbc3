#include "index.h"

#include "base/memory.h"
#include "base/paths.h"
#include "base/sandbox.h"
#include "base/whole_file.h"
#include "database.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool index_stamp(struct index_file *file, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    file->size = status.st_size;
    file->seconds = status.st_mtim.tv_sec;
    file->nanoseconds = status.st_mtim.tv_nsec;
    return true;
}

/* A copy beside the index comes first, so that a folder can be copied or moved whole. */
char *index_locate(const struct index *index, const char *index_path, const char *path)
{
    if (*path == '/')
        return memory_copy_string(path);
    bool has_folder = strchr(path, '/') != NULL;
    struct buffer beside = {0};
    buffer_add(&beside, index_path, (size_t)(path_base_name(index_path) - index_path));
    buffer_add_string(&beside, path);
    char *recorded = path_join(index->folder, path);
    if ((has_folder || access(buffer_string(&beside), F_OK) != 0) && sandbox_allows(recorded) &&
        access(recorded, F_OK) == 0) {
        buffer_free(&beside);
        return recorded;
    }
    free(recorded);
    return buffer_take(&beside);
}

/* If the line at `*cursor` starts with `name` and a space, move past it and return its rest. */
static char *take_line(char **cursor, const char *name)
{
    size_t length = strlen(name);
    char *line = *cursor, *newline = strchr(line, '\n');
    if (!newline || strncmp(line, name, length) != 0 || line[length] != ' ')
        return NULL;
    *newline = '\0';
    *cursor = newline + 1;
    return line + length + 1;
}

static bool take_number(char **cursor, const char *name, size_t *number)
{
    const char *digits = take_line(cursor, name);
    if (digits)
        *number = strtoul(digits, NULL, 10);
    return digits != NULL;
}

static bool read_header(struct index *index, char *cursor)
{
    size_t version, whole;
    if (!take_number(&cursor, INDEX_SIGNATURE, &version) || version != INDEX_VERSION ||
        !take_number(&cursor, "truncate", &index->truncation) ||
        !take_number(&cursor, "shortest", &index->shortest_key) ||
        !take_number(&cursor, "whole", &whole) ||
        !(index->ignored = take_line(&cursor, "ignore")) ||
        !(index->folder = take_line(&cursor, "folder")))
        return false;
    index->has_whole_files = whole != 0;
    for (char *line; (line = take_line(&cursor, "file"));) {
        struct index_file file;
        file.size = strtoll(line, &line, 10);
        file.seconds = strtoll(line, &line, 10);
        file.nanoseconds = strtoll(line, &line, 10);
        file.record_count = strtoul(line, &line, 10);
        if (*line != ' ')
            return false;
        file.path = line + 1;
        ARRAY_RESERVE(index->files, index->file_capacity, index->file_count + 1);
        index->files[index->file_count++] = file;
    }
    index->unindexed = take_line(&cursor, "unindexed");
    size_t length;
    if (!index->unindexed || !take_number(&cursor, "keys", &length))
        return false;
    index->keys = cursor;
    return strlen(cursor) == length && (length == 0 || cursor[length - 1] == '\n');
}

enum index_status index_read(struct index *index, const char *path)
{
    *index = (struct index){0};
    if (!sandbox_allows(path) || !file_read(path, &index->text)) {
        index_free(index);
        return INDEX_ABSENT;
    }
    char *text = buffer_string(&index->text);
    if (strlen(text) == index->text.length && read_header(index, text))
        return INDEX_READ;
    index_free(index);
    return INDEX_UNREADABLE;
}

void index_free(struct index *index)
{
    buffer_free(&index->text);
    free(index->files);
    *index = (struct index){0};
}

const char *index_look_up(const struct index *index, struct span word)
{
    if (word_length(word) < index->shortest_key)
        return NULL;
    word = word_start(word, index->truncation);
    const char *low = index->keys, *high = index->text.data + index->text.length;
    while (low < high) {
        const char *line = low + (high - low) / 2;
        while (line > low && line[-1] != '\n')
            line--;
        int order = strncmp(line, word.data, word.length);
        if (order == 0 && line[word.length] == ' ')
            return line[word.length + 1] == '*' ? NULL : line + word.length;
        if (order < 0)
            low = line + strcspn(line, "\n") + 1;
        else
            high = line;
    }
    return "";
}

bool index_next_record(const char **list, size_t *number)
{
    const char *digits = *list + strspn(*list, " ");
    if (!isdigit((unsigned char)*digits))
        return false;
    char *end;
    *number = strtoul(digits, &end, 10);
    *list = end;
    return true;
}
