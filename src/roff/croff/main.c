/* croff: the short way from a document to a finished file. */
#include "base/diagnostic.h"
#include "base/options.h"
#include "destination.h"
#include "font/device.h"
#include "foreign.h"
#include "guess/guess.h"
#include "run.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

static const char help[] =
    "usage: croff [-o output] [--watch] [option ...] file ...\n"
    "Typeset a document, working out which macro package and preprocessors it needs.\n"
    "\n"
    "  -o, --output file  write here, in the format of the suffix: pdf, ps, png, html, xhtml or\n"
    "                     txt; - is standard output. Without this, paper.ms makes paper.pdf\n"
    "  --watch            set the document again whenever it, or a file it uses, changes\n"
    "  --pages list       keep only these pages, as in 1,3-5\n"
    "  --paper size       set the document on this paper: a4, a5, letter, legal ...\n"
    "  --strict           fail if there is any error or lost text\n"
    "  --sandbox          confine a document that you do not trust\n"
    "  -T device          use this device, whatever the suffix\n"
    "  -m package         load a macro package; naming a main one turns off the guess\n"
    "  -V                 show the pipeline, and do not run it\n"
    "\n"
    "Most options of groff work too, such as -d, -r, -f, -I, -K, -P, -U and -w.\n";

enum { OPTION_WATCH = 256, OPTION_PAGES, OPTION_PAPER };

static const struct long_option long_options[] = {{"output", 'o', true},
                                                  {"pages", OPTION_PAGES, true},
                                                  {"paper", OPTION_PAPER, true},
                                                  {"math-font", JOB_OPTION_MATH_FONT, true},
                                                  {"strict", JOB_OPTION_STRICT, false},
                                                  {"watch", OPTION_WATCH, false},
                                                  {0}};

/* The first is the default. */
static const struct format {
    const char *suffix, *device;
    const char *driver_option; /* for when the suffix chose the device */
} formats[] = {
    {".pdf", "pdf", NULL},     {".ps", "ps", NULL},    {".png", "png", NULL},
    {".html", "html", NULL},   {".htm", "html", NULL}, {".xhtml", "xhtml", NULL},
    {".txt", "utf8", "-cbou"},
};

/* A final `l` turns the paper on its side. */
static bool measure_paper(const char *name, double *length, double *width)
{
    if (!isalpha((unsigned char)*name) || strchr(name, '/'))
        return false;
    if (paper_size_parse(name, length, width))
        return true;
    size_t last = strlen(name) - 1;
    char *upright = memory_copy_text(name, last);
    bool is_known =
        tolower((unsigned char)name[last]) == 'l' && paper_size_parse(upright, width, length);
    free(upright);
    return is_known;
}

static void choose_paper(struct order *order, const struct options *options, const char *name)
{
    double length, width;
    if (!measure_paper(name, &length, &width))
        options_usage_error(options, "unknown paper size '%s'; try a4, a5, letter or legal", name);
    order->paper = name;
}

/* troff lays out the page, and the driver makes the sheet, unless it has been told of one. */
static void pass_on_paper(struct job *job, const char *name)
{
    struct buffer word = {0};
    buffer_format(&word, "paper=%s", name);
    command_add_option(&job->arguments[STAGE_TROFF], 'd', buffer_string(&word));
    struct command *driver = &job->arguments[STAGE_DRIVER];
    bool needs_size = span_is_among(span_of(job->device), "pdf ps png");
    for (size_t i = 0; i < driver->count; i++)
        needs_size &= !span_starts_with(span_of(driver->words[i]), "-p") &&
                      strcmp(driver->words[i], "-l") != 0;
    double length, width;
    if (needs_size && measure_paper(name, &length, &width)) {
        word.length = 0;
        buffer_format(&word, "%gi,%gi", length, width);
        command_add_option(driver, 'p', buffer_string(&word));
    }
    buffer_free(&word);
}

/* Returns whether to watch. */
static bool read_options(struct order *order, struct options *options)
{
    bool watches = false;
    for (int code; (code = options_next(options));) {
        if (code == 'h')
            options_exit_with_help(options);
        else if (code == 'v')
            options_exit_with_version(options);
        else if (code == 'o')
            order->output = options->argument;
        else if (code == OPTION_WATCH)
            watches = true;
        else if (code == OPTION_PAPER)
            choose_paper(order, options, options->argument);
        else if (code == 'd' && span_starts_with(span_of(options->argument), "paper="))
            order->paper = options->argument + strlen("paper=");
        else
            job_add_option(&order->job, code == OPTION_PAGES ? 'o' : code, options->argument);
        if (code == 'm' && guess_package_named(options->argument))
            order->package = guess_package_named(options->argument);
    }
    return watches;
}

