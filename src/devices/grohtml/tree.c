#include "tree.h"

#include <ctype.h>
#include <string.h>

struct id {
    struct name_key key;
    long uses;
};

const char *tag_name(enum tag tag)
{
    static const char *const names[TAG_COUNT] = {
        [TAG_BR] = "br",
        [TAG_SPAN] = "span",
        [TAG_IMG] = "img",
        [TAG_P] = "p",
        [TAG_PRE] = "pre",
        [TAG_DT] = "dt",
        [TAG_SUMMARY] = "summary",
        [TAG_TEXT] = "text",
        [TAG_MAIN] = "main",
        [TAG_DIV] = "div",
        [TAG_BLOCKQUOTE] = "blockquote",
        [TAG_FIGURE] = "figure",
        [TAG_FIGCAPTION] = "figcaption",
        [TAG_HEADER] = "header",
        [TAG_FOOTER] = "footer",
        [TAG_NAV] = "nav",
        [TAG_DETAILS] = "details",
        [TAG_ASIDE] = "aside",
        [TAG_HR] = "hr",
        [TAG_DL] = "dl",
        [TAG_DD] = "dd",
        [TAG_UL] = "ul",
        [TAG_OL] = "ol",
        [TAG_LI] = "li",
        [TAG_TABLE] = "table",
        [TAG_THEAD] = "thead",
        [TAG_TR] = "tr",
        [TAG_TD] = "td",
        [TAG_TH] = "th",
        [TAG_SVG] = "svg",
        [TAG_G] = "g",
        [TAG_PATH] = "path",
        [TAG_RECT] = "rect",
        [TAG_CIRCLE] = "circle",
        [TAG_ELLIPSE] = "ellipse",
    };
    return names[tag] ? names[tag] : "";
}

void tree_start(struct tree *tree)
{
    *tree = (struct tree){.ids = {.entry_size = sizeof(struct id)}};
}

void tree_free(struct tree *tree)
{
    for (struct node *node = tree->newest; node; node = node->made_before)
        buffer_free(&node->text);
    name_table_free(&tree->ids);
    arena_free(&tree->arena);
}

const char *tree_format(struct tree *tree, const char *format, ...)
{
    struct buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&text, format, arguments);
    va_end(arguments);
    const char *copy = arena_copy_text(&tree->arena, buffer_string(&text), text.length);
    buffer_free(&text);
    return copy;
}

struct link *tree_link(struct tree *tree, struct link link)
{
    struct link *copy = arena_allocate(&tree->arena, sizeof *copy);
    *copy = link;
    return copy;
}

/* Letters, digits and hyphens stay, and each run of anything else becomes one underscore. */
const char *tree_slug(struct tree *tree, const char *name)
{
    char *slug = arena_allocate(&tree->arena, strlen(name) + 1), *end = slug;
    bool owes_separator = false;
    for (; *name; name++) {
        unsigned char byte = (unsigned char)*name;
        bool is_hard_space = strncmp(name, "\xC2\xA0", 2) == 0;
        if (is_hard_space || !(byte >= 0x80 || isalnum(byte) || byte == '-')) {
            name += is_hard_space;
            owes_separator = end > slug;
            continue;
        }
        if (owes_separator)
            *end++ = '_';
        owes_separator = false;
        *end++ = *name;
    }
    return *slug ? slug : "_";
}

const char *tree_new_id(struct tree *tree, const char *name)
{
    const char *slug = tree_slug(tree, name);
    struct id *id = name_intern(&tree->ids, slug, strlen(slug));
    /* No slug has a full stop, so a numbered id cannot be anyone else's. */
    return ++id->uses == 1 ? slug : tree_format(tree, "%s.%ld", slug, id->uses);
}

struct node *node_new(struct tree *tree, struct node *parent, enum tag tag)
{
    struct node *node = arena_allocate(&tree->arena, sizeof *node);
    node->tag = tag;
    node->made_before = tree->newest;
    tree->newest = node;
    if (parent)
        node_move(node, parent, NULL);
    return node;
}

void node_remove(struct node *node)
{
    if (!node->parent)
        return;
    *(node->previous ? &node->previous->next : &node->parent->first) = node->next;
    *(node->next ? &node->next->previous : &node->parent->last) = node->previous;
    node->parent = node->previous = node->next = NULL;
}

void node_move(struct node *node, struct node *parent, struct node *next)
{
    node_remove(node);
    node->parent = parent;
    node->next = next;
    node->previous = next ? next->previous : parent->last;
    *(node->previous ? &node->previous->next : &parent->first) = node;
    *(next ? &next->previous : &parent->last) = node;
}

struct node *node_following(const struct node *node, const struct node *root)
{
    if (node->first)
        return node->first;
    for (; node && node != root; node = node->parent)
        if (node->next)
            return node->next;
    return NULL;
}

void node_set(struct tree *tree, struct node *node, const char *name, const char *value)
{
    struct attribute **place = &node->attributes;
    while (*place && strcmp((*place)->name, name) != 0)
        place = &(*place)->next;
    if (!value) {
        if (*place)
            *place = (*place)->next;
        return;
    }
    if (!*place)
        *place = arena_allocate(&tree->arena, sizeof **place);
    (*place)->name = name;
    (*place)->value = value;
}

const char *node_get(const struct node *node, const char *name)
{
    for (const struct attribute *attribute = node->attributes; attribute;
         attribute = attribute->next)
        if (strcmp(attribute->name, name) == 0)
            return attribute->value;
    return NULL;
}

void node_add_class(struct tree *tree, struct node *node, const char *name)
{
    const char *classes = node_get(node, "class");
    if (!node_has_class(node, name))
        node_set(tree, node, "class", classes ? tree_format(tree, "%s %s", classes, name) : name);
}

bool node_has_class(const struct node *node, const char *name)
{
    for (const char *rest = node_get(node, "class"); rest && *rest; rest += *rest == ' ') {
        struct span word = {rest, strcspn(rest, " ")};
        if (span_equals(word, name))
            return true;
        rest += word.length;
    }
    return false;
}

struct node *node_add_text(struct tree *tree, struct node *block, struct span text,
                           struct style style)
{
    struct node *run = block->last;
    if (!run || run->tag != TAG_RUN || !style_equals(run->style, style)) {
        run = node_new(tree, block, TAG_RUN);
        run->style = style;
    }
    buffer_add(&run->text, text.data, text.length);
    return run;
}

/* Move what follows `length` bytes into a new run. */
static struct node *split(struct tree *tree, struct node *run, size_t length)
{
    struct node *tail = node_new(tree, NULL, TAG_RUN);
    tail->style = run->style;
    buffer_add(&tail->text, run->text.data + length, run->text.length - length);
    run->text.length = length;
    node_move(tail, run->parent, run->next);
    return tail;
}

struct node *node_isolate(struct tree *tree, struct node *run, size_t start, size_t end)
{
    if (end < run->text.length)
        split(tree, run, end);
    return start ? split(tree, run, start) : run;
}

const char *node_text(const struct node *node, struct buffer *text)
{
    text->length = 0;
    for (const struct node *part = node; part; part = node_following(part, node)) {
        if (part->style.link && part->style.link->is_mark)
            continue;
        if (part->tag == TAG_RUN)
            buffer_add(text, part->text.data, part->text.length);
        else if (text->length && (part->tag == TAG_BR || !tag_is_inline(part->tag)))
            buffer_add_byte(text, ' ');
    }
    return buffer_string(text);
}
