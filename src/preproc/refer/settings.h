/* The citation style: what refer's commands and options set. */
#ifndef CROFF_REFER_SETTINGS_H
#define CROFF_REFER_SETTINGS_H

#include "base/memory.h"
#include "person.h"

/* A member that names fields holds their letters, and is empty rather than NULL. */
struct settings {
    bool is_compatible;
    bool accumulates;
    bool skips_default_database;

    const char *discarded;
    const char *abbreviated;
    struct initial_marks initial_marks;
    const char *capitalized;
    const char *reversed; /* each letter may have a count after it */
    char annotation;
    const char *annotation_macro;
    const char *joins_two, *joins_most, *joins_last;

    const char *sort; /* NULL if references keep the order of citation */
    const char *const *articles;
    size_t article_count;

    const struct expression *label, *short_label, *date_label;
    const struct expression *authors_label; /* NULL unless there are inline citations */
    const char *et_al;
    size_t least_omitted, least_authors;
    bool labels_text, labels_references;
    const char *opener, *closer, *separator;
    const char *second_part_separator;
    const char *range_mark; /* NULL if ranges are not abbreviated */
    bool sorts_adjacent_labels;
    bool moves_punctuation;

    struct arena arena; /* holds the strings and expressions */
};

void settings_start(struct settings *settings);
/* What comes before the name at `index` in a list of `count`. */
const char *settings_joiner(const struct settings *settings, size_t index, size_t count);

#endif
