/* The structure of the document: header, prologue, setup, pages and trailer. */
#include "ps.h"

#include "base/clock.h"
#include "file.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char prologue_resource[] = "procset croff-grops 1 0";

void document_begin(struct driver *driver)
{
    struct ps *ps = driver->context;
    if (ps->workarounds < 0) {
        const char *broken = device_directive(driver->device, "broken");
        ps->workarounds = broken ? (int)strtol(broken, NULL, 10) : 0;
    }
    ps->thousandths_per_unit = 72000.0 / driver->device->resolution;
    resources_start(&ps->resources, driver, (unsigned)ps->workarounds);
    fonts_start(&ps->fonts, &ps->resources);
}

void document_begin_page(struct driver *driver)
{
    struct ps *ps = driver->context;
    struct code *code = &ps->pages.code;
    code_comment(code, "Page: %d %ld", driver->page_number, ++ps->page_count);
    code_comment(code, "BeginPageSetup");
    code_word(code, "BP");
    code_comment(code, "EndPageSetup");
    ps->text.style.part = NULL;
    ps->text.named_count = 0;
    ps->color = (struct color){0};
    ps->line_width = -1;
}

void document_end_page(struct driver *driver)
{
    struct ps *ps = driver->context;
    text_finish(ps);
    marks_end_page(ps);
    code_word(&ps->pages.code, "0 Cg EP"); /* Scripts find the end of a page by these words. */
    spool_settle(&ps->pages);
    if (ps->invisible_depth)
        driver_warning(driver, "the page ends without 'ps: endinvis'");
    ps->invisible_depth = 0;
}

static void write_date(struct code *code)
{
    struct tm now = clock_date(ZONE_LOCAL);
    char date[64];
    if (strftime(date, sizeof date, "%a %b %e %H:%M:%S %Y", &now))
        code_comment(code, "CreationDate: %s", date);
}

static void write_header(const struct ps *ps, struct code *code)
{
    struct point paper = driver_paper_size(&ps->driver);
    bool has_media = !(ps->workarounds & OMIT_MEDIA);
    code_lines(code,
               span_of(ps->workarounds & CLAIM_VERSION_2 ? "%!PS-Adobe-2.0" : "%!PS-Adobe-3.0"));
    code_comment(code, "Creator: croff %s", PACKAGE_VERSION);
    write_date(code);
    resources_write_comments(&ps->resources, prologue_resource, code);
    code_comment(code, "Pages: %ld", ps->page_count);
    code_comment(code, "PageOrder: Ascend");
    if (has_media || ps->needs_level_3)
        code_comment(code, "LanguageLevel: %d", ps->needs_level_3 ? 3 : 2);
    if (has_media)
        code_comment(code, "DocumentMedia: Default %ld %ld 0 () ()", lround(paper.x),
                     lround(paper.y));
    code_comment(code, "Orientation: %s", ps->driver.is_landscape ? "Landscape" : "Portrait");
    if (ps->copies > 1)
        code_comment(code, "Requirements: numcopies(%d)", ps->copies);
    code_comment(code, "EndComments");
    if (has_media) {
        code_comment(code, "BeginDefaults");
        code_comment(code, "PageMedia: Default");
        code_comment(code, "EndDefaults");
    }
}

/* The prologue's lines of comment are for those who maintain it, and are left out. */
static void write_prologue(const struct ps *ps, struct code *code)
{
    const char *name = ps->prologue_name;
    char *path = file_of_device(ps->driver.device, name);
    struct buffer text = {0};
    if (!path || !file_read(path, &text))
        report_fatal(NULL, "cannot read the prologue '%s' of device '%s': %s", name,
                     ps->driver.device->name, strerror(errno));
    code_comment(code, "BeginResource: %s", prologue_resource);
    for (struct span rest = {text.data, text.length}, line; take_line(&rest, &line);)
        if (line.data[0] != '%' && line.data[0] != '\n')
            code_lines(code, line);
    code_comment(code, "EndResource");
    buffer_free(&text);
    free(path);
}

static void write_definitions(const struct ps *ps, struct code *code)
{
    /* Room for `u`, and for what `ps: exec` defines without notice. */
    enum { SPARE_DEFINITIONS = 50 };
    long long room = ps->definition_count + SPARE_DEFINITIONS;
    struct buffer text = {0};
    buffer_format(&text, "/DEFS %lld dict def DEFS begin\n/u { %.9g mul } bind def\n",
                  room < DEFINITIONS_MAX ? room : DEFINITIONS_MAX, ps->thousandths_per_unit / 1000);
    code_lines(code, (struct span){text.data, text.length});
    code_lines(code, (struct span){ps->definitions.data, ps->definitions.length});
    code_word(code, "end");
    code_end_line(code);
    buffer_free(&text);
}

static void write_setup(const struct ps *ps, struct code *code)
{
    struct point paper = driver_paper_size(&ps->driver);
    if (!(ps->workarounds & OMIT_MEDIA)) {
        code_comment(code, "BeginFeature: *PageSize Default");
        code_word(code, "<< /PageSize [");
        code_integer(code, lround(paper.x));
        code_integer(code, lround(paper.y));
        code_word(code, "] /ImagingBBox null >> setpagedevice");
        code_comment(code, "EndFeature");
    }
    resources_write_setup(&ps->resources, code);
    code_word(code, "grops begin");
    write_definitions(ps, code);
    if (ps->copies > 1) {
        code_name(code, "#copies");
        code_integer(code, ps->copies);
        code_word(code, "def");
    }
    code_word(code, "/RES 72 def /PL");
    if (ps->guesses_length)
        code_word(code, "PLG");
    else
        code_thousandths(code, llround(paper.y * 1000));
    code_word(code, ps->driver.is_landscape ? "def /LS true def" : "def /LS false def");
    if (ps->feeds_manually) {
        code_comment(code, "BeginFeature: *ManualFeed True");
        code_word(code, "MANUAL");
        code_comment(code, "EndFeature");
    }
    code_end_line(code);
    fonts_write_setup(&ps->fonts, code);
}

void document_end(struct driver *driver)
{
    struct ps *ps = driver->context;
    bool marks_setup = !(ps->workarounds & OMIT_SETUP_COMMENTS);
    struct code front = {0};
    fonts_embed(&ps->fonts);
    ps->needs_level_3 |= ps->fonts.has_pictures;
    write_header(ps, &front);
    code_comment(&front, "BeginProlog");
    write_prologue(ps, &front);
    if (marks_setup) {
        code_comment(&front, "EndProlog");
        code_comment(&front, "BeginSetup");
    }
    write_setup(ps, &front);
    code_comment(&front, marks_setup ? "EndSetup" : "EndProlog");

    code_comment(&ps->pages.code, "Trailer");
    marks_write_trailer(ps);
    code_word(&ps->pages.code, "end");
    code_comment(&ps->pages.code, "EOF");

    struct output *output = output_standard();
    output_bytes(output, front.text.data, front.text.length);
    spool_copy(&ps->pages, output);
    buffer_free(&front.text);
}

void document_free(struct ps *ps)
{
    spool_free(&ps->pages);
    buffer_free(&ps->definitions);
    fonts_free(&ps->fonts);
    images_free(ps);
    marks_free(&ps->marks);
    resources_free(&ps->resources);
}
