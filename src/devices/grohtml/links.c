/* Links within the page and to manual pages, and those that the text only spells out. */
#include "page.h"

#include "url.h"

#include <ctype.h>

static bool is_name_character(char c)
{
    return isalnum((unsigned char)c) || (c && strchr("-_.:+", c));
}

/* The length of the `(section)` that the text starts with, or 0. */
static size_t section_length(const char *text)
{
    if (text[0] != '(' || text[1] < '1' || text[1] > '9')
        return 0;
    size_t length = 2;
    while (isalpha((unsigned char)text[length]))
        length++;
    return text[length] == ')' ? length + 1 : 0;
}

/* `reference` is `name(section)`. */
static const char *manual_address(struct page *page, const char *reference)
{
    const char *bracket = strrchr(reference, '(');
    if (!bracket || !page->settings.manual_pattern)
        return NULL;
    return url_of_manual(&page->tree, page->settings.manual_pattern,
                         (struct span){reference, (size_t)(bracket - reference)},
                         (struct span){bracket + 1, strcspn(bracket + 1, ")")});
}

static void resolve(struct page *page, struct link *link)
{
    const char *target = link->target;
    link->target = NULL;
    if (control_tag(&target, "man:")) {
        link->href = manual_address(page, target);
    } else if (*target == '#') {
        const char *id = tree_slug(&page->tree, target + 1);
        link->href = name_find(&page->tree.ids, id, strlen(id)) ? url_of_id(&page->tree, id) : NULL;
    }
}

/* Most manual pages refer to others by a name in bold or italics, and then a section. */
static void find_reference(struct page *page, struct node *run)
{
    struct node *next = run->next;
    if (!(run->style.flags & (STYLE_BOLD | STYLE_ITALIC)) || !next || next->tag != TAG_RUN ||
        next->style.link)
        return;
    size_t length = section_length(buffer_string(&next->text)), start = run->text.length;
    while (length && start && is_name_character(run->text.data[start - 1]))
        start--;
    if (start == run->text.length)
        return;
    run = node_isolate(&page->tree, run, start, run->text.length);
    next = node_isolate(&page->tree, next, 0, length);
    const char *reference =
        tree_format(&page->tree, "%s%s", buffer_string(&run->text), buffer_string(&next->text));
    run->style.link = next->style.link =
        tree_link(&page->tree, (struct link){.href = manual_address(page, reference)});
}

/* Punctuation after an address belongs to the sentence. */
static size_t address_length(const char *text)
{
    size_t length = 0;
    while (text[length] > ' ' && text[length] < 0x7F && !strchr("<>\"'`[]{}|\\^", text[length]))
        length++;
    while (length && strchr(memchr(text, '(', length) ? ".,;:!?" : ".,;:!?)", text[length - 1]))
        length--;
    return length;
}

/* From the end of the run, so that each split copies little. */
static void find_addresses(struct page *page, struct node *run)
{
    for (size_t start = run->text.length; start-- > 0;) {
        if (run->text.data[start] != 'h' ||
            (start && isgraph((unsigned char)run->text.data[start - 1]) &&
             !strchr("<([\"'", run->text.data[start - 1])))
            continue;
        const char *text = buffer_string(&run->text) + start;
        if (strncmp(text, "http://", 7) != 0 && strncmp(text, "https://", 8) != 0)
            continue;
        size_t length = address_length(text);
        const char *href =
            url_checked(&page->tree, arena_copy_text(&page->tree.arena, text, length));
        if (href)
            node_isolate(&page->tree, run, start, start + length)->style.link =
                tree_link(&page->tree, (struct link){.href = href});
    }
}

void links_finish(struct page *page)
{
    for (struct node *node = page->root; node; node = node_following(node, page->root)) {
        if (node->style.link && node->style.link->target)
            resolve(page, node->style.link);
        if (node->tag != TAG_RUN || node->style.link)
            continue;
        if (page->is_manual && page->settings.manual_pattern)
            find_reference(page, node);
        if (!node->style.link && node->parent->tag != TAG_PRE)
            find_addresses(page, node);
    }
}
