/* Headings: their levels and anchors, the page's title, and the list of contents. */
#include "page.h"

#include "url.h"

#include <ctype.h>

enum { CONTENTS_LEVEL_MAX = 3, CONTENTS_LEAST = 4 };

/* HTML lets a heading lie at most one level below the one before. */
struct levels {
    int given[HEADING_LEVEL_MAX + 1]; /* by the document, to the headings that are open */
    int depth;
};

static int corrected_level(struct levels *levels, int given)
{
    while (levels->depth > 0 && levels->given[levels->depth - 1] >= given)
        levels->depth--;
    levels->given[levels->depth++] = given;
    return levels->depth + (levels->given[0] > 1);
}

static void add_entry(struct page *page, struct node *list, const struct node *heading)
{
    struct tree *tree = &page->tree;
    if (heading->level > 2 && list->last) {
        struct node *item = list->last;
        list = item->last->tag == TAG_UL ? item->last : node_new(tree, item, TAG_UL);
    }
    struct link link = {.href = url_of_id(tree, node_get(heading, "id"))};
    node_add_text(tree, node_new(tree, node_new(tree, list, TAG_LI), TAG_P),
                  span_of(node_text(heading, &page->scratch)),
                  (struct style){.link = tree_link(tree, link)});
}

/* Unless the document chose a place, the list is folded up before the first section. */
static void place_contents(struct page *page, struct node *list, struct node *first_section)
{
    struct tree *tree = &page->tree;
    if (page->contents) {
        node_move(list, page->contents, NULL);
        return;
    }
    while (first_section->parent != page->root)
        first_section = first_section->parent;
    struct node *contents = node_new(tree, NULL, TAG_NAV);
    struct node *details = node_new(tree, contents, TAG_DETAILS);
    node_add_text(tree, node_new(tree, details, TAG_SUMMARY), span_of("Contents"),
                  (struct style){0});
    node_move(list, details, NULL);
    node_move(contents, page->root, first_section);
}

/* Readers link to the description of an option as `#--verbose`. */
static void anchor_option(struct page *page, struct node *term)
{
    const char *text = node_text(term, &page->scratch);
    size_t dashes = strspn(text, "-"), length = dashes;
    while (isalnum((unsigned char)text[length]) || text[length] == '-')
        length++;
    if (dashes && length > dashes)
        node_set(&page->tree, term, "id",
                 tree_new_id(&page->tree, arena_copy_text(&page->tree.arena, text, length)));
}

void outline_finish(struct page *page)
{
    struct tree *tree = &page->tree;
    struct levels levels = {0};
    struct node *list = node_new(tree, NULL, TAG_UL), *first_section = NULL;
    size_t entries = 0;
    for (struct node *node = page->root; node; node = node_following(node, page->root)) {
        if (node->tag == TAG_DT && page->is_manual)
            anchor_option(page, node);
        if (node->tag != TAG_HEADING || !node->first)
            continue;
        const char *text = node_text(node, &page->scratch);
        node->level = corrected_level(&levels, node->level);
        node_set(tree, node, "id", tree_new_id(tree, text));
        if (!page->title && *text)
            page->title = tree_format(tree, "%s", text);
        if (node->level == 1 || node->level > CONTENTS_LEVEL_MAX || !*text)
            continue;
        add_entry(page, list, node);
        if (!entries++)
            first_section = node;
    }
    if (page->contents ? entries > 0 : entries >= CONTENTS_LEAST && !page->settings.omits_contents)
        place_contents(page, list, first_section);
}
