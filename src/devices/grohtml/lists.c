/* Every list starts as one of terms. Those whose terms are bullets or count upwards become the
 * lists that HTML has for them. */
#include "page.h"

#include "schema.h"
#include "text.h"

#include <stdlib.h>

enum { SHORT_TERM = 6 };

/* Whether a term is text alone, so that nothing is lost if the browser draws it instead. */
static bool is_plain(const struct node *term)
{
    for (const struct node *part = term->first; part; part = part->next)
        if (part->tag != TAG_RUN || part->style.link)
            return false;
    return true;
}

static bool is_bullet(struct page *page, const struct node *term)
{
    return is_plain(term) &&
           schema_lists("• · ∙ ○ ◦ □ ■", span_of(node_text(term, &page->scratch)));
}

/* The N of a term `N.`, or -1. */
static long number_of(struct page *page, const struct node *term)
{
    const char *text = node_text(term, &page->scratch);
    size_t digits = strspn(text, "0123456789");
    bool is_number = digits && digits < 6 && *text != '0' && strcmp(text + digits, ".") == 0;
    return is_number && is_plain(term) ? strtol(text, NULL, 10) : -1;
}

static struct node *next_term(const struct node *term)
{
    return term->next->next;
}

static void replace_terms(struct node *list, enum tag tag)
{
    list->tag = tag;
    for (struct node *term = list->first, *next; term; term = next) {
        next = next_term(term);
        term->next->tag = TAG_LI;
        term->next->is_tight = term->is_tight;
        node_remove(term);
    }
}

/* Where bullets start or stop, the rest of the list becomes another. */
static void split_at_change(struct page *page, struct node *list)
{
    bool has_bullets = is_bullet(page, list->first);
    struct node *rest = NULL;
    for (struct node *item = list->first, *next; item; item = next) {
        next = item->next;
        if (item->tag == TAG_DT && is_bullet(page, item) != has_bullets) {
            struct node *before = rest ? rest : list;
            rest = node_new(&page->tree, NULL, TAG_DL);
            node_move(rest, list->parent, before->next);
            has_bullets = !has_bullets;
        }
        if (rest)
            node_move(item, rest, NULL);
    }
}

static void finish_list(struct page *page, struct node *list)
{
    split_at_change(page, list);
    long first = number_of(page, list->first), expected = first;
    bool counts = first > 0, is_short = true;
    for (const struct node *term = list->first; term; term = next_term(term)) {
        counts &= number_of(page, term) == expected++;
        is_short &= text_length(node_text(term, &page->scratch)) <= SHORT_TERM;
    }
    if (is_bullet(page, list->first)) {
        replace_terms(list, TAG_UL);
    } else if (counts) {
        replace_terms(list, TAG_OL);
        if (first > 1)
            node_set(&page->tree, list, "start", tree_format(&page->tree, "%ld", first));
    } else if (is_short) {
        node_add_class(&page->tree, list, "short");
    } else {
        /* Terms that follow one another closely share the body of the last. */
        for (struct node *term = list->first, *next; term; term = next) {
            next = next_term(term);
            if (next && next->is_tight && !term->next->first)
                node_remove(term->next);
        }
    }
}

void lists_finish(struct page *page)
{
    for (struct node *node = page->root; node; node = node_following(node, page->root))
        if (node->tag == TAG_DL)
            finish_list(page, node);
}