static void add_files(struct job *job, const struct options *options)
{
    if (options->operand_count == 0)
        options_usage_error(options, "name a document to typeset");
    for (int i = 0; i < options->operand_count; i++) {
        const char *path = options->operands[i];
        struct stat status;
        bool is_input = strcmp(path, "-") == 0;
        if (!is_input && stat(path, &status) != 0)
            report_fatal(NULL, "cannot open '%s': %s", path, strerror(errno));
        if (!is_input && S_ISDIR(status.st_mode))
            report_fatal(NULL, "cannot open '%s': %s", path, strerror(EISDIR));
        if (is_input || !S_ISREG(status.st_mode))
            options_usage_error(options, "'%s' cannot be read twice; use groff for a stream", path);
        foreign_refuse(path);
        command_add(&job->files, path);
    }
}

static const struct format *find_format(const char *suffix)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (strcasecmp(suffix, formats[i].suffix) == 0)
            return &formats[i];
    return NULL;
}

static const char *suffix_of_device(const char *device, const struct options *options)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (strcmp(device, formats[i].device) == 0)
            return formats[i].suffix;
    options_usage_error(options, "name the output of device '%s' with -o", device);
}

static void choose_device(struct order *order, const struct options *options)
{
    bool is_named = order->output && strcmp(order->output, "-") != 0;
    const struct format *format = is_named ? find_format(path_suffix(order->output)) : formats;
    if (!format)
        options_usage_error(options,
                            "cannot tell the format of '%s'; end the name with .pdf, .ps, .png, "
                            ".html or .txt, or give -T",
                            order->output);
    job_add_option(&order->job, 'T', format->device);
    if (format->driver_option)
        job_add_option(&order->job, 'P', format->driver_option);
}

static bool is_same_file(const char *path, const char *other)
{
    struct stat first, second;
    return stat(path, &first) == 0 && stat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

static bool is_document(const char *path, const struct job *job)
{
    for (size_t i = 0; i < job->files.count; i++)
        if (is_same_file(path, job->files.words[i]))
            return true;
    return false;
}

/* A run must not set off the next. With -U, it may have written any file that it includes. */
static bool may_be_written(const char *path, const void *context)
{
    const struct order *order = context;
    return order->job.unsafe ? !is_document(path, &order->job) : is_same_file(path, order->output);
}

static _Noreturn void keep_watching(struct order *order)
{
    struct watch watch = {0};
    for (;;) {
        watch_begin_run(&watch);
        for (size_t i = 0; i < order->job.files.count; i++)
            watch_add(&watch, order->job.files.words[i]);
        bool is_done = run_once(order, &watch);
        watch_overlook(&watch, may_be_written, order);
        fprintf(stderr, "croff: %s %s; watching for changes\n", is_done ? "wrote" : "did not write",
                order->output);
        watch_wait(&watch);
    }
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "croff",
                              .help = help,
                              .letters = "bcCd:D:eEf:F:gGhI:jkK:m:M:n:No:pP:r:RsStT:UvVw:W:",
                              .long_options = long_options};
    struct order order = {0};
    options_start(&options, argv);
    bool watches = read_options(&order, &options);
    add_files(&order.job, &options);
    if (!order.job.device)
        choose_device(&order, &options);
    if (order.paper)
        pass_on_paper(&order.job, order.paper);
    if (order.job.plan_requests == 1)
        return run_pipeline(&order);

    struct buffer name = {0};
    if (!order.output) {
        const char *document = order.job.files.words[0];
        buffer_add(&name, document, (size_t)(path_suffix(document) - document));
        buffer_add_string(&name, suffix_of_device(order.job.device, &options));
        order.output = buffer_string(&name);
    }
    if (is_document(order.output, &order.job))
        options_usage_error(&options, "the output would replace the document '%s'", order.output);
    if (watches)
        keep_watching(&order);
    bool is_done = run_once(&order, NULL);
    job_free(&order.job);
    buffer_free(&name);
    return is_done ? EXIT_SUCCESS : EXIT_FAILURE;
}
