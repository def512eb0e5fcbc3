/* indxbib: options and operands. */
#include "base/reader.h"
#include "base/sandbox.h"
#include "indexer.h"
#include "number.h"
#include "search.h"
#include "text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char help[] =
    "usage: indxbib [-w] [-c file] [-d folder] [-f file] [-h size] [-i fields] [-k count]\n"
    "               [-l length] [-n count] [-o name] [-t length] [database ...]\n"
    "Index bibliographic databases for refer, lkbib and lookbib.\n"
    "\n"
    "  -c file    leave the common words in this file out of the index\n"
    "  -d folder  record this as the current folder\n"
    "  -f file    index the databases that this file lists, one to a line\n"
    "  -h size    accepted and ignored\n"
    "  -i fields  do not index these fields (default: XYZ)\n"
    "  -k count   index at most this many keys of a record (default: 100)\n"
    "  -l length  index no shorter word (default: 3)\n"
    "  -n count   use this many of the common words (default: 100)\n"
    "  -o name    write name.i\n"
    "  -t length  cut keys to this length (default: 6)\n"
    "  -w         take each file as one record\n";

struct request {
    const char *common_words, *list, *name;
    size_t common_count;
};

static void read_options(struct options *options, struct request *request, struct indexer *indexer)
{
    for (int letter; (letter = options_next(options));) {
        switch (letter) {
        case 'c':
            request->common_words = options->argument;
            break;
        case 'd':
            indexer->index.folder = options->argument;
            break;
        case 'f':
            if (request->list)
                options_usage_error(options, "-f can be given only once");
            request->list = options->argument;
            break;
        case 'h':
            option_count(options, letter, 1);
            break;
        case 'i':
            indexer->index.ignored = options->argument;
            break;
        case 'k':
            indexer->most_keys = option_count(options, letter, 1);
            break;
        case 'l':
            indexer->index.shortest_key = option_count(options, letter, 0);
            break;
        case 'n':
            request->common_count = option_count(options, letter, 0);
            break;
        case 'o':
            request->name = options->argument;
            break;
        case 't':
            indexer->index.truncation = option_count(options, letter, 1);
            break;
        case 'w':
            indexer->index.has_whole_files = true;
            break;
        default:
            options_exit_with_version(options);
        }
    }
}

static void add_listed_files(struct indexer *indexer, const char *list)
{
    struct reader *reader = reader_open(list);
    if (!reader)
        report_fatal(NULL, "cannot open '%s': %s", list, strerror(errno));
    for (struct span line; reader_next_line(reader, &line);) {
        char *path = memory_copy_text(line.data, span_trimmed(line).length);
        if (*path)
            indexer_add_file(indexer, path);
        free(path);
    }
    reader_close(reader);
}

int main(int argc, char **argv)
{
    struct options options = {
        .program = "indxbib", .help = help, .letters = "c:d:f:h:i:k:l:n:o:t:vw"};
    struct request request = {.common_count = 100};
    struct indexer indexer = {
        .index = {.truncation = USUAL_TRUNCATION, .shortest_key = 3, .ignored = USUALLY_IGNORED},
        .most_keys = 100};
    (void)argc;
    options_start(&options, argv);
    read_options(&options, &request, &indexer);
    sandbox_forbid("an index to be written");
    if (options.operand_count == 0 && !request.list)
        options_usage_error(&options, "no database was named");
    char *folder = NULL;
    if (!indexer.index.folder && !(indexer.index.folder = folder = realpath(".", NULL)))
        report_fatal(NULL, "cannot find the current folder: %s", strerror(errno));

    if (request.common_words)
        indexer_omit_words(&indexer, request.common_words, request.common_count);
    if (request.list)
        add_listed_files(&indexer, request.list);
    for (int i = 0; i < options.operand_count; i++)
        indexer_add_file(&indexer, options.operands[i]);

    if (!request.name)
        request.name = options.operand_count ? options.operands[0] : "Ind";
    struct buffer path = {0};
    buffer_format(&path, "%s" INDEX_SUFFIX, request.name);
    indexer_write(&indexer, buffer_string(&path));
    buffer_free(&path);
    indexer_free(&indexer);
    free(folder);
    return EXIT_SUCCESS;
}
