/* The outline that a reader shows beside the pages. Its entries follow the pages when those are
 * reordered. */
#include "pdf.h"

#include "phrase.h"

#include <math.h>
#include <stdlib.h>

struct node {
    const struct bookmark *bookmark; /* NULL for the root */
    struct node *parent, *first, *last, *previous, *next;
    int object;
    long shown; /* descendants that show when it is open */
};

void bookmarks_add(struct pdf *pdf, const struct bookmark *bookmark)
{
    ARRAY_RESERVE(pdf->bookmarks, pdf->bookmark_capacity, pdf->bookmark_count + 1);
    pdf->bookmarks[pdf->bookmark_count] = *bookmark;
    pdf->bookmarks[pdf->bookmark_count++].page = pdf->pages.current;
}

/* pdf: bookmark level [view] title. A negative level hides the entry at first. */
void bookmarks_mark(struct pdf *pdf, const char *arguments)
{
    double level = strtod(control_word(&arguments).data, NULL);
    struct bookmark bookmark = {.view = view_in_control(pdf, &arguments)};
    struct buffer title = {0};
    bookmarks_set_level(&bookmark, level);
    put_phrase(&title, control_rest(arguments));
    bookmark.title = document_keep(pdf, &title);
    bookmarks_add(pdf, &bookmark);
}

void bookmarks_set_level(struct bookmark *bookmark, double level)
{
    bookmark->is_hidden = level < 0;
    bookmark->level = (int)fmax(1, fmin(1e6, fabs(level)));
}

static int compare_places(const void *left, const void *right)
{
    const struct bookmark *a = ((const struct node *)left)->bookmark,
                          *b = ((const struct node *)right)->bookmark;
    if (a->page != b->page)
        return a->page->rank < b->page->rank ? -1 : 1;
    return (a > b) - (a < b);
}

static bool is_closed(const struct node *node)
{
    return node->bookmark &&
           (node->bookmark->is_closed || (node->first && node->first->bookmark->is_hidden));
}

/* An entry goes under the nearest earlier one of a lower level. */
static void link_nodes(struct node *root, size_t count)
{
    for (struct node *node = root + 1; node <= root + count; node++) {
        struct node *parent = node - 1;
        while (parent != root && parent->bookmark->level >= node->bookmark->level)
            parent = parent->parent;
        node->parent = parent;
        node->previous = parent->last;
        *(parent->last ? &parent->last->next : &parent->first) = node;
        parent->last = node;
    }
    for (struct node *node = root + count; node > root; node--)
        node->parent->shown += 1 + (is_closed(node) ? 0 : node->shown);
}

static void put_relative(struct buffer *entries, const char *key, const struct node *node)
{
    if (node)
        put_reference(entries, key, node->object);
}

static void put_bookmark(struct pdf *pdf, struct buffer *entries, const struct bookmark *bookmark)
{
    buffer_format(entries, "/Title%s", bookmark->title);
    if (bookmark->action) {
        buffer_add_string(entries, bookmark->action);
    } else if (!bookmark->destination || !put_destination(pdf, entries, bookmark->destination)) {
        buffer_add_string(entries, "/Dest");
        put_view(entries, bookmark->page, &bookmark->view);
    }
}

void bookmarks_write(struct pdf *pdf, struct buffer *catalog)
{
    size_t count = pdf->bookmark_count;
    if (!count)
        return;
    struct node *root = memory_zeroed(count + 1, sizeof *root);
    for (size_t i = 0; i < count; i++)
        root[i + 1].bookmark = &pdf->bookmarks[i];
    qsort(root + 1, count, sizeof *root, compare_places);
    link_nodes(root, count);
    for (size_t i = 0; i <= count; i++)
        root[i].object = writer_reserve(&pdf->writer);

    struct buffer entries = {0};
    for (const struct node *node = root; node <= root + count; node++) {
        if (node->bookmark)
            put_bookmark(pdf, &entries, node->bookmark);
        put_relative(&entries, "/Parent", node->parent);
        put_relative(&entries, "/Prev", node->previous);
        put_relative(&entries, "/Next", node->next);
        put_relative(&entries, "/First", node->first);
        put_relative(&entries, "/Last", node->last);
        if (node->shown)
            buffer_format(&entries, "/Count %ld", is_closed(node) ? -node->shown : node->shown);
        writer_dictionary(&pdf->writer, node->object, &entries);
    }
    put_reference(catalog, "/Outlines", root->object);
    buffer_free(&entries);
    free(root);
}
