/* The `html:` device controls; grohtml(1) lists them. Any document can send any of them. */
#include "page.h"

#include "mathml.h"
#include "schema.h"
#include "text.h"
#include "url.h"

#include <stdlib.h>

struct call {
    struct page *page;
    int x;
    const char *arguments;
};

static void complain(const struct page *page, const char *severity, const char *format, ...)
    PRINTF_LIKE(3, 4);
static void complain(const struct page *page, const char *severity, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(severity, page->source.file ? &page->source : NULL, format, arguments);
    va_end(arguments);
}

static const char *decoded(struct page *page, struct span text)
{
    page->scratch.length = 0;
    text_add_decoded(&page->scratch, text);
    return tree_format(&page->tree, "%s", buffer_string(&page->scratch));
}

static const char *whole_argument(struct call call)
{
    struct span text = span_of(call.arguments);
    while (text.length && text.data[text.length - 1] == ' ')
        text.length--;
    return decoded(call.page, text);
}

static void set_attribute(struct page *page, struct node *node, struct span name, const char *value)
{
    if (!schema_allows(tag_name(node->tag), name, value))
        complain(page, "warning", "'%s' cannot have the attribute %.*s=%s", tag_name(node->tag),
                 (int)name.length, name.data, value);
    else if (span_equals(name, "class"))
        node_add_class(&page->tree, node, value);
    else
        node_set(&page->tree, node, arena_copy_text(&page->tree.arena, name.data, name.length),
                 value);
}

/* name=value or name="value with spaces" */
static void read_attributes(struct page *page, struct node *node, const char *text)
{
    while (*(text += strspn(text, " "))) {
        struct span name = {text, strcspn(text, "= ")};
        text += name.length + (text[name.length] == '=');
        bool is_quoted = *text == '"';
        struct span value = {text + is_quoted, strcspn(text + is_quoted, is_quoted ? "\"" : " ")};
        text = value.data + value.length + (value.data[value.length] != '\0');
        set_attribute(page, node, name, decoded(page, value));
    }
}

/* Supply the measures without which a shape is not valid. */
static void complete_shape(struct page *page, struct node *node)
{
    static const struct {
        enum tag tag;
        const char *name;
    } needs[] = {{TAG_RECT, "width"},
                 {TAG_RECT, "height"},
                 {TAG_CIRCLE, "r"},
                 {TAG_ELLIPSE, "rx"},
                 {TAG_ELLIPSE, "ry"}};
    for (size_t i = 0; i < COUNT_OF(needs); i++)
        if (node->tag == needs[i].tag && !node_get(node, needs[i].name))
            node_set(&page->tree, node, needs[i].name, "0");
    if (node->tag == TAG_PATH && !node_get(node, "d"))
        node_remove(node);
}

static const char *file_of(const struct node *image)
{
    return node_get(image, "src") ? node_get(image, "src") : "";
}

/* `source` is NULL if the file has no allowed address. */
static void place_image(struct call call, struct node *image, const char *source)
{
    struct page *page = call.page;
    const char *file = file_of(image);
    image->style.link = page->link;
    struct node *block = page_advance(page, call.x, image->style);
    if (!source || block->tag == TAG_TEXT) {
        complain(page, "warning", "cannot show the image '%s'", file);
        node_add_text(&page->tree, block, span_of(file), image->style);
        return;
    }
    const char *extension = strrchr(source, '.');
    if (extension && span_is_among(span_of(extension), ".eps .ps .pdf") &&
        !node_has_class(image, "missing")) {
        complain(page, "warning", "most browsers cannot show '%s'; use PSPIC, which converts it",
                 file);
        image->style.link = tree_link(&page->tree, (struct link){.href = source});
    }
    node_set(&page->tree, image, "src", source);
    if (!node_get(image, "alt"))
        node_set(&page->tree, image, "alt", file);
    node_move(image, block, NULL);
}

static void add_image(struct call call)
{
    struct node *image = node_new(&call.page->tree, NULL, TAG_IMG);
    read_attributes(call.page, image, call.arguments);
    place_image(call, image, url_checked(&call.page->tree, file_of(image)));
}

/* The alternative text comes last and runs to the end, so that it may hold any character. */
static void add_picture(struct call call)
{
    struct page *page = call.page;
    struct node *image = node_new(&page->tree, NULL, TAG_IMG);
    const char *text = strstr(call.arguments, " alt=");
    size_t length = text ? (size_t)(text - call.arguments) : strlen(call.arguments);
    read_attributes(page, image, arena_copy_text(&page->tree.arena, call.arguments, length));
    const char *source = url_checked(&page->tree, file_of(image));
    const char *fault = source ? page_open_picture(page, image, &source) : NULL;
    if (fault) {
        complain(page, "error", "cannot show '%s': %s", file_of(image), fault);
        page->has_failed = true;
        node_add_class(&page->tree, image, "missing");
    }
    call.arguments = text ? text + strlen(" alt=") : "";
    if (*call.arguments)
        node_set(&page->tree, image, "alt", whole_argument(call));
    place_image(call, image, source);
}

