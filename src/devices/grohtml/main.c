/* grohtml: the output driver for web pages. */
#include "base/confinement.h"
#include "base/sandbox.h"
#include "page.h"
#include "url.h"

#include <stdlib.h>

static const char help[] =
    "usage: grohtml [-fl] [-c address] [-L language] [-m pattern] [-F folder] [file ...]\n"
    "Turn troff's output for the html and xhtml devices into a web page.\n"
    "\n"
    "  -c, --style=address       link to this style sheet, in place of the built-in one\n"
    "  -f, --fragment            write only the content of the page\n"
    "  -l, --no-contents         add no list of contents\n"
    "  -L, --language=tag        declare the language, such as en or pt-BR\n"
    "  -m, --manual-url=pattern  link to manual pages; %N is the name and %S the section\n"
    "  -F folder                 look here first for device and font descriptions\n"
    "  -v                        print the version\n";

static const struct long_option long_options[] = {
    {"style", 'c', true},    {"fragment", 'f', false},  {"no-contents", 'l', false},
    {"language", 'L', true}, {"manual-url", 'm', true}, {0},
};

static const char *checked_address(struct page *page, const struct options *options)
{
    const char *address = url_checked(&page->tree, options->argument);
    if (!address)
        options_usage_error(options, "'%s' is not a relative, http or https address",
                            options->argument);
    return address;
}

static void read_options(struct options *options, struct page *page)
{
    static const char tag_characters[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-";
    struct settings *settings = &page->settings;
    for (int letter; (letter = options_next(options));)
        switch (letter) {
        case 'c':
            settings->style_sheet = checked_address(page, options);
            break;
        case 'f':
            settings->is_fragment = true;
            break;
        case 'l':
            settings->omits_contents = true;
            break;
        case 'L':
            settings->language = options->argument;
            if (settings->language[strspn(settings->language, tag_characters)])
                options_usage_error(options, "'%s' is not a language tag", options->argument);
            break;
        case 'm':
            checked_address(page, options);
            settings->manual_pattern = options->argument;
            break;
        case 'x':
            page->is_xml = *options->argument == 'x';
            break;
        case 'j':
            report_warning(NULL, "-j is ignored: the output is always one file");
            break;
        case 'F':
        case 'I':
        case 'v':
            driver_option(page->driver, options, letter);
            break;
        default: /* groff's options for pictures and decorations, which have no meaning here */
            break;
        }
}

int main(int argc, char **argv)
{
    (void)argc;
    struct page page = {0};
    struct driver driver = {.calls = &page_calls, .context = &page};
    struct options options = {.program = "grohtml",
                              .help = help,
                              .letters = "a:bc:CD:efF:g:Ghi:I:j:k:lL:m:no:prs:S:vVx:y",
                              .long_options = long_options};
    options_start(&options, argv);
    page_start(&page, &driver);
    read_options(&options, &page);
    page.settings.refuses_raw = sandbox_is_on();

    confine(NEEDS_FILES);
    int status = driver_run(&driver, options.operands, options.operand_count);
    driver_free(&driver);
    page_free(&page);
    return page.has_failed ? EXIT_FAILURE : status;
}
