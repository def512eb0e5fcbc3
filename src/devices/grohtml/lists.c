/* Every list starts as one of terms. Those whose terms are bullets or count upwards become the
 * lists that HTML has for them. */
#include "page.h"

#include "text.h"

#include <stdlib.h>

enum { SHORT_TERM = 6, BRIEF_TERM = 3 };

/* Whether a term is text alone, so that nothing is lost if the browser draws it instead. */
static bool is_plain(const struct node *term)
{
    for (const struct node *part = term->first; part; part = part->next)
        if (part->tag != TAG_RUN || part->style.link)
            return false;
    return true;
}

static struct node *next_term(const struct node *term)
{
    return term->next->next;
}

static bool is_among(struct page *page, const struct node *term, const char *marks)
{
    return term && is_plain(term) && span_is_among(span_of(node_text(term, &page->scratch)), marks);
}

/* The bullet that starts a list here, or NULL. A sign that could be a term must be repeated. */
static const char *bullet_at(struct page *page, const struct node *term)
{
    bool is_certain = is_among(page, term, "• · ∙ ○ ◦ □ ■");
    if (!is_certain && !is_among(page, term, "* o + - − – —"))
        return NULL;
    const char *mark = tree_format(&page->tree, "%s", buffer_string(&page->scratch));
    return is_certain || is_among(page, next_term(term), mark) ? mark : NULL;
}

/* The N of a term `N.`, or -1. */
static long number_of(struct page *page, const struct node *term)
{
    const char *text = node_text(term, &page->scratch);
    size_t digits = strspn(text, "0123456789");
    bool is_number = digits && digits < 6 && *text != '0' && strcmp(text + digits, ".") == 0;
    return is_number && is_plain(term) ? strtol(text, NULL, 10) : -1;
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

/* Terms that follow one another closely share the body of the last. One that fits in the indent
 * stands beside its body. */
static void finish_long_terms(struct page *page, struct node *list)
{
    for (struct node *term = list->first, *next; term; term = next) {
        next = next_term(term);
        const struct node *start = term->next->first;
        if (!start && next && next->is_tight)
            node_remove(term->next);
        else if (start && start->tag == TAG_P && is_plain(term) &&
                 text_length(node_text(term, &page->scratch)) <= BRIEF_TERM)
            node_add_class(&page->tree, term, "brief");
    }
}

static void finish_terms(struct page *page, struct node *list)
{
    long first = number_of(page, list->first), expected = first;
    bool counts = first > 0, is_short = true;
    for (const struct node *term = list->first; term; term = next_term(term)) {
        counts &= number_of(page, term) == expected++;
        is_short &= text_length(node_text(term, &page->scratch)) <= SHORT_TERM;
    }
    if (counts) {
        replace_terms(list, TAG_OL);
        if (first > 1)
            node_set(&page->tree, list, "start", tree_format(&page->tree, "%ld", first));
    } else if (is_short) {
        node_add_class(&page->tree, list, "short");
    } else {
        finish_long_terms(page, list);
    }
}

/* Take the items up to where bullets start or stop, and make a list of them before this one. */
static void finish_first_items(struct page *page, struct node *list)
{
    struct node *part = node_new(&page->tree, NULL, TAG_DL);
    node_move(part, list->parent, list);
    const char *bullet = bullet_at(page, list->first);
    do {
        node_move(list->first, part, NULL);
        node_move(list->first, part, NULL);
    } while (list->first &&
             (bullet ? is_among(page, list->first, bullet) : !bullet_at(page, list->first)));
    if (bullet)
        replace_terms(part, TAG_UL);
    else
        finish_terms(page, part);
}

static void finish_lists_in(struct page *page, struct node *parent)
{
    for (struct node *node = parent->first, *next; node; node = next) {
        next = node->next;
        finish_lists_in(page, node);
        if (node->tag != TAG_DL)
            continue;
        while (node->first)
            finish_first_items(page, node);
        node_remove(node);
    }
}

void lists_finish(struct page *page)
{
    finish_lists_in(page, page->root);
}
