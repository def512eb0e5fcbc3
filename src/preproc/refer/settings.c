#include "settings.h"

#include "expression.h"

void settings_start(struct settings *settings)
{
    static const char *const articles[] = {"a", "an", "the"};
    *settings = (struct settings){
        .discarded = "XYZ",
        .abbreviated = "",
        .initial_marks = {".", ". ", ". ", ""},
        .capitalized = "",
        .reversed = "",
        .joins_two = " and ",
        .joins_most = ", ",
        .joins_last = ", and ",
        .articles = articles,
        .article_count = COUNT_OF(articles),
        .et_al = " et al",
        .least_omitted = 2,
        .least_authors = 3,
        .labels_text = true,
        .labels_references = true,
        .opener = "\\*([.",
        .closer = "\\*(.]",
        .separator = ", ",
        .second_part_separator = ", ",
    };
    settings->label = expression_parse("%1", &settings->arena, NULL);
}

const char *settings_joiner(const struct settings *settings, size_t index, size_t count)
{
    if (index == 0)
        return "";
    if (count == 2)
        return settings->joins_two;
    return index + 1 == count ? settings->joins_last : settings->joins_most;
}
