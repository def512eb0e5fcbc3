/* pdfmarks: the PostScript by which documents, and groff's own macros, ask for PDF's features.
 * Each is parsed and written afresh, so that a faulty one cannot damage the file. */
#include "pdf.h"

#include "base/sandbox.h"
#include "phrase.h"

#include <math.h>

/* Where a key's name differs between a pdfmark and PDF. */
static const char *annotation_key(struct span key)
{
    return span_equals(key, "Color") ? "/C" : span_equals(key, "Title") ? "/T" : NULL;
}

static bool put_text(void *context, struct buffer *out, const struct pdf_value *value)
{
    (void)context;
    if (value->type == PDF_STRING)
        put_phrase(out, value->text);
    return value->type == PDF_STRING;
}

static void put_action(struct pdf *pdf, struct buffer *out, const struct pdf_value *mark,
                       const struct pdf_value *action)
{
    const struct pdf_value *address = pdf_entry(action, "URI"), *file = pdf_entry(mark, "File");
    const struct pdf_value *place = pdf_entry(mark, "Dest");
    if (pdf_is(address, PDF_STRING)) {
        buffer_add_string(out, "/A<</S/URI/URI");
        put_address(out, address->text);
    } else if (sandbox_is_on()) {
        PDF_WARN(pdf, "an action is left out of a pdfmark: the sandbox does not allow it");
        return; /* Other actions open files and run scripts. */
    } else if (pdf_is_name(action, "GoToR") && file) {
        buffer_add_string(out, "/A<</S/GoToR/F");
        put_value(out, file, put_text, NULL);
        buffer_add_string(out, "/D");
        if (place)
            put_phrase(out, place->text);
        else
            buffer_add_string(out, "[0/Fit]");
    } else {
        buffer_add_string(out, "/A<<");
        for (const struct pdf_value *key = action->type == PDF_DICTIONARY ? action->first : NULL;
             key; key = key->next->next) {
            if (span_equals(key->text, "Subtype"))
                buffer_add_string(out, "/S");
            else
                put_value(out, key, put_text, NULL);
            put_value(out, key->next, put_text, NULL);
        }
    }
    buffer_add_string(out, ">>");
}

/* The sandbox passes only the entries that are known to do no more than show something. */
static bool is_allowed(struct pdf *pdf, const struct pdf_value *key)
{
    static const char passive_keys[] =
        "Author BS Border C Color Contents CreationDate Creator H Keywords Lang ModDate Name Open "
        "PageLayout PageMode Producer Subject T Title";
    if (!sandbox_is_on() || span_is_among(key->text, passive_keys) ||
        (span_equals(key->text, "Subtype") &&
         (pdf_is_name(key->next, "Link") || pdf_is_name(key->next, "Text"))))
        return true;
    PDF_WARN(pdf, "/%.*s is left out of a pdfmark: the sandbox does not allow it",
             (int)key->text.length, key->text.data);
    return false;
}

static void read_annotation(struct pdf *pdf, const struct pdf_value *mark,
                            struct annotation *annotation)
{
    static const char own_keys[] = "Type Rect Dest Action File";
    const struct pdf_value *action = pdf_entry(mark, "Action"), *place = pdf_entry(mark, "Dest");
    struct buffer entries = {0};
    *annotation = (struct annotation){0};
    if (!pdf_entry(mark, "Subtype"))
        buffer_add_string(&entries, "/Subtype/Text");
    for (const struct pdf_value *key = mark->first; key; key = key->next->next) {
        if (span_is_among(key->text, own_keys) || !is_allowed(pdf, key))
            continue;
        const char *name = annotation_key(key->text);
        if (name)
            buffer_add_string(&entries, name);
        else
            put_value(&entries, key, put_text, NULL);
        put_value(&entries, key->next, put_text, NULL);
    }
    if (action)
        put_action(pdf, &entries, mark, action);
    else if (place)
        annotation->destination = destination_named(pdf, place->text);
    annotation->entries = document_keep(pdf, &entries);
}

static void add_annotation(struct pdf *pdf, const struct pdf_value *mark)
{
    const struct pdf_value *box = pdf_entry(mark, "Rect");
    struct annotation annotation;
    read_annotation(pdf, mark, &annotation);
    annotation.is_from_top = read_coordinates(pdf, box ? box->first : NULL, annotation.box);
    if (isnan(annotation.box[0] + annotation.box[1] + annotation.box[2] + annotation.box[3]))
        PDF_WARN(pdf, "an annotation needs a /Rect with four numbers");
    else
        annotation_add(pdf, &annotation);
}

static void add_destination(struct pdf *pdf, const struct pdf_value *mark)
{
    const struct pdf_value *name = pdf_entry(mark, "Dest");
    struct view view = view_of(pdf, pdf_entry(mark, "View"));
    if (name)
        destination_define(pdf, destination_named(pdf, name->text), &view);
}

/* A standard bookmark says how many children it has, not how deep it is. */
static void set_level_by_count(struct pdf *pdf, struct bookmark *bookmark, double children)
{
    struct ancestors *ancestors = &pdf->ancestors;
    while (ancestors->count && ancestors->children_due[ancestors->count - 1] < 1)
        ancestors->count--;
    if (ancestors->count)
        ancestors->children_due[ancestors->count - 1]--;
    ARRAY_RESERVE(ancestors->children_due, ancestors->capacity, ancestors->count + 1);
    ancestors->children_due[ancestors->count++] = fabs(children);
    bookmarks_set_level(bookmark, (double)ancestors->count);
    bookmark->is_closed = children < 0;
}

