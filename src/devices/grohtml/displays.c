/* Unfilled text is of three kinds: code, which has no class; `columns`, which needs a fixed width
 * for its spacing alone; and `lines`, which keeps the font of the page. */
#include "page.h"

static bool is_indented(const struct node *node, const char *kind)
{
    return node->tag == TAG_PRE && node_has_class(node, kind) &&
           node_has_class(node->parent, "indent");
}

/* A document's examples should look alike. If several of them need a fixed width, all get it. */
void displays_finish(struct page *page)
{
    enum { COLUMNS_LEAST = 3 };
    size_t columns = 0;
    for (const struct node *node = page->root; node; node = node_following(node, page->root))
        columns += is_indented(node, "columns");
    if (columns < COLUMNS_LEAST)
        return;
    for (struct node *node = page->root; node; node = node_following(node, page->root))
        if (is_indented(node, "lines"))
            node_set(&page->tree, node, "class", "columns");
}
