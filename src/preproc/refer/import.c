#include "import.h"

#include "bibtex.h"
#include "bibtex_names.h"
#include "tex.h"
#include "text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LINEAGE_MAX = 8 };

struct import {
    struct bibtex bibtex;
    struct name_table macros;
    /* The entry, and then those that it inherits from. */
    const struct bibtex_entry *lineage[LINEAGE_MAX];
    size_t lineage_count;
    struct buffer field, *records;
};

static struct span take_item(struct span *list, char separator)
{
    const char *end = memchr(list->data, separator, list->length);
    struct span item = span_between(list->data, end ? end : span_end(*list));
    *list = span_between(end ? end + 1 : span_end(*list), span_end(*list));
    return span_stripped(item);
}

/* A BibLaTeX set stands for its first member. */
static void trace_lineage(struct import *import, const struct bibtex_entry *entry)
{
    static const char *const links[] = {"xdata", "crossref", "entryset"};
    import->lineage[0] = entry;
    import->lineage_count = 1;
    for (size_t i = 0; i < import->lineage_count * COUNT_OF(links); i++) {
        const char *link = links[i % COUNT_OF(links)];
        const char *keys = bibtex_value(import->lineage[i / COUNT_OF(links)], link);
        for (struct span rest = span_of(keys ? keys : ""); rest.length;) {
            struct span key = take_item(&rest, ',');
            const struct bibtex_entry *parent = bibtex_find(&import->bibtex, key);
            if (parent && import->lineage_count < LINEAGE_MAX)
                import->lineage[import->lineage_count++] = parent;
            else if (!parent && i < COUNT_OF(links))
                report_warning(&entry->where, "the %s of '%s' names '%.*s', which this file lacks",
                               link, entry->key, (int)key.length, key.data);
            if (strcmp(link, "entryset") == 0)
                break;
        }
    }
}

/* The value of the first of these fields that the entry has or inherits, or NULL. */
static const char *value_of(const struct import *import, const char *names)
{
    for (size_t i = 0; i < import->lineage_count; i++) {
        for (struct span rest = span_of(names); rest.length;) {
            char name[32] = "";
            struct span word = take_item(&rest, ' ');
            memcpy(name, word.data, word.length);
            const char *value = bibtex_value(import->lineage[i], name);
            if (value)
                return value;
        }
    }
    return NULL;
}

static bool is_of_type(const struct import *import, const char *types)
{
    return span_is_among(span_of(import->lineage[0]->type), types);
}

/* Add to the field being made, after `joint` unless it is empty so far. */
static void add(struct import *import, const char *joint, const char *tex)
{
    struct buffer *field = &import->field;
    if (!tex)
        return;
    bool has_stop = field->length && strchr(".?!", field->data[field->length - 1]);
    if (field->length)
        buffer_add_string(field, joint + (has_stop && strchr(".:", *joint)));
    tex_add_text(field, span_of(tex), &import->macros);
}

static void end_field(struct import *import, char name)
{
    struct span value = span_stripped(span_of_buffer(&import->field));
    if (value.length)
        buffer_format(import->records, "%%%c %.*s\n", name, (int)value.length, value.data);
    import->field.length = 0;
}

static void put(struct import *import, char name, const char *tex)
{
    add(import, "", tex);
    end_field(import, name);
}

/* What follows a comma in one of refer's names is a suffix, and no part of the surname. */
static void put_people(struct import *import, char name, const char *tex, bool says_editor)
{
    struct span rest = span_of(tex);
    for (size_t count = 1; rest.length; count++) {
        struct span person = bibtex_take_name(&rest);
        bool has_others = strcmp(rest.data, "others") == 0;
        bool is_body = name == 'A' && count == 1 && !rest.length && bibtex_name_is_whole(person);
        if (is_body)
            tex_add_text(&import->field, person, &import->macros);
        else
            bibtex_add_name(&import->field, person, &import->macros);
        if (has_others)
            buffer_add_string(&import->field, ", et\\~al.");
        if (says_editor && (has_others || !rest.length))
            buffer_add_string(&import->field, count > 1 || has_others ? ", eds." : ", ed.");
        end_field(import, is_body ? 'Q' : name);
        if (has_others) {
            put(import, 'o', name == 'A' ? "others" : NULL);
            return;
        }
    }
}