/* The elements that a document may open by name; TAG_COUNT for any other. */
static enum tag tag_named(struct span name)
{
    if (span_is_among(name, "div blockquote figure figcaption header footer nav hr table tr td th "
                            "svg g path rect circle ellipse text"))
        for (enum tag tag = 0; tag < TAG_COUNT; tag++)
            if (span_equals(name, tag_name(tag)))
                return tag;
    return TAG_COUNT;
}

static void open_element(struct call call)
{
    struct span name = control_word(&call.arguments);
    enum tag tag = tag_named(name);
    struct node *node = tag == TAG_COUNT ? NULL : flow_open(call.page->flow, tag);
    if (!node) {
        complain(call.page, "warning", "cannot open the element '%.*s'%s", (int)name.length,
                 name.data, tag == TAG_COUNT ? "" : " here");
        return;
    }
    read_attributes(call.page, node, call.arguments);
    complete_shape(call.page, node);
    call.page->wants_term = false;
    call.page->cursor = call.x;
}

static void close_element(struct call call)
{
    flow_close(call.page->flow, tag_named(control_word(&call.arguments)));
}

static void open_heading(struct call call)
{
    long level = strtol(call.arguments, NULL, 10);
    if (call.page->flow != &call.page->body)
        return;
    if (level < 1 || level > HEADING_LEVEL_MAX)
        level = level < 1 ? 2 : HEADING_LEVEL_MAX;
    flow_close_term(call.page->flow);
    flow_open_heading(call.page->flow, (int)level);
    call.page->wants_term = false;
}

static void close_heading(struct call call)
{
    flow_close_heading(call.page->flow);
    call.page->owes_space = true;
}

static void open_term(struct call call)
{
    const struct node *block = call.page->flow->block;
    call.page->wants_term = !block || block->tag != TAG_DT;
}

static void open_body(struct call call)
{
    struct flow *flow = call.page->flow;
    flow_close_term(flow);
    flow->shape.start = flow->shape.margin;
    call.page->wants_term = false;
    call.page->owes_space = true;
}

static void part_paragraphs(struct call call)
{
    flow_close(call.page->flow, TAG_P);
    flow_close(call.page->flow, TAG_PRE);
    call.page->flow->follows_gap = true;
}

static void end_list(struct call call)
{
    flow_end_list(call.page->flow);
}

/* The space before a link that has no text yet belongs outside it, and stays. */
static void cancel_space(struct call call)
{
    if (call.page->link && !call.page->link_has_text)
        return;
    call.page->owes_space = false;
    call.page->cursor = call.x;
}

/* A link without text shows its address. So does one that cannot be followed, after its text. */
static void end_link(struct call call)
{
    struct page *page = call.page;
    struct link *link = page->link;
    page->link = NULL;
    if (!link || *link->target == '#' || span_starts_with(span_of(link->target), "man:"))
        return;
    const char *address = link->target;
    if (span_starts_with(span_of(address), "mailto:"))
        address += strlen("mailto:");
    if (!page->link_has_text) {
        struct style style = {.link = link};
        node_add_text(&page->tree, page_advance(page, call.x, style), span_of(address), style);
    } else if (!link->href && page->flow->block) {
        const struct node *last = page->flow->block->last;
        if (!last || !span_equals((struct span){last->text.data, last->text.length}, address))
            node_add_text(&page->tree, page->flow->block,
                          span_of(tree_format(&page->tree, " ⟨%s⟩", address)), (struct style){0});
    }
}

static void switch_link(struct call call)
{
    struct page *page = call.page;
    end_link(call);
    const char *target = whole_argument(call);
    if (!*target)
        return;
    page->link = tree_link(
        &page->tree, (struct link){.target = target, .href = url_checked(&page->tree, target)});
    page->link_has_text = false;
    if (!page->link->href && !span_starts_with(span_of(target), "man:"))
        complain(page, "warning", "no link is made to '%s': not a safe, well-formed address",
                 target);
}

/* An anchor goes with the heading just set, or else with the next text. */
static void add_anchor(struct call call)
{
    struct page *page = call.page;
    struct node *block = page->last_run ? page->last_run->parent : NULL;
    if (!block || block->tag != TAG_HEADING)
        block = page->anchors;
    node_set(&page->tree, node_new(&page->tree, block, TAG_SPAN), "id",
             tree_new_id(&page->tree, whole_argument(call)));
}

