/* Pages: their size, order, names and labels. */
#include "pdf.h"

#include "phrase.h"

#include <stdlib.h>

struct page_name {
    struct name_key key;
    struct page *page;
};

/* Starting a stream takes about as long as compressing this many bytes. */
enum { PAGE_COST = 1000 };

static void set_size(struct pdf *pdf, struct point size)
{
    pdf->pages.size = pdf->driver.is_landscape ? (struct point){size.y, size.x} : size;
}

void pages_start(struct pdf *pdf)
{
    struct pages *pages = &pdf->pages;
    pages->follows = pages->ring.next = pages->ring.previous = &pages->ring;
    pages->names.entry_size = sizeof(struct page_name);
    pages->next_label = (struct label){.style = 'D', .number = 1};
    set_size(pdf, driver_paper_size(&pdf->driver));
}

static void link_page(struct pages *pages, struct page *page, struct page *previous)
{
    page->previous = previous;
    page->next = previous->next;
    page->next->previous = previous->next = page;
    if (pages->follows == previous)
        pages->follows = page;
}

static void take_label(struct pages *pages, struct page *page)
{
    page->label = pages->next_label;
    pages->next_label.number++;
}

static struct page *add_page(struct pdf *pdf, struct page *previous)
{
    struct pages *pages = &pdf->pages;
    struct page *page = arena_allocate(&pdf->arena, sizeof *page);
    page->object = writer_reserve(&pdf->writer);
    link_page(pages, page, previous);
    pages->count++;
    pdf->hotspot.piece = NULL;
    return pages->current = page;
}

void pages_begin(struct driver *driver)
{
    struct pdf *pdf = driver->context;
    struct pages *pages = &pdf->pages;
    struct page *page = add_page(pdf, pages->follows);
    take_label(pages, page);
    if (pages->early_name && !pages->early_name->page)
        pages->early_name->page = page;
    graphics_forget(pdf);
}

static void write_description(struct pdf *pdf)
{
    struct page *page = pdf->pages.current;
    struct buffer whole = {0}, entries = {0};
    text_finish(pdf);
    page->size = pdf->pages.size;
    page->contents = writer_reserve(&pdf->writer);
    if (!page->transition)
        page->transition = pdf->slides.transitions[0];
    buffer_add_string(&whole, "1 0 0 1 0 ");
    put_number(&whole, page->size.y);
    buffer_add_string(&whole, "cm\n");
    backgrounds_draw(pdf, &whole);
    buffer_add_string(&whole, "1 J 1 j\n");
    buffer_add(&whole, buffer_string(&pdf->content), pdf->content.length);
    for (int i = 0; i < pdf->saved_depth; i++)
        buffer_add_string(&whole, "Q\n");
    writer_stream(&pdf->writer, page->contents, &entries, span_in(&whole));
    buffer_free(&whole);
    buffer_free(&entries);
}

void pages_end(struct driver *driver)
{
    struct pdf *pdf = driver->context;
    write_description(pdf);
    if (pdf->invisible_depth && !pdf->slides.in_once)
        PDF_WARN(pdf, "the page ends without 'ps: endinvis'");
    pdf->invisible_depth = pdf->saved_depth = 0;
    pdf->content.length = pdf->slides.once_start = pdf->slides.once_end = 0;
    pdf->slides.in_once = false;
    backgrounds_turn_page(&pdf->backgrounds);
}

void pages_repeat(struct pdf *pdf)
{
    struct page *shown = pdf->pages.current;
    writer_count_structure(&pdf->writer, pdf->content.length + PAGE_COST);
    write_description(pdf);
    struct page *page = add_page(pdf, shown);
    page->label = shown->label;
    page->annotations = shown->annotations;
}

/* papersize=width,length */
void pages_set_size(struct pdf *pdf, const char *arguments)
{
    struct point size;
    char *copy = memory_copy_string(arguments), *comma = strchr(copy, ',');
    const char *text = copy;
    if (comma)
        *comma = ' ';
    if (control_length(pdf, &text, &size.x) && control_length(pdf, &text, &size.y) && size.x > 0 &&
        size.y > 0)
        set_size(pdf, size);
    else
        PDF_WARN(pdf, "'papersize=' needs a width and a length, as in 6i,9i");
    free(copy);
}

/* pdf: pagename name */
void pages_name(struct pdf *pdf, const char *arguments)
{
    struct span word = control_word(&arguments);
    struct page_name *name = name_intern(&pdf->pages.names, word.data, word.length);
    name->page = pdf->pages.current;
    if (!name->page)
        pdf->pages.early_name = name;
}

