/* Footnotes go to the end, linked both ways with their marks. Documents type the marks as ordinary
 * text, once where the note is called and once at its start, so they are found by comparing. */
#include "page.h"

#include "text.h"
#include "url.h"

#include <ctype.h>

/* How far before its call a note's mark is looked for: in nodes if it is raised, else in bytes. */
enum { NODES_BACK = 200, BYTES_BACK = 400, MARK_LENGTH_MAX = 8 };

static bool is_symbol(uint32_t code)
{
    return code == '*' || code == '#' || code == '+' || code == 0xA7 || code == 0xB6 ||
           code == 0x2020 || code == 0x2021 || code == 0x2217;
}

/* The length of the mark that starts a note's first run: raised text, signs, or a number. */
static size_t mark_length(struct node *run)
{
    const char *text = buffer_string(&run->text), *end = text;
    if (run->style.flags & STYLE_RAISED)
        return run->text.length <= MARK_LENGTH_MAX ? run->text.length : 0;
    for (const char *next = text; *next && is_symbol(text_next_code(&next));)
        end = next;
    if (end > text)
        return (size_t)(end - text);
    size_t bracket = *text == '[', digits = strspn(text + bracket, "0123456789");
    if (bracket)
        return digits && text[digits + 1] == ']' ? digits + 2 : 0;
    return digits < 4 && !isalnum((unsigned char)text[digits]) ? digits : 0;
}

static struct node *preceding(struct node *node)
{
    if (!node->previous)
        return node->parent;
    for (node = node->previous; node->last;)
        node = node->last;
    return node;
}

/* The last `mark` in the first `length` bytes of a run, made a run of its own; or NULL. */
static struct node *isolate_mark(struct page *page, struct node *run, size_t length,
                                 const char *mark)
{
    size_t size = strlen(mark);
    const char *text = buffer_string(&run->text);
    for (size_t end = length; end >= size; end--) {
        size_t start = end - size;
        bool is_inside =
            (start && isalnum((unsigned char)text[start - 1]) && isdigit((unsigned char)*mark)) ||
            isalnum((unsigned char)text[end]);
        if (!is_inside && memcmp(text + start, mark, size) == 0)
            return node_isolate(&page->tree, run, start, end);
    }
    return NULL;
}

static struct node *find_call(struct page *page, const struct note *note, const char *mark)
{
    size_t passed = 0;
    struct node *node = note->place;
    for (int count = 0; node && count < NODES_BACK; count++, node = preceding(node)) {
        if (node->tag != TAG_RUN || node->style.link || node->parent->tag == TAG_TEXT)
            continue;
        size_t length = node->text.length;
        bool is_raised = node->style.flags & STYLE_RAISED;
        if (node == note->place && !is_raised && note->place_length < length)
            length = note->place_length;
        /* A number on the baseline is a mark only if the call follows it directly. */
        bool is_near =
            isdigit((unsigned char)*mark)
                ? node == note->place && length >= strlen(mark) &&
                      memcmp(node->text.data + length - strlen(mark), mark, strlen(mark)) == 0
                : passed < BYTES_BACK;
        struct node *call = is_raised || is_near ? isolate_mark(page, node, length, mark) : NULL;
        if (call)
            return call;
        passed += length;
    }
    return NULL;
}

/* A raised mark before `next`. */
static struct node *insert_mark(struct page *page, struct node *block, struct node *next,
                                const char *mark)
{
    struct node *run = node_new(&page->tree, NULL, TAG_RUN);
    buffer_add_string(&run->text, mark);
    run->style.flags = STYLE_RAISED;
    node_move(run, block, next);
    return run;
}

static struct node *insert_call(struct page *page, const struct note *note, const char *mark)
{
    struct node *run = note->place;
    if (note->place_length < run->text.length)
        node_isolate(&page->tree, run, 0, note->place_length);
    return insert_mark(page, run->parent, run->next, mark);
}

static void link_note(struct page *page, const struct note *note, size_t number)
{
    struct tree *tree = &page->tree;
    struct node *first = note->body;
    while (first && (first->tag != TAG_RUN || first->parent->tag == TAG_TEXT))
        first = node_following(first, note->body);
    if (!first || !note->place)
        return;
    size_t length = mark_length(first);
    struct node *mark = length ? node_isolate(tree, first, 0, length)
                               : insert_mark(page, first->parent, first, "†");
    const char *text = buffer_string(&mark->text);
    struct node *call = length ? find_call(page, note, text) : NULL;
    if (!call)
        call = insert_call(page, note, text);
    const char *note_id = tree_new_id(tree, tree_format(tree, "note-%zu", number));
    const char *call_id = tree_new_id(tree, tree_format(tree, "call-%zu", number));
    node_set(tree, note->body, "id", note_id);
    call->style.link = tree_link(
        tree, (struct link){.href = url_of_id(tree, note_id), .id = call_id, .is_mark = true});
    mark->style.link =
        tree_link(tree, (struct link){.href = url_of_id(tree, call_id), .is_mark = true});
}

void notes_finish(struct page *page)
{
    if (!page->note_count)
        return;
    struct node *notes = node_new(&page->tree, page->root, TAG_ASIDE);
    node_add_class(&page->tree, notes, "notes");
    /* From the last, so that splitting a run leaves the places of earlier calls as they were. */
    for (size_t i = page->note_count; i-- > 0;) {
        link_note(page, page->notes[i], i + 1);
        node_move(page->notes[i]->body, notes, notes->first);
    }
}
