/* The tree as markup. HTML and XHTML differ only in the prologue, namespaces and empty elements. */
#include "page.h"

#include "base/limit.h"
#include "base/output.h"
#include "text.h"

#include <stdlib.h>

struct writer {
    struct page *page;
    struct buffer markup;
    long long markup_limit;
};

static void put(struct writer *writer, const char *text)
{
    buffer_add_string(&writer->markup, text);
}

static void put_attribute(struct writer *writer, const char *name, const char *value)
{
    if (!value)
        return;
    buffer_format(&writer->markup, " %s=\"", name);
    text_add_escaped(&writer->markup, span_of(value));
    put(writer, "\"");
    /* A link is written afresh in each block that it crosses. */
    if ((long long)writer->markup.length > writer->markup_limit)
        limit_stop(NULL, "the markup is too large", "html-size", writer->markup_limit);
}

static void put_namespace(struct writer *writer, const char *name)
{
    if (writer->page->is_xml)
        buffer_format(&writer->markup, " xmlns=\"http://www.w3.org/%s\"", name);
}

static void end_empty(struct writer *writer)
{
    put(writer, writer->page->is_xml ? "/>" : ">");
}

/* Up to but not including the `>`. */
static void begin_tag(struct writer *writer, const char *name, const struct node *node)
{
    put(writer, "<");
    put(writer, name);
    for (const struct attribute *attribute = node->attributes; attribute;
         attribute = attribute->next)
        put_attribute(writer, attribute->name, attribute->value);
}

static void end_tag(struct writer *writer, const char *name)
{
    buffer_format(&writer->markup, "</%s>", name);
}

/* The elements that show a style, outermost first. */
enum { LAYER_LINK, LAYER_COLOR, LAYER_FLAGS };
static const struct {
    const char *name;
    unsigned flag;
} layers[] = {{"a", 0},
              {"span", 0},
              {"sup", STYLE_RAISED},
              {"sub", STYLE_LOWERED},
              {"code", STYLE_CODE},
              {"b", STYLE_BOLD | STYLE_OPTION},
              {"i", STYLE_ITALIC}};

static uintptr_t layer_value(struct style style, size_t layer)
{
    if (layer == LAYER_LINK)
        return (uintptr_t)style.link;
    return layer == LAYER_COLOR ? style.color : style.flags & layers[layer].flag;
}

static void change_style(struct writer *writer, struct style from, struct style to)
{
    size_t kept = 0;
    while (kept < COUNT_OF(layers) && layer_value(from, kept) == layer_value(to, kept))
        kept++;
    for (size_t layer = COUNT_OF(layers); layer-- > kept;)
        if (layer_value(from, layer))
            end_tag(writer, layers[layer].name);
    for (size_t layer = kept; layer < COUNT_OF(layers); layer++) {
        if (!layer_value(to, layer))
            continue;
        buffer_format(&writer->markup, "<%s", layers[layer].name);
        if (layer == LAYER_LINK && to.link) {
            put_attribute(writer, "href", to.link->href);
            put_attribute(writer, "id", to.link->id);
            put_attribute(writer, "class", to.link->is_mark ? "mark" : NULL);
        } else if (layer == LAYER_COLOR) {
            buffer_format(&writer->markup, " class=\"ink\" style=\"--ink:#%06x\"",
                          (unsigned)to.color);
        } else if (layer_value(to, layer) & STYLE_OPTION) {
            put_attribute(writer, "class", "option");
        }
        put(writer, ">");
    }
}

/* Less what the block or the link shows by itself. */
static struct style visible_style(const struct node *node)
{
    enum { OPTION_LENGTH_MAX = 24 };
    struct style style = node->style;
    if (style.link && !style.link->href)
        style.link = NULL;
    if (style.link)
        style.color = 0;
    if (node->parent->tag == TAG_HEADING)
        style.flags &= ~(unsigned)STYLE_BOLD;
    if (node->parent->tag == TAG_PRE)
        style.flags &= ~(unsigned)STYLE_CODE;
    else if ((style.flags & STYLE_BOLD) && node->text.length > 1 &&
             node->text.length <= OPTION_LENGTH_MAX && node->text.data[0] == '-')
        style.flags |= STYLE_OPTION;
    return style;
}

