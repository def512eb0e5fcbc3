/* afmtodit: makes a font description from an Adobe Font Metrics file. */
#include "base/options.h"
#include "base/output.h"
#include "base/paths.h"
#include "base/sandbox.h"
#include "font/font.h"
#include "lines.h"
#include "naming.h"
#include "store.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] =
    "usage: afmtodit [-ckmnqsx] [-a slant] [-d DESC] [-e encoding] [-f internal-name]\n"
    "                [-i margin] [-o file] [-w space-width] afm-file map-file font\n"
    "Make a font description from an Adobe Font Metrics file. The map may be text.map.\n"
    "\n"
    "  -e encoding  recode the font by this file, such as text.enc\n"
    "  -i margin    work out italic corrections: 50 suits italics, and 0 with -m others\n"
    "  -m           make no left correction negative\n"
    "  -a slant     in degrees, for placing accents\n"
    "  -w width     of a space\n"
    "  -f name      the font's PostScript name\n"
    "  -k, -n       leave out kerning; leave out ligatures\n"
    "  -s           mark the font as special\n"
    "  -c           copy the font's notices as comments\n"
    "  -x           do not name glyphs from the Adobe Glyph List\n"
    "  -q           only count the glyphs whose names are taken\n"
    "  -d DESC      scale for this device description\n"
    "  -o file      write here; - is standard output\n"
    "  -v           print the version\n";

enum { CODES_IN_ENCODING = 256 };

struct request {
    bool given[128]; /* by the option's letter */
    double slant, margin, space_width;
    const char *device_file, *encoding, *internal_name, *output;
    const struct device *device;
};

/* In the current folder or the device's, for the caller to free; NULL if it is in neither. */
static char *find_file(const struct request *request, const char *subfolder, const char *name)
{
    if (access(name, F_OK) == 0)
        return memory_copy_string(name);
    char *within = path_join(subfolder, name), *path = device_find_file(request->device, within);
    free(within);
    return path;
}

static char *find_needed_file(const struct request *request, const char *name)
{
    char *path = find_file(request, "", name);
    if (!path)
        report_fatal(NULL, "cannot find '%s' here or among the files of the ps device", name);
    return path;
}

static double read_scale(const struct request *request)
{
    char *path = find_needed_file(request, request->device_file);
    double resolution = 0, unit_width = 0, size_scale = 1;
    struct lines lines;
    lines_open(&lines, path);
    for (const char *key; (key = lines_next(&lines));)
        if (strcmp(key, "res") == 0)
            resolution = lines_number(&lines, key);
        else if (strcmp(key, "unitwidth") == 0)
            unit_width = lines_number(&lines, key);
        else if (strcmp(key, "sizescale") == 0)
            size_scale = lines_number(&lines, key);
    if (resolution < 1 || unit_width < 1 || size_scale < 1)
        report_fatal(NULL, "'%s' does not give 'res' and 'unitwidth'", path);
    lines_close(&lines);
    free(path);
    return unit_width * resolution / (72 * size_scale * 1000);
}

static void recode(struct afm *afm, const struct request *request)
{
    char *path = find_needed_file(request, request->encoding);
    for (size_t i = 0; i < afm->draft.glyph_count; i++)
        afm->draft.glyphs[i]->code = -1;
    struct lines lines;
    lines_open(&lines, path);
    for (const char *entity; (entity = lines_next(&lines));) {
        struct draft_glyph *glyph = afm_glyph(afm, entity);
        double code = lines_number(&lines, entity);
        if (code < 0 || code >= CODES_IN_ENCODING)
            report_fatal(&lines.where, "a code must lie between 0 and 255");
        if (glyph && glyph->code < 0)
            glyph->code = (int)code;
    }
    lines_close(&lines);
    free(path);
    buffer_format(&afm->draft.directives, "encoding %s\n", path_base_name(request->encoding));
}

static void number_unencoded(struct draft *draft)
{
    int next = CODES_IN_ENCODING;
    for (size_t i = 0; i < draft->glyph_count; i++)
        next = draft->glyphs[i]->code < next ? next : draft->glyphs[i]->code + 1;
    for (size_t i = 0; i < draft->glyph_count; i++)
        if (draft->glyphs[i]->code < 0)
            draft->glyphs[i]->code = next++;
}