static bool is_number(const char *text)
{
    return text && isdigit((unsigned char)*text) && !text[strspn(text, "0123456789")];
}

static void add_month(struct import *import, long number)
{
    if (number >= 1 && number <= BIBTEX_MONTH_COUNT)
        add(import, " ", bibtex_months[number - 1]);
}

/* BibLaTeX's dates are as in 2006-03-05 and 1984/1986. */
static void put_date(struct import *import)
{
    const char *date = value_of(import, "date"), *month = value_of(import, "month");
    char *end = NULL;
    long year = date ? strtol(date, &end, 10) : 0;
    if (year > 0) {
        const char *slash = strchr(end, '/');
        long last = slash ? strtol(slash + 1, NULL, 10) : year;
        if (*end == '-' && last == year)
            add_month(import, strtol(end + 1, NULL, 10));
        buffer_format(&import->field, " %ld%s", year, last == year ? "" : "\\[en]");
        if (last > year)
            buffer_add_integer(&import->field, last);
    } else {
        if (is_number(month))
            add_month(import, strtol(month, NULL, 10));
        else
            add(import, "", month);
        add(import, " ", value_of(import, "year date pubstate"));
    }
    end_field(import, 'D');
}

static void put_pages(struct import *import)
{
    const char *pages = value_of(import, "pages eid");
    struct buffer dashed = {0};
    for (const char *next = pages ? pages : ""; *next; next++) {
        bool is_between_digits = *next == '-' && next > pages && isdigit((unsigned char)next[-1]) &&
                                 isdigit((unsigned char)next[1]);
        buffer_add(&dashed, is_between_digits ? "--" : next, is_between_digits ? 2 : 1);
    }
    put(import, 'P', buffer_string(&dashed));
    buffer_free(&dashed);
}

/* In BibLaTeX, a part takes the title of the whole that it refers to as its booktitle. */
static const char *book_title(const struct import *import)
{
    const char *title = value_of(import, "booktitle");
    if (!is_of_type(import, "inproceedings conference incollection inbook inreference bookinbook "
                            "suppbook suppcollection"))
        return is_of_type(import, "book proceedings collection mvbook article") ? NULL : title;
    if (!title && import->lineage_count > 1 && bibtex_value(import->lineage[0], "title"))
        title = bibtex_value(import->lineage[import->lineage_count - 1], "title");
    return title ? title : value_of(import, "eventtitle");
}

static const char *report_kind(const struct import *import)
{
    static const char *const kinds[][2] = {{"phdthesis", "PhD thesis"},
                                           {"mastersthesis", "Master's thesis"},
                                           {"mathesis", "Master's thesis"},
                                           {"thesis", "Thesis"},
                                           {"techreport", "Technical Report"},
                                           {"resreport", "Research Report"},
                                           {"report", "Report"},
                                           {"patent", "Patent"},
                                           {"patenteu", "European patent"},
                                           {"patentus", "U.S. patent"}};
    if (!is_of_type(import, "phdthesis mastersthesis thesis techreport report patent"))
        return NULL;
    const char *type = value_of(import, "type");
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (strcmp(type ? type : import->lineage[0]->type, kinds[i][0]) == 0)
            return kinds[i][1];
    return type;
}

static void add_labelled(struct import *import, const char *before, const char *tex,
                         const char *after)
{
    if (!tex)
        return;
    add(import, ". ", before);
    add(import, "", tex);
    buffer_add_string(&import->field, after);
}

