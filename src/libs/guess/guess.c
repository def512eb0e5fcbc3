#include "guess/guess.h"

#include "base/reader.h"
#include "base/requests.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_INCLUSION = 16 };

/* Of packages that explain a document equally well, the earlier wins. */
static const struct package {
    const char *option;
    const char *files; /* as .mso would name it, without "tmac" */
    const char *macros;
} packages[] = {
    {"s", "s ms gs",
     "1C 2C AB AE AI AM AU B B1 B2 BD BX CD CW DA DE DS EF EH FE FP FS I ID IP KE KF KS LD LG LP "
     "MC ND NH NL OF OH P1 PP PX QE QP QS R RE RP RS SH SM TA TC TL UL UX XA XE XN XP XS"},
    {"an", "an man andoc mandoc an-old",
     "B BI BR DT EE EX HP I IB IP IR LP ME MR MT OP P PD PP RB RE RI RS SB SH SM SS SY TH TP TQ UC "
     "UE UR YS"},
    {"doc", "doc mdoc",
     "An Ar Bd Bl Cm Dd Dl Dt Dv Ed El Em Fa Fl Fn Ft It Li Nd Nm Op Os Pa Pp Sh Ss Sy Va Xr"},
    {"e", "e me",
     "(b (c (d (f (l (q (x (z )b )c )d )f )l )q )x )z +c ++ 1c 2c b bi bu ef eh fo he i ip lp np "
     "of oh pp r sh sz tp uh xp"},
    {"m", "m mm",
     "1C 2C AE AF AL AS AT AU B BI BL BR BVL COVER COVEND CS DE DF DL DS EC EF EH FC FE FG FS H HU "
     "I IA IB IE IR LB LE LI LO LT MC ML MT MULB MULE MULN ND NE NS OF OH P PF PH R RB RF RI RL RS "
     "S SA SG SK SM SP TB TC TL VL WA WE"},
    {"om", "om mom",
     "ALD AUTHOR CHAPTER CHAPTER_TITLE COLLATE DOCTYPE FAMILY FT HEADING ITEM LIST LS L_MARGIN "
     "NEWPAGE PAGE PAPER PP PRINTSTYLE PT_SIZE QUAD QUOTE START SUBTITLE TITLE T_MARGIN"},
    {"hdtbl", "hdtbl", "CPTN ETB TBL TD TH TR"},
    {"paper", "paper", ""}, /* It changes the look of an ms document, so it must be asked for. */
};

/* `start` shows that a preprocessor is needed. The lines up to `end`, if any, are not roff. */
static const struct {
    const char *start, *end;
    char letter;
} regions[] = {
    {"TS", NULL, 't'}, {"EQ", "EN", 'e'}, {"PS", NULL, 'p'},
    {"[", "]", 'R'},   {"R1", "R2", 'R'}, {"SOURCES", NULL, 'R'},
    {"G1", "G2", 'G'}, {"GE", NULL, 'g'}, {"cstart", "cend", 'j'},
};

struct macro {
    struct name_key key;
    bool called, defined_first;
};

static const char *package_named(struct span name)
{
    for (size_t i = 0; i < COUNT_OF(packages); i++)
        if (span_is_among(name, packages[i].files))
            return packages[i].option;
    return NULL;
}

const char *guess_package_named(const char *name)
{
    return package_named(span_of(name));
}

static struct span take_word(struct span *rest)
{
    const char *next = rest->data, *end = rest->data + rest->length;
    while (next < end && isblank((unsigned char)*next))
        next++;
    const char *start = next;
    while (next < end && !isspace((unsigned char)*next) && *next != '\\')
        next++;
    *rest = (struct span){next, (size_t)(end - next)};
    return (struct span){start, (size_t)(next - start)};
}

static struct macro *find_macro(struct guess *guess, struct span name)
{
    guess->macros.entry_size = sizeof(struct macro);
    return name_intern(&guess->macros, name.data, name.length);
}

static void need(struct guess *guess, char letter)
{
    if (!strchr(guess->preprocessors, letter))
        guess->preprocessors[strlen(guess->preprocessors)] = letter;
}

static void note_region(struct guess *guess, struct span name, struct span rest)
{
    for (size_t i = 0; i < COUNT_OF(regions); i++) {
        if (!span_equals(name, regions[i].start) || (rest.length && *rest.data == '\\'))
            continue;
        need(guess, regions[i].letter);
        if (guess->depth > 1)
            need(guess, 's');
        if (regions[i].end)
            buffer_add_string(&guess->block_end, regions[i].end);
    }
}