static void add_bookmark(struct pdf *pdf, const struct pdf_value *mark)
{
    const struct pdf_value *level = pdf_entry(mark, "Level"), *count = pdf_entry(mark, "Count");
    const struct pdf_value *title = pdf_entry(mark, "Title"), *place = pdf_entry(mark, "Dest");
    const struct pdf_value *action = pdf_entry(mark, "Action");
    struct bookmark bookmark = {.title = "()", .view = view_of(pdf, pdf_entry(mark, "View"))};
    struct buffer text = {0};
    if (level)
        bookmarks_set_level(&bookmark, level->number);
    else
        set_level_by_count(pdf, &bookmark, count ? count->number : 0);
    if (pdf_is(title, PDF_STRING) || pdf_is(title, PDF_HEX_STRING)) {
        put_value(&text, title, put_text, NULL);
        bookmark.title = document_keep(pdf, &text);
    }
    if (action) {
        put_action(pdf, &text, mark, action);
        bookmark.action = document_keep(pdf, &text);
    } else if (place) {
        bookmark.destination = destination_named(pdf, place->text);
    }
    bookmarks_add(pdf, &bookmark);
}

static void add_settings(struct pdf *pdf, const struct pdf_value *mark, struct settings *settings)
{
    static const char own_keys[] = "Type Pages Outlines Names PageLabels Page View";
    for (const struct pdf_value *key = mark->first; key; key = key->next->next)
        if (!span_is_among(key->text, own_keys) && is_allowed(pdf, key)) {
            struct buffer value = {0};
            put_value(&value, key->next, put_text, NULL);
            settings_put(settings, key->text, document_keep(pdf, &value));
        }
}

static void set_view(struct pdf *pdf, const struct pdf_value *mark)
{
    const struct pdf_value *page = pdf_entry(mark, "Page"), *view = pdf_entry(mark, "View");
    add_settings(pdf, mark, &pdf->catalog);
    if (page || view) {
        pdf->opening_page = page ? (size_t)fmax(1, fmin(1e9, page->number)) : 1;
        pdf->opening_view = view_of(pdf, view);
    }
}

static void obey(struct pdf *pdf, const struct pdf_value *mark, const struct pdf_value *kind)
{
    if (pdf_is_name(kind, "DOCINFO"))
        add_settings(pdf, mark, &pdf->information);
    else if (pdf_is_name(kind, "DOCVIEW"))
        set_view(pdf, mark);
    else if (!pdf->driver.in_page)
        PDF_WARN(pdf, "a pdfmark before the first page is left out");
    else if (pdf_is_name(kind, "DEST"))
        add_destination(pdf, mark);
    else if (pdf_is_name(kind, "OUT"))
        add_bookmark(pdf, mark);
    else if (pdf_is_name(kind, "ANN"))
        add_annotation(pdf, mark);
    else
        PDF_WARN(pdf, "pdfmark /%.*s is not supported", (int)kind->text.length, kind->text.data);
}

/* Read keys and values, up to the end or to a key followed by `pdfmark`, which becomes `*kind`. */
static bool parse_mark(struct pdf_parser *parser, struct pdf_value *mark,
                       const struct pdf_value **kind)
{
    *mark = (struct pdf_value){.type = PDF_DICTIONARY};
    *kind = NULL;
    for (struct pdf_value **last = &mark->first; pdf_skip_space(parser);
         last = &(*last)->next->next) {
        struct pdf_value *key = pdf_parse(parser);
        if (!pdf_is(key, PDF_NAME) || !(key->next = pdf_parse(parser)))
            return false;
        if (pdf_is_word(key->next, "pdfmark")) {
            *kind = key;
            break;
        }
        *last = key;
    }
    return true;
}

void pdfmark_obey(struct pdf *pdf, const char *arguments)
{
    struct arena arena = {0};
    const char *end = arguments + strlen(arguments);
    while (control_tag(&arguments, "[") || control_tag(&arguments, "mark")) {
        struct pdf_parser parser = {.next = arguments, .end = end, .arena = &arena};
        struct pdf_value mark;
        const struct pdf_value *kind;
        if (!parse_mark(&parser, &mark, &kind) || !kind) {
            PDF_WARN(pdf, "a pdfmark cannot be read; are its parentheses balanced?");
            break;
        }
        obey(pdf, &mark, kind);
        arguments = parser.next;
    }
    arena_free(&arena);
}

bool pdfmark_read_annotation(struct pdf *pdf, struct span text, struct annotation *annotation)
{
    struct arena arena = {0};
    struct pdf_parser parser = {.next = text.data, .end = text.data + text.length, .arena = &arena};
    struct pdf_value mark;
    const struct pdf_value *kind;
    bool is_sound = parse_mark(&parser, &mark, &kind);
    if (is_sound)
        read_annotation(pdf, &mark, annotation);
    else
        PDF_WARN(pdf, "a link cannot be read; are its parentheses balanced?");
    arena_free(&arena);
    return is_sound;
}