static void write_inline(struct writer *writer, const struct node *node)
{
    struct span text = {node->text.data, node->text.length};
    if (node->tag == TAG_RUN) {
        text_add_escaped(&writer->markup, text);
    } else if (node->tag == TAG_MATH || node->tag == TAG_RAW) {
        if (node->tag == TAG_MATH) {
            put(writer, "<math");
            put_namespace(writer, "1998/Math/MathML");
        }
        buffer_add(&writer->markup, text.data, text.length);
    } else {
        begin_tag(writer, tag_name(node->tag), node);
        if (node->tag == TAG_SPAN)
            put(writer, "></span>");
        else
            end_empty(writer);
    }
}

/* How much punctuation follows a formula in a paragraph. Browsers would break the line before it.
 */
static size_t punctuation_after(const struct node *node)
{
    const struct node *run = node->next;
    size_t length = 0;
    if (node->tag != TAG_MATH || node->parent->tag != TAG_P ||
        node_has_class(node->parent, "equation") || !run || run->tag != TAG_RUN ||
        run->style.flags != node->style.flags || run->style.link != node->style.link)
        return 0;
    while (length < run->text.length && strchr(".,;:!?)]", run->text.data[length]))
        length++;
    return length;
}

static void write_text(struct writer *writer, const struct node *block)
{
    struct style style = {0};
    size_t taken = 0; /* from the start of this run, by the formula before it */
    for (const struct node *node = block->first; node; node = node->next) {
        change_style(writer, style, visible_style(node));
        style = visible_style(node);
        size_t bound = punctuation_after(node);
        put(writer, bound ? "<span class=\"whole\">" : "");
        if (taken)
            text_add_escaped(&writer->markup,
                             (struct span){node->text.data + taken, node->text.length - taken});
        else
            write_inline(writer, node);
        if (bound)
            buffer_format(&writer->markup, "%.*s</span>", (int)bound, node->next->text.data);
        taken = bound;
        if (node->tag == TAG_BR)
            put(writer, "\n");
    }
    change_style(writer, style, (struct style){0});
}

static double measure(const struct node *node, const char *name)
{
    return node_get(node, name) ? strtod(node_get(node, name), NULL) : 0;
}

/* SVG text cannot hold an equation or a link. Such a label is HTML, in a box about its anchor. */
static void write_foreign_label(struct writer *writer, const struct node *label)
{
    enum { WIDTH = 600, HEIGHT = 100, AXIS = 3 };
    const char *anchor = node_get(label, "text-anchor");
    anchor = anchor ? anchor : "start";
    int offset = *anchor == 'e' ? WIDTH : *anchor == 'm' ? WIDTH / 2 : 0;
    buffer_format(
        &writer->markup, "<foreignObject x=\"%.2f\" y=\"%.2f\" width=\"%d\" height=\"%d\"",
        measure(label, "x") - offset, measure(label, "y") - AXIS - HEIGHT / 2.0, WIDTH, HEIGHT);
    put_attribute(writer, "transform", node_get(label, "transform"));
    put(writer, "><div");
    put_namespace(writer, "1999/xhtml");
    buffer_format(&writer->markup, " class=\"label %s\"><span>", anchor);
    write_text(writer, label);
    put(writer, "</span></div></foreignObject>\n");
}

static void write_label(struct writer *writer, const struct node *label)
{
    for (const struct node *node = label->first; node; node = node->next)
        if (node->tag != TAG_RUN || visible_style(node).link) {
            write_foreign_label(writer, label);
            return;
        }
    begin_tag(writer, "text", label);
    put(writer, ">");
    for (const struct node *run = label->first; run; run = run->next) {
        unsigned flags = run->style.flags;
        if (flags) {
            put(writer, "<tspan");
            put_attribute(writer, "font-weight", flags & STYLE_BOLD ? "bold" : NULL);
            put_attribute(writer, "font-style", flags & STYLE_ITALIC ? "italic" : NULL);
            put_attribute(writer, "font-family", flags & STYLE_CODE ? "Courier,monospace" : NULL);
            put_attribute(writer, "baseline-shift",
                          flags & STYLE_RAISED    ? "super"
                          : flags & STYLE_LOWERED ? "sub"
                                                  : NULL);
            put(writer, ">");
        }
        write_inline(writer, run);
        put(writer, flags ? "</tspan>" : "");
    }
    put(writer, "</text>\n");
}