static void name_glyphs(struct afm *afm, const struct request *request, const char *map)
{
    char *path = find_file(request, "generate", map);
    if (path)
        naming_from_map(afm, path);
    else if (!naming_from_standard_map(afm, request->device, path_base_name(map)))
        report_fatal(NULL, "cannot find the map '%s'; for a text font, give text.map", map);
    free(path);
    struct draft_glyph *space = afm_glyph(afm, "space");
    if (space && !space->names)
        draft_name_glyph(&afm->draft, space, "space");
    path = request->given['x'] ? NULL : find_needed_file(request, "generate/glyphlist.txt");
    int clashes = naming_from_unicode(afm, path, request->given['q']);
    if (clashes && request->given['q'])
        report_warning(NULL, "glyphs that stay unnamed because their names are taken: %d", clashes);
    free(path);
}

static void set_properties(struct afm *afm, const struct request *request)
{
    struct draft *draft = &afm->draft;
    const struct draft_glyph *space = afm_glyph(afm, "space");
    const bool *given = request->given;
    draft->internal_name = given['f'] ? request->internal_name : draft->internal_name;
    if (!draft->internal_name)
        report_fatal(NULL, "the AFM file has no FontName; give one with -f");
    draft->slant = given['a'] ? request->slant : draft->slant;
    draft->space_width = given['w'] ? (int)request->space_width : space ? space->width : 0;
    draft->is_special = given['s'];
    draft->makes_corrections = given['i'];
    draft->correction_margin = (int)request->margin;
    draft->never_corrects_inwards = given['m'];
    draft->scale = given['d'] ? read_scale(request) : 1;
    draft->pair_count = given['k'] ? 0 : draft->pair_count;
    for (size_t i = 0; !given['n'] && i < LIGATURE_COUNT; i++)
        if (draft_find(draft, ligature_names[i].glyph_name))
            draft->ligatures |= 1u << i;
}

static void convert(const struct request *request, char *const *operands)
{
    struct afm afm;
    afm_read(&afm, operands[0]);
    if (request->encoding)
        recode(&afm, request);
    number_unencoded(&afm.draft);
    name_glyphs(&afm, request, operands[1]);
    set_properties(&afm, request);
    afm.draft.name = path_base_name(operands[2]);

    struct buffer text = {0};
    if (request->given['c'])
        buffer_format(&text, "%s\n", buffer_string(&afm.comments));
    draft_write(&afm.draft, &text);
    const char *file = request->output ? request->output : operands[2];
    if (strcmp(file, "-") == 0)
        output_bytes(output_standard(), text.data, text.length);
    else if (!store_file(file, &text))
        report_fatal(NULL, "cannot write '%s': %s", file, strerror(errno));
    buffer_free(&text);
    afm_free(&afm);
}

static double option_number(const struct options *options, int letter, double limit)
{
    char *end;
    double number = strtod(options->argument, &end);
    if (end == options->argument || *end || !(fabs(number) < limit))
        options_usage_error(options, "-%c needs a number below %g, not '%s'", letter, limit,
                            options->argument);
    return number;
}

static void take_option(struct request *request, const struct options *options, int letter)
{
    enum { MEASURE_LIMIT = 100000 };
    request->given[letter] = true;
    if (letter == 'a')
        request->slant = option_number(options, letter, 90);
    else if (letter == 'i')
        request->margin = option_number(options, letter, MEASURE_LIMIT);
    else if (letter == 'w')
        request->space_width = option_number(options, letter, MEASURE_LIMIT);
    else if (letter == 'd')
        request->device_file = options->argument;
    else if (letter == 'e')
        request->encoding = options->argument;
    else if (letter == 'f')
        request->internal_name = options->argument;
    else if (letter == 'o')
        request->output = options->argument;
    else if (letter == 'v')
        options_exit_with_version(options);
}

int main(int argc, char **argv)
{
    (void)argc;
    struct options options = {
        .program = "afmtodit", .help = help, .letters = "a:cd:e:f:i:kmno:qsvw:x"};
    struct request request = {0};
    options_start(&options, argv);
    for (int letter; (letter = options_next(&options));)
        take_option(&request, &options, letter);
    sandbox_forbid("fonts to be described");
    if (options.operand_count != 3)
        options_usage_error(&options, "give an AFM file, a map and the name of the font");

    struct search_path font_path = {0};
    search_path_add_font_folders(&font_path);
    struct device *device = device_load(&font_path, "ps");
    if (!device)
        return EXIT_FAILURE;
    request.device = device;
    convert(&request, options.operands);
    device_free(device);
    search_path_free(&font_path);
    return EXIT_SUCCESS;
}