/* pdf: switchtopage [before | after] name */
void pages_switch(struct pdf *pdf, const char *arguments)
{
    struct pages *pages = &pdf->pages;
    struct span word = control_word(&arguments);
    bool is_after = span_equals(word, "after");
    if (is_after || span_equals(word, "before"))
        word = control_word(&arguments);
    const struct page_name *name = name_find(&pages->names, word.data, word.length);
    struct page *page = name ? name->page : NULL;
    if (!page && (span_equals(word, "top") || !word.length))
        page = pages->ring.next;
    else if (!page && span_equals(word, "bottom"))
        page = pages->ring.previous;
    if (page)
        pages->follows = is_after ? page : page->previous;
    else
        PDF_WARN(pdf, "no page is named '%.*s'", (int)word.length, word.data);
}

/* pdf: movepage. The current page takes the place and the label that the next would have had. */
void pages_move(struct pdf *pdf, const char *arguments)
{
    (void)arguments;
    struct pages *pages = &pdf->pages;
    struct page *page = pages->current;
    take_label(pages, page);
    if (pages->follows == page)
        return;
    page->previous->next = page->next;
    page->next->previous = page->previous;
    link_page(pages, page, pages->follows);
}

/* pdf: pagenumbering [type prefix start]. Bare, it leaves the current page without a label too. */
void pages_set_numbering(struct pdf *pdf, const char *arguments)
{
    struct span type = control_word(&arguments), prefix = control_word(&arguments);
    long start = strtol(arguments, NULL, 10);
    bool is_bare = !type.length;
    if (is_bare)
        type = span_of(".");
    if (!strchr("DdRrAa.", type.data[0])) {
        PDF_WARN(pdf, "page numbering is Decimal, Roman, roman, Alpha, alpha or '.'");
        return;
    }
    struct label *label = &pdf->pages.next_label;
    *label = (struct label){.number = start > 0 && start < 1000000000 ? start : 1};
    if (type.data[0] != '.')
        label->style = type.data[0] == 'd' ? 'D' : type.data[0];
    if (prefix.length && !span_equals(prefix, ".")) {
        struct buffer text = {0};
        put_phrase(&text, prefix);
        label->prefix = document_keep(pdf, &text);
    }
    pdf->pages.has_labels = true;
    if (is_bare && pdf->driver.in_page)
        take_label(&pdf->pages, pdf->pages.current);
}

static void put_labels(struct pdf *pdf, struct buffer *catalog)
{
    const struct pages *pages = &pdf->pages;
    buffer_add_string(catalog, "/PageLabels<</Nums[");
    for (const struct page *page = pages->ring.next; page != &pages->ring; page = page->next) {
        const struct label *label = &page->label, *before = &page->previous->label;
        if (page->rank && label->style == before->style && label->prefix == before->prefix &&
            label->number == before->number + 1)
            continue;
        buffer_format(catalog, "%zu<</St %ld", page->rank, label->number);
        if (label->style)
            buffer_format(catalog, "/S/%c", label->style);
        if (label->prefix) {
            writer_count_structure(&pdf->writer, strlen(label->prefix));
            buffer_format(catalog, "/P%s", label->prefix);
        }
        buffer_add_string(catalog, ">>");
    }
    buffer_add_string(catalog, "]>>");
}

void pages_write(struct pdf *pdf, int resources, struct buffer *catalog)
{
    struct pages *pages = &pdf->pages;
    struct buffer tree = {0}, entries = {0};
    int root = writer_reserve(&pdf->writer);
    size_t rank = 0;
    buffer_format(&tree, "/Type/Pages/Count %zu/Kids[", pages->count);
    for (struct page *page = pages->ring.next; page != &pages->ring; page = page->next) {
        page->rank = rank++;
        put_reference(&tree, "", page->object);
        if (rank == pdf->opening_page) {
            buffer_add_string(catalog, "/OpenAction");
            put_view(catalog, page, &pdf->opening_view);
        }
        put_reference(&entries, "/Type/Page/Parent", root);
        put_reference(&entries, "/Resources", resources);
        buffer_add_string(&entries, "/MediaBox[0 0 ");
        put_number(&entries, page->size.x);
        put_number(&entries, page->size.y);
        put_reference(&entries, "]/Contents", page->contents);
        if (page->transition)
            buffer_format(&entries, "/Trans<<%s>>", page->transition);
        annotations_write(pdf, page, &entries);
        writer_dictionary(&pdf->writer, page->object, &entries);
    }
    buffer_add_byte(&tree, ']');
    writer_dictionary(&pdf->writer, root, &tree);
    put_reference(catalog, "/Pages", root);
    if (pages->has_labels)
        put_labels(pdf, catalog);
    buffer_free(&tree);
    buffer_free(&entries);
}
