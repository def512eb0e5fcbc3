/* The requests and registers that control the filling of whole paragraphs. */
#include "input/read.h"
#include "layout/paragraph.h"
#include "modules.h"

enum { LARGEST_PENALTY = 10000 };

static const struct paragraph_style standard_style = {
    .hyphen_penalty = 50,
    .repeated_hyphen_penalty = 100,
    .last_word_penalty = 100,
    .least_space = 10,
};

void paragraphs_start(struct paragraphs *paragraphs)
{
    paragraphs->style = standard_style;
}

/* An optional argument from 0 to `most`. */
static int read_setting(struct troff *troff, const char *what, int if_absent, int most, int old)
{
    int value = has_argument(troff) ? read_integer_or(troff, old) : if_absent;
    if (value >= 0 && value <= most)
        return value;
    diagnose(troff, MSG_IGNORED_VALUE, what, value);
    return old;
}

/* .padj [flag] */
static void fill_all_paragraphs(struct troff *troff)
{
    troff->paragraphs.are_everywhere = read_switch(troff);
}

static void read_penalty(struct troff *troff, int *penalty, int standard)
{
    *penalty = read_setting(troff, "a hyphenation penalty", standard, LARGEST_PENALTY, *penalty);
}

/* .hypp [hyphen [repeated [last-word]]] */
static void set_penalties(struct troff *troff)
{
    struct paragraph_style *style = &troff->paragraphs.style;
    read_penalty(troff, &style->hyphen_penalty, standard_style.hyphen_penalty);
    read_penalty(troff, &style->repeated_hyphen_penalty, standard_style.repeated_hyphen_penalty);
    read_penalty(troff, &style->last_word_penalty, standard_style.last_word_penalty);
}

/* .minss [twelfths] */
static void set_least_space(struct troff *troff)
{
    int *least = &troff->paragraphs.style.least_space;
    *least = read_setting(troff, "the least word space, in twelfths,", standard_style.least_space,
                          WHOLE_SPACE, *least);
}

/* .phang [percentage] */
static void hang_punctuation(struct troff *troff)
{
    int *hanging = &troff->paragraphs.style.hanging;
    *hanging = read_setting(troff, "the percentage that hangs", 100, 100, *hanging);
}

const struct request paragraph_requests[] = {
    {"hypp", set_penalties},
    {"minss", set_least_space},
    {"padj", fill_all_paragraphs},
    {"phang", hang_punctuation},
    {0},
};

const struct builtin paragraph_registers[] = {
    {".hypp", TROFF_FIELD(paragraphs.style.hyphen_penalty)},
    {".hypp2", TROFF_FIELD(paragraphs.style.repeated_hyphen_penalty)},
    {".hypp3", TROFF_FIELD(paragraphs.style.last_word_penalty)},
    {".minss", TROFF_FIELD(paragraphs.style.least_space)},
    {".padj", TROFF_FIELD(paragraphs.are_everywhere)},
    {".phang", TROFF_FIELD(paragraphs.style.hanging)},
    {0},
};
