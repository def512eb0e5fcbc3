/* Paper sizes: by name, by measure, or from a file that holds one. */
#include "font/description.h"

#include <stdlib.h>
#include <strings.h>

#define MILLIMETRES_PER_INCH 25.4

/* Size 0 of each ISO and DIN series, in millimetres. Each next size halves the length. */
static const struct series {
    char letter;
    int length, width;
} series[] = {{'a', 1189, 841}, {'b', 1414, 1000}, {'c', 1297, 917}, {'d', 1090, 771}};

static const struct named_paper {
    char name[12];
    double length, width;
} named_papers[] = {
    {"letter", 11, 8.5},
    {"legal", 14, 8.5},
    {"tabloid", 17, 11},
    {"ledger", 11, 17},
    {"statement", 8.5, 5.5},
    {"executive", 10, 7.5},
    {"com10", 9.5, 4.125},
    {"monarch", 7.5, 3.875},
    {"dl", 220 / MILLIMETRES_PER_INCH, 110 / MILLIMETRES_PER_INCH},
};

static bool parse_series_name(const char *name, double *length, double *width)
{
    if (!name[0] || name[1] < '0' || name[1] > '7' || name[2])
        return false;
    for (size_t i = 0; i < COUNT_OF(series); i++) {
        if (strncasecmp(name, &series[i].letter, 1) != 0)
            continue;
        int longer = series[i].length, shorter = series[i].width;
        for (int folds = name[1] - '0'; folds > 0; folds--) {
            int half = longer / 2;
            longer = shorter;
            shorter = half;
        }
        *length = longer / MILLIMETRES_PER_INCH;
        *width = shorter / MILLIMETRES_PER_INCH;
        return true;
    }
    return false;
}

static bool parse_name(const char *name, double *length, double *width)
{
    for (size_t i = 0; i < COUNT_OF(named_papers); i++)
        if (strcasecmp(name, named_papers[i].name) == 0) {
            *length = named_papers[i].length;
            *width = named_papers[i].width;
            return true;
        }
    return parse_series_name(name, length, width);
}

/* A number and its unit. Returns what follows, or NULL. */
static const char *scan_measure(const char *text, double *inches)
{
    char *unit;
    *inches = strtod(text, &unit);
    if (*unit == 'c')
        *inches /= 2.54;
    else if (*unit == 'p')
        *inches /= 72;
    else if (*unit == 'P')
        *inches /= 6;
    else if (*unit != 'i')
        return NULL;
    return *inches > 0 && *inches < PAPER_INCHES_MAX ? unit + 1 : NULL;
}

static bool parse_measures(const char *text, double *length, double *width)
{
    text = scan_measure(text, length);
    if (!text || *text != ',')
        return false;
    text = scan_measure(text + 1, width);
    return text && !*text;
}

static bool starts_with_digit(const char *text)
{
    return *text >= '0' && *text <= '9';
}

static bool parse_size(const char *text, double *length, double *width)
{
    return starts_with_digit(text) ? parse_measures(text, length, width)
                                   : parse_name(text, length, width);
}

bool paper_size_parse(const char *text, double *length, double *width)
{
    if (parse_size(text, length, width))
        return true;
    struct description file;
    if (starts_with_digit(text) || !description_read(&file, text))
        return false;
    bool is_valid =
        description_next_line(&file) && parse_size(description_rest(&file), length, width);
    free(file.text);
    return is_valid;
}