static void note_loaded_file(struct guess *guess, struct span file)
{
    size_t affix = strlen(".tmac");
    if (span_starts_with(file, "tmac."))
        file.data += affix;
    else if (file.length <= affix || memcmp(file.data + file.length - affix, ".tmac", affix) != 0)
        return;
    file.length -= affix;
    if (!guess->loaded_package || span_equals(file, "paper"))
        guess->loaded_package = package_named(file);
}

static void note_inclusion(struct guess *guess, struct span rest)
{
    char *path = request_file_name(rest);
    /* An included file is read once, however often it is named. */
    if (path && strcmp(path, "-") != 0 && guess->depth < DEEPEST_INCLUSION &&
        !name_find(&guess->included, path, strlen(path))) {
        guess->included.entry_size = sizeof(struct name_key);
        name_intern(&guess->included, path, strlen(path));
        char *found = search_path_find(guess->folders, path);
        guess_add_file(guess, found ? found : path);
        free(found);
    }
    free(path);
}

static void note_call(struct guess *guess, struct span name, struct span rest)
{
    struct macro *macro = find_macro(guess, name);
    if (macro->called || macro->defined_first)
        return;
    bool is_known = false;
    for (size_t i = 0; i < COUNT_OF(packages); i++)
        is_known |= span_is_among(name, packages[i].macros);
    if (span_equals(name, "TH")) { /* In other packages, .TH ends a table's heading. */
        if (guess->first_call || take_word(&rest).length == 0 || strchr(guess->preprocessors, 't'))
            return;
        guess->has_manual_title = true;
    }
    macro->called = true;
    if (is_known && !guess->first_call)
        guess->first_call = macro->key.text;
}

static void skip_until(struct guess *guess, struct span end)
{
    buffer_add(&guess->block_end, end.length ? end.data : ".", end.length ? end.length : 1);
}

static bool is_paper(const struct guess *guess)
{
    return guess->loaded_package && strcmp(guess->loaded_package, "paper") == 0;
}

static void add_line(struct guess *guess, struct span line)
{
    if (line.length < 2 || (line.data[0] != '.' && line.data[0] != '\''))
        return;
    struct span rest = {line.data + 1, line.length - 1}, name = take_word(&rest);
    if (guess->block_end.length) {
        if (span_equals(name, buffer_string(&guess->block_end)))
            guess->block_end.length = 0;
        return;
    }
    if (span_equals(name, "do"))
        name = take_word(&rest);
    if (name.length == 0)
        return;
    if (span_equals(name, "de") || span_equals(name, "de1")) {
        struct macro *macro = find_macro(guess, take_word(&rest));
        macro->defined_first = !macro->called;
        skip_until(guess, take_word(&rest));
    } else if (span_equals(name, "ig")) {
        skip_until(guess, take_word(&rest));
    } else if (is_paper(guess) && request_is_bare_call(line, "CODE")) {
        skip_until(guess, span_of("END"));
    } else if (span_equals(name, "mso")) {
        note_loaded_file(guess, take_word(&rest));
    } else if (span_equals(name, "so")) {
        note_inclusion(guess, rest);
    } else {
        if (line.data[0] == '.' && name.data == line.data + 1)
            note_region(guess, name, rest);
        note_call(guess, name, rest);
    }
}

bool guess_add_file(struct guess *guess, const char *path)
{
    struct reader *reader = reader_open(path);
    if (!reader)
        return false;
    guess->depth++;
    for (struct span line; reader_next_line(reader, &line);)
        add_line(guess, line);
    guess->block_end.length = 0;
    guess->depth--;
    reader_close(reader);
    return true;
}

void guess_free(struct guess *guess)
{
    name_table_free(&guess->macros);
    name_table_free(&guess->included);
    buffer_free(&guess->block_end);
}

const char *guess_preprocessors(const struct guess *guess)
{
    return guess->preprocessors;
}

bool guess_calls(const struct guess *guess, const char *macro)
{
    const struct macro *found = name_find(&guess->macros, macro, strlen(macro));
    return found && found->called;
}

/* How many of the package's macros the document calls without having defined them. */
static size_t count_calls(const struct guess *guess, const struct package *package)
{
    size_t count = 0;
    for (const char *next = package->macros; *next; next += strspn(next, " ")) {
        size_t length = strcspn(next, " ");
        const struct macro *macro = name_find(&guess->macros, next, length);
        count += macro && macro->called;
        next += length;
    }
    return count;
}

const char *guess_package(const struct guess *guess)
{
    if (guess->loaded_package || !guess->first_call)
        return NULL;
    if (guess->has_manual_title)
        return "an";
    const char *best = NULL;
    size_t most = 0;
    for (size_t i = 0; i < COUNT_OF(packages); i++) {
        size_t count = count_calls(guess, &packages[i]);
        if (count > most) {
            most = count;
            best = packages[i].option;
        }
    }
    return best;
}
