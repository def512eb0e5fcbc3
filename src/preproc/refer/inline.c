#include "inline.h"

#include "base/paths.h"
#include "base/sandbox.h"
#include "expression.h"
#include "label.h"
#include "text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define AND " \\*[refer*and] "
#define AUTHORS "((A3|o)?A.n'\\~et\\~al.':A2?A.n'" AND "'A2.n:A.n|Q|T|J)"
#define YEAR "(D.y|D|'n.d.')%a*"

/* A package may define these strings to make links and to translate. */
static const char defaults[] = ".if !d refer*and .ds refer*and and\n"
                               ".if !d refer*cite .ds refer*cite\n"
                               ".if !d refer*cite-end .ds refer*cite-end\n"
                               ".if !d refer*link .ds refer*link\n"
                               ".if !d refer*link-end .ds refer*link-end\n";

/* One of the citations between the brackets. */
struct item {
    struct span before, key, after;
    char sign; /* '-' leaves out the authors, and '+' sets them before the bracket */
};

bool inline_choose_style(struct refer *refer, const char *style)
{
    struct settings *settings = &refer->settings;
    struct arena *arena = &settings->arena;
    bool is_numeric = strcmp(style, "numeric") == 0;
    if (!is_numeric && strcmp(style, "author-year") != 0)
        return false;
    settings->accumulates = settings->sorts_adjacent_labels = true;
    settings->authors_label = expression_parse(AUTHORS, arena, NULL);
    settings->label = expression_parse(is_numeric ? "%1" : AUTHORS "<', '>" YEAR, arena, NULL);
    settings->short_label = is_numeric ? NULL : expression_parse(YEAR, arena, NULL);
    settings->date_label = expression_parse(is_numeric ? "D.y|D" : YEAR, arena, NULL);
    settings->sort = is_numeric ? NULL : "A+DT";
    settings->reversed = is_numeric ? "" : "A1";
    settings->labels_references = is_numeric;
    settings->opener = is_numeric ? "[" : "(";
    settings->closer = is_numeric ? "]" : ")";
    settings->separator = is_numeric ? ", " : "; ";
    settings->range_mark = is_numeric ? "\\[en]" : NULL;
    settings->joins_two = settings->joins_last = AND;
    buffer_add_string(&refer->text, defaults);
    return true;
}

/* The next argument of a macro call, for the caller to free; or NULL. */
static char *take_argument(const char **line)
{
    const char *start = *line + strspn(*line, " \t");
    if (*start == '\n' || *start == '\\')
        return NULL;
    bool is_quoted = *start == '"';
    size_t length = strcspn(start + is_quoted, is_quoted ? "\"\n" : " \t\n");
    *line = start + is_quoted + length;
    *line += **line == '"';
    return memory_copy_text(start + is_quoted, length);
}

/* A file is sought beside the document first. */
static void add_source(struct refer *refer, const char *name, const struct location *where)
{
    struct buffer beside = {0};
    if (*name != '/')
        buffer_add(&beside, where->file, (size_t)(path_base_name(where->file) - where->file));
    buffer_add_string(&beside, name);
    bool is_there = sandbox_allows(buffer_string(&beside)) && access(beside.data, F_OK) == 0;
    refer->has_failed |= !library_add(&refer->library, is_there ? beside.data : name, where);
    buffer_free(&beside);
}

/* A document may have a macro of its own by this name, which takes no such files. */
static bool names_database(const char *arguments)
{
    bool names_one = false;
    for (char *word; (word = take_argument(&arguments)); free(word)) {
        const char *suffix = strrchr(word, '.');
        names_one |= suffix && span_is_among(span_of(suffix), ".bib .bibtex .ref");
    }
    return names_one;
}

bool inline_read_sources(struct refer *refer, struct span line, const struct location *where)
{
    if (!span_starts_with(line, ".SOURCES "))
        return false;
    const char *arguments = line.data + strlen(".SOURCES");
    if (!names_database(arguments))
        return false;
    if (refer->early_citation.line)
        refer_error(refer, &refer->early_citation, "this citation comes before the .SOURCES line");
    refer->early_citation.line = 0;
    for (char *word; (word = take_argument(&arguments)); free(word)) {
        if (strchr(word, '.') || strchr(word, '/'))
            add_source(refer, word, where);
        else if (!inline_choose_style(refer, word))
            refer_error(refer, where, "the style must be numeric or author-year, not '%s'", word);
    }
    if (!refer->settings.authors_label)
        inline_choose_style(refer, "numeric");
    return true;
}

