/* The title and the headings of a document that does not mark them. Only their type shows them. */
#include "page.h"

#include "text.h"

#include <ctype.h>

enum {
    TITLE_LENGTH_MAX = 150,
    HEADING_LENGTH_MAX = 80,
    SENTENCE_LENGTH_LEAST = 50,
    SIZE_LIMIT = 100
};

static int size_of(const struct node *block)
{
    return block->size < 0 ? 0 : block->size < SIZE_LIMIT ? block->size : SIZE_LIMIT - 1;
}

/* The size that most text is set in. */
static int find_body_size(const struct page *page)
{
    size_t amounts[SIZE_LIMIT] = {0};
    int commonest = 0;
    for (const struct node *node = page->root->first; node;
         node = node_following(node, page->root)) {
        if (node->tag != TAG_RUN || node->parent->tag != TAG_P)
            continue;
        int size = size_of(node->parent);
        amounts[size] += node->text.length;
        if (amounts[size] > amounts[commonest])
            commonest = size;
    }
    return commonest;
}

/* Whether the block is one line, and all its words have this weight. */
static bool has_weight(const struct node *block, unsigned weight)
{
    for (struct node *run = block->first; run; run = run->next) {
        if (run->tag == TAG_BR || run->tag == TAG_IMG)
            return false;
        const char *text = run->tag == TAG_RUN ? buffer_string(&run->text) : "";
        if (text[strspn(text, " ")] && !(run->style.flags & STYLE_RAISED) &&
            (run->style.flags & STYLE_BOLD) != weight)
            return false;
    }
    return true;
}

static bool has_letter(const char *text)
{
    while (*text && !isalpha((unsigned char)*text) && (unsigned char)*text < 0x80)
        text++;
    return *text;
}

/* Whether this is a paragraph of a few words, and no sentence or lead into the next. */
static bool is_brief(struct page *page, const struct node *block, size_t length_max)
{
    if (block->tag != TAG_P || block->parent != page->root || node_has_class(block, "equation"))
        return false;
    const char *text = node_text(block, &page->scratch);
    size_t length = text_length(text);
    return has_letter(text) && length <= length_max &&
           !strchr(length < SENTENCE_LENGTH_LEAST ? ":," : ":,.", text[strlen(text) - 1]);
}

/* Centred lines in a row are a title page, and one in bold of the usual size is a caption. */
static bool looks_like_heading(struct page *page, const struct node *block, int body_size)
{
    if (!block->next || block->is_tight || !is_brief(page, block, HEADING_LENGTH_MAX))
        return false;
    if (node_has_class(block, "right") ||
        (node_has_class(block, "center") && node_has_class(block->next, "center")))
        return false;
    if (size_of(block) > body_size)
        return has_weight(block, STYLE_BOLD) || has_weight(block, 0);
    return has_weight(block, STYLE_BOLD) && !node_get(block, "class");
}

static void make_heading(struct node *block, int level)
{
    block->tag = TAG_HEADING;
    block->level = level;
    if (level == 1 || !node_has_class(block, "center"))
        block->attributes = NULL;
    block->is_tight = false;
}

static void find_title(struct page *page, int body_size)
{
    struct node *first = page->root->first;
    while (first && !(tag_holds_text(first->tag) && first->first))
        first = node_following(first, page->root);
    if (first && is_brief(page, first, TITLE_LENGTH_MAX) &&
        (node_has_class(first, "center") || size_of(first) > body_size ||
         (has_weight(first, STYLE_BOLD) && first->next)))
        make_heading(first, 1);
}

/* The larger the type, the higher the level. One such paragraph alone proves nothing. */
static void find_sections(struct page *page, int body_size)
{
    bool is_used[SIZE_LIMIT] = {0};
    size_t count = 0;
    for (const struct node *block = page->root->first; block; block = block->next)
        if (looks_like_heading(page, block, body_size)) {
            is_used[size_of(block)] = true;
            count++;
        }
    for (struct node *block = page->root->first; block && count > 1; block = block->next) {
        if (!looks_like_heading(page, block, body_size))
            continue;
        int level = 2;
        for (int size = size_of(block) + 1; size < SIZE_LIMIT; size++)
            level += is_used[size] && level < HEADING_LEVEL_MAX;
        make_heading(block, level);
    }
}

void headings_finish(struct page *page)
{
    bool has_title = false, has_sections = false;
    for (const struct node *node = page->root->first; node; node = node_following(node, page->root))
        if (node->tag == TAG_HEADING && node->first)
            *(node->level == 1 ? &has_title : &has_sections) = true;
    int body_size = find_body_size(page);
    if (!has_title)
        find_title(page, body_size);
    if (!has_sections)
        find_sections(page, body_size);
}