/* An item or a cell with one plain paragraph needs no element for it. */
static bool holds_bare_text(const struct node *node)
{
    const struct node *child = node->first;
    bool is_item =
        node->tag == TAG_LI || node->tag == TAG_DD || node->tag == TAG_TD || node->tag == TAG_TH;
    return is_item && child && !child->next && child->tag == TAG_P && !child->attributes;
}

static void write_block(struct writer *writer, struct node *node)
{
    static const char *const headings[] = {"h1", "h1", "h2", "h3", "h4", "h5", "h6"};
    const char *name = node->tag == TAG_HEADING ? headings[node->level] : tag_name(node->tag);
    if (!node->first && node->tag != TAG_DT &&
        (tag_holds_text(node->tag) || node->tag == TAG_FOOTER))
        return;
    if (node->tag == TAG_TEXT || node->tag == TAG_RAW) {
        (node->tag == TAG_TEXT ? write_label : write_inline)(writer, node);
        return;
    }
    bool leads_item = !node->previous && node->parent && node->parent->tag >= TAG_DD;
    if (node->is_tight && (node->tag == TAG_LI || !leads_item))
        node_add_class(&writer->page->tree, node, "tight");
    begin_tag(writer, name, node);
    if (node->tag == TAG_SVG)
        put_namespace(writer, "2000/svg");
    if (node->tag == TAG_HR || node->tag > TAG_G) {
        put(writer, node->tag == TAG_HR && !writer->page->is_xml ? ">\n" : "/>\n");
        return;
    }
    put(writer, ">");
    if (tag_holds_text(node->tag) || holds_bare_text(node)) {
        write_text(writer, tag_holds_text(node->tag) ? node : node->first);
    } else if (node->first) {
        put(writer, "\n");
        for (struct node *child = node->first; child; child = child->next)
            write_block(writer, child);
    }
    end_tag(writer, name);
    put(writer, "\n");
}

static void write_head(struct writer *writer)
{
    struct page *page = writer->page;
    if (page->is_xml)
        put(writer, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    put(writer, "<!DOCTYPE html>\n<html");
    put_namespace(writer, "1999/xhtml");
    const char *language = *page->voice.language ? page->voice.language : NULL;
    put_attribute(writer, "lang", page->settings.language ? page->settings.language : language);
    put_attribute(writer, "dir", page->voice.is_right_to_left ? "rtl" : NULL);
    put(writer, ">\n<head>\n<meta charset=\"UTF-8\"");
    end_empty(writer);
    put(writer, "\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"");
    end_empty(writer);
    put(writer, "\n<title>");
    bool has_title = page->title && page->title[strspn(page->title, " ")];
    text_add_escaped(&writer->markup, span_of(has_title ? page->title : "Untitled"));
    put(writer, "</title>\n");
    if (page->settings.style_sheet) {
        put(writer, "<link rel=\"stylesheet\"");
        put_attribute(writer, "href", page->settings.style_sheet);
        end_empty(writer);
    } else {
        put(writer, "<style>\n");
        for (const char *const *line = style_sheet; *line; line++)
            buffer_format(&writer->markup, "%s\n", *line);
        put(writer, "</style>");
    }
    buffer_format(&writer->markup, "\n%s</head>\n<body>\n", buffer_string(&page->head));
}

void page_write(struct page *page)
{
    enum { USUAL_SIZE = 200000000 };
    struct writer writer = {.page = page, .markup_limit = driver_limit("html-size", USUAL_SIZE)};
    if (page->settings.is_fragment) {
        for (struct node *child = page->root->first; child; child = child->next)
            write_block(&writer, child);
    } else {
        if (page->is_manual)
            node_add_class(&page->tree, page->root, "manual");
        write_head(&writer);
        write_block(&writer, page->root);
        put(&writer, "</body>\n</html>\n");
    }
    output_bytes(output_standard(), buffer_string(&writer.markup), writer.markup.length);
    buffer_free(&writer.markup);
}