/* Read up to the ';' or ']' that ends an item. False if the text is no citation. */
static bool read_item(const char **text, struct item *item)
{
    const char *start = *text + strspn(*text, " "), *at = start + strcspn(start, "@[];\n");
    bool has_sign = at > start && strchr("+-", at[-1]);
    *item = (struct item){span_between(start, at - has_sign), .sign = has_sign ? at[-1] : '\0'};
    if (*at != '@' || (item->before.length && span_end(item->before)[-1] != ' '))
        return false;
    item->key = (struct span){at + 1, strcspn(at + 1, " ,;[]@\\\n")};
    const char *end = span_end(item->key);
    for (size_t depth = 0; !strchr(depth ? "@\n" : "@;]\n", *end); end++)
        depth += (size_t)((*end == '[') - (*end == ']'));
    item->after = span_stripped(span_between(span_end(item->key), end));
    *text = end;
    return item->key.length && (*end == ';' || *end == ']');
}

/* The end of the citation that starts at this bracket, or NULL. */
static const char *find_end(const char *text)
{
    for (struct item item; *text++ != ']';)
        if (!read_item(&text, &item))
            return NULL;
    return text;
}

static const struct reference *find_reference(struct refer *refer, struct span key,
                                              const struct location *where)
{
    const char *nearest = NULL;
    struct span record = library_find_key(&refer->library, key, &nearest);
    if (record.length == 0) {
        report_warning(where, "no reference has the key '%.*s'%s%s%s", (int)key.length, key.data,
                       nearest ? "; did you mean '" : "", nearest ? nearest : "",
                       nearest ? "'?" : "");
        return NULL;
    }
    struct reference **cited = refer_cited(refer, record);
    if (!*cited)
        *cited = refer_add_reference(refer, record, span_of(""));
    return *cited;
}

static void cite(struct refer *refer, const struct item *item, const struct location *where)
{
    const struct reference *reference = find_reference(refer, item->key, where);
    if (!reference) {
        buffer_format(&refer->text, "[%.*s?]", (int)item->key.length, item->key.data);
        return;
    }
    if (item->sign == '+') {
        add_authors_label(&refer->text, reference, &refer->settings);
        buffer_add_string(&refer->text, "\\~");
    }
    struct buffer after = {0};
    if (item->after.length && *item->after.data != ',')
        buffer_add_byte(&after, ' ');
    add_span(&after, item->after);
    ARRAY_RESERVE(refer->citations, refer->citation_capacity, refer->citation_count + 1);
    refer->citations[refer->citation_count++] = (struct citation){
        .reference = reference,
        .offset = refer->text.length,
        .is_short = item->sign != '\0',
        .has_opener = true,
        .has_closer = true,
        .before = memory_copy_text(item->before.data, item->before.length),
        .after = buffer_take(&after),
    };
}

static bool starts_comment(const char *text)
{
    return text[0] == '\\' && (text[1] == '"' || text[1] == '#');
}

void inline_hold_line(struct refer *refer, struct span line, const struct location *where)
{
    const char *done = line.data, *next = line.data;
    if (!memchr(line.data, '@', line.length))
        next = span_end(line);
    while (next < span_end(line) && !starts_comment(next)) {
        const char *end = *next == '[' ? find_end(next) : NULL;
        if (!refer->settings.authors_label) {
            if (end && !refer->early_citation.line)
                refer->early_citation = *where;
        } else if (end) {
            add_span(&refer->text, span_between(done, next));
            for (struct item item; *next++ != ']' && read_item(&next, &item);)
                cite(refer, &item, where);
            done = next = end;
            continue;
        } else if (next[0] == '[' && next[1] == '@' && next[strcspn(next, "]\n")] != ']') {
            report_warning(where, "a citation must end on the line where it starts");
        }
        next += *next == '\\' ? 2 : 1;
    }
    add_span(&refer->text, span_between(done, span_end(line)));
}
