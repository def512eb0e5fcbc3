/* nroff: groff for a terminal, with the device chosen from the locale. */
#include "base/encoding.h"
#include "base/options.h"
#include "base/sandbox.h"
#include "pipeline/pipeline.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] =
    "usage: nroff [option ...] [file ...]\n"
    "Format roff documents for a terminal.\n"
    "\n"
    "  -T device  utf8, latin1 or ascii; by default, the one that suits the locale\n"
    "  -c         show bold and italics by overstriking\n"
    "  -h         use tabs for runs of spaces\n"
    "  -V         show the groff command that would do the same\n"
    "  -e, -q, -s, -u\n"
    "             ignored\n"
    "\n"
    "These are as for groff: -a -b -C -d -D -E -i -I -k -K -m -M -n -o -p -P -r -R -S -t\n"
    "-U -v -w -W -z -Z.\n";

static const struct long_option long_options[] = {{"version", 'v', false}, {0}};

static bool is_terminal(const char *device)
{
    return device &&
           (!strcmp(device, "ascii") || !strcmp(device, "latin1") || !strcmp(device, "utf8"));
}

/* The device for a terminal in `encoding`, or NULL if it has only ASCII in common with ours. */
static const char *device_for(const char *encoding)
{
    if (!encoding || strstr(encoding, "ASCII") || strstr(encoding, "ascii") ||
        strstr(encoding, "ANSI"))
        return NULL;
    char *name = encoding_standard_name(span_of(encoding));
    bool is_latin = !strcmp(name, "ISO-8859-1") || !strcmp(name, "ISO-8859-15");
    const char *device = !strcmp(name, "UTF-8") ? "utf8" : is_latin ? "latin1" : NULL;
    free(name);
    return device;
}

static const char *choose_device(const char *asked)
{
    const char *choices[] = {asked, getenv("GROFF_TYPESETTER")};
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        if (is_terminal(choices[i]))
            return choices[i];
    const char *device = device_for(encoding_of_locale());
    if (!device)
        device = device_for(getenv("LESSCHARSET"));
    return device ? device : "ascii";
}

/* The job, and the options that would ask groff for it. */
struct request {
    struct job job;
    struct command options;
};

static void add_option(struct request *request, int letter, const char *argument)
{
    job_add_option(&request->job, letter, argument);
    command_add_option(&request->options, letter, argument);
}

static void show_command(struct request *request)
{
    struct command command = {0};
    command_add(&command, "groff");
    if (sandbox_is_on())
        command_add(&command, "--sandbox");
    command_add_edition(&command);
    command_add_option(&command, 'T', request->job.device);
    command_add_all(&command, &request->options);
    command_add_files(&command, &request->job.files);
    command_print(&command, "\n", STDOUT_FILENO);
    command_free(&command);
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {.program = "nroff",
                              .help = help,
                              .letters = "abcCd:D:eEhiI:kK:m:M:n:o:pP:qr:RsStT:uUvVw:W:zZ",
                              .long_options = long_options};
    struct request request = {0};
    bool only_shows = false;
    options_start(&options, argv);
    add_option(&request, 'm', "tty-char");
    for (int letter; (letter = options_next(&options));) {
        if (letter == 'c' || letter == 'h')
            add_option(&request, 'P', letter == 'c' ? "-c" : "-h");
        else if (letter == 's' || letter == 'u')
            options.cluster = NULL; /* A number may be attached. */
        else if (letter == 'T')
            request.job.device = options.argument;
        else if (letter == 'V')
            only_shows = true;
        else if (letter != 'e' && letter != 'q')
            add_option(&request, letter, options.argument);
    }
    for (int i = 0; i < options.operand_count; i++)
        command_add(&request.job.files, options.operands[i]);
    request.job.device = choose_device(request.job.device);
    if (only_shows)
        show_command(&request);
    command_free(&request.options);
    if (only_shows) {
        job_free(&request.job);
        return EXIT_SUCCESS;
    }
    if (request.job.shows_versions)
        options_print_version(&options);
    return pipeline_run(&request.job);
}