static void put_notes(struct import *import)
{
    const char *edition = value_of(import, "edition");
    add_labelled(import, "Part of ", value_of(import, "maintitle"), "");
    add_labelled(import, "Chapter~", value_of(import, "chapter"), "");
    add_labelled(import, is_number(edition) ? "Edition~" : "", edition,
                 !edition || is_number(edition) || strstr(edition, "ed") ? "" : " edition");
    add_labelled(import, "Version~", value_of(import, "version"), "");
    const char *translators = value_of(import, "translator");
    add(import, ". ", translators ? "Translated by " : NULL);
    for (struct span rest = span_of(translators ? translators : ""); rest.length;) {
        bibtex_add_name(&import->field, bibtex_take_name(&rest), &import->macros);
        buffer_add_string(&import->field, rest.length ? " and " : "");
    }
    add(import, ". ", value_of(import, "howpublished"));
    add(import, ". ", value_of(import, "note"));
    add(import, ". ", value_of(import, "addendum"));
    end_field(import, 'O');
}

/* Exporters escape the punctuation of an address for TeX, or wrap it in \url. */
static void put_address(struct import *import)
{
    const char *address = value_of(import, "doi"),
               *archive = value_of(import, "eprinttype archiveprefix");
    if (address && strstr(address, "10.")) {
        buffer_add_string(&import->field, "https://doi.org/");
        address = strstr(address, "10.");
    } else if (!(address = value_of(import, "url")) && archive &&
               strcasecmp(archive, "arxiv") == 0 && (address = value_of(import, "eprint"))) {
        buffer_add_string(&import->field, "https://arxiv.org/abs/");
    }
    if (address && span_starts_with(span_of(address), "\\url"))
        address += strlen("\\url");
    for (; address && *address && strncmp(address, "; ", 2) != 0; address++)
        if (!strchr("\\{} ", *address))
            buffer_add_byte(&import->field, *address);
    end_field(import, 'u');
}

static void put_entry(struct import *import, const struct bibtex_entry *entry)
{
    trace_lineage(import, entry);
    const char *authors = value_of(import, "author"), *editors = value_of(import, "editor");
    const char *title = value_of(import, "title"), *kind = report_kind(import);
    const char *book = book_title(import), *number = value_of(import, "number issue");
    const char *journal = value_of(import, "journal journaltitle");
    buffer_format(import->records, "%%k %s\n", entry->key);
    if (authors)
        put_people(import, 'A', authors, false);
    if (editors)
        put_people(import, authors ? 'E' : 'A', editors, !authors);
    add(import, "", title || authors || editors || journal ? title : entry->key);
    add(import, ": ", bibtex_value(entry, "subtitle"));
    end_field(import, 'T');
    put(import, 'J', journal);
    put(import, 'B', book && !(title && strcmp(book, title) == 0) ? book : NULL);
    add(import, "", kind);
    add(import, "\\~", kind ? number : NULL);
    end_field(import, 'R');
    put(import, 'S', value_of(import, "series"));
    put(import, 'V', value_of(import, "volume"));
    put(import, 'N', kind ? NULL : number);
    put_pages(import);
    put(import, 'I', value_of(import, "publisher school institution organization"));
    put(import, 'C', value_of(import, "address location"));
    put_date(import);
    put_notes(import);
    put(import, 'K', bibtex_value(entry, "keywords"));
    put_address(import);
    buffer_add_byte(import->records, '\n');
}

void import_bibtex(struct buffer *text, const char *path)
{
    struct import import = {.records = text};
    bibtex_read(&import.bibtex, path, buffer_string(text));
    tex_read_macros(&import.macros, buffer_string(&import.bibtex.preamble));
    text->length = 0;
    for (const struct bibtex_entry *entry = import.bibtex.entries; entry; entry = entry->next)
        put_entry(&import, entry);
    buffer_free(&import.field);
    name_table_free(&import.macros);
    bibtex_free(&import.bibtex);
}