static void add_equation(struct call call)
{
    struct page *page = call.page;
    struct node *math = node_new(&page->tree, NULL, TAG_MATH);
    if (!mathml_copy(&math->text, call.arguments)) {
        complain(page, "warning", "an equation is shown as text: its MathML is not acceptable");
        return;
    }
    if (span_starts_with(span_of(buffer_string(&math->text)), " display=\"block\"") &&
        !page->wants_term) {
        flow_open_equation(page->flow);
        page->cursor = call.x;
    }
    node_move(math, page_advance(page, call.x, math->style), NULL);
    page->skips_glyphs = true;
}

static void end_equation(struct call call)
{
    if (!call.page->skips_glyphs)
        return;
    call.page->cursor = call.x;
    call.page->skips_glyphs = false;
}

static struct note *note_named(struct call call)
{
    struct span key = control_word(&call.arguments);
    return name_intern(&call.page->notes_by_key, key.data, key.length);
}

static void call_note(struct call call)
{
    struct note *note = note_named(call);
    note->place = call.page->last_run;
    note->place_length = note->place ? note->place->text.length : 0;
}

static void open_note(struct call call)
{
    struct page *page = call.page;
    struct note *note = note_named(call);
    if (!note->body) {
        note->body = node_new(&page->tree, NULL, TAG_DIV);
        ARRAY_RESERVE(page->notes, page->note_capacity, page->note_count + 1);
        page->notes[page->note_count++] = note;
    }
    flow_close_term(page->flow);
    flow_start(&page->note, &page->tree, note->body, page->body.cell);
    page->note.frames[0].has_margin = false;
    page->note.shape = page->body.shape;
    page->flow = &page->note;
}

static void close_note(struct call call)
{
    flow_close_term(call.page->flow);
    call.page->flow = &call.page->body;
}

static void set_title(struct call call)
{
    if (!call.page->title && *call.arguments)
        call.page->title = whole_argument(call);
}

static void mark_manual(struct call call)
{
    call.page->is_manual = true;
}

static void place_contents(struct call call)
{
    if (!call.page->contents)
        call.page->contents = flow_open(&call.page->body, TAG_NAV);
    flow_close(&call.page->body, TAG_NAV);
}

static void omit_contents(struct call call)
{
    call.page->settings.omits_contents = true;
}

static bool allows_raw(struct page *page)
{
    if (page->settings.refuses_raw) {
        complain(page, "error", "raw HTML is not allowed in the sandbox");
        page->has_failed = true;
    }
    return !page->settings.refuses_raw;
}

/* Markup on a line of its own stands between blocks. */
static void add_raw(struct call call)
{
    struct page *page = call.page;
    if (!allows_raw(page))
        return;
    struct node *parent =
        page->line.glyph_count ? page_advance(page, call.x, (struct style){0}) : NULL;
    struct node *raw =
        parent ? node_new(&page->tree, parent, TAG_RAW) : flow_open(page->flow, TAG_RAW);
    if (raw)
        text_add_decoded(&raw->text, span_of(call.arguments));
}

static void add_raw_head(struct call call)
{
    if (!allows_raw(call.page))
        return;
    text_add_decoded(&call.page->head, span_of(call.arguments));
    buffer_add_byte(&call.page->head, '\n');
}

void page_obey(struct page *page, const struct piece *piece)
{
    static const struct {
        const char *name;
        void (*obey)(struct call call);
    } controls[] = {
        {"open", open_element},
        {"close", close_element},
        {"heading", open_heading},
        {"heading-end", close_heading},
        {"term", open_term},
        {"body", open_body},
        {"list-end", end_list},
        {"paragraph", part_paragraphs},
        {"join", cancel_space},
        {"link", switch_link},
        {"anchor", add_anchor},
        {"image", add_image},
        {"picture", add_picture},
        {"math", add_equation},
        {"math-end", end_equation},
        {"note-call", call_note},
        {"note", open_note},
        {"note-end", close_note},
        {"title", set_title},
        {"manual", mark_manual},
        {"contents", place_contents},
        {"no-contents", omit_contents},
        {"raw", add_raw},
        {"raw-head", add_raw_head},
    };
    const char *control = page->line.controls.data + piece->control;
    struct call call = {page, piece->x, control};
    page->source =
        (struct location){page->line.controls.data + piece->source_file, piece->source_line};
    /* groff's way of passing markup. */
    if (*control == '<' || *control == '&') {
        add_raw(call);
        return;
    }
    struct span name = control_word(&call.arguments);
    call.arguments += strspn(call.arguments, " ");
    for (size_t i = 0; i < COUNT_OF(controls); i++)
        if (span_equals(name, controls[i].name)) {
            controls[i].obey(call);
            return;
        }
    complain(page, "warning", "unknown control 'html:%.*s'", (int)name.length, name.data);
}
