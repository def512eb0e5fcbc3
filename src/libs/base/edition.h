/* Editions: the releases of groff whose layout croff can follow. The table in edition.c names each
 * behaviour of the programs that differs between them, and tmac/edition/ each one of the macro
 * packages. Code asks for a behaviour, never for a version. */
#ifndef CROFF_BASE_EDITION_H
#define CROFF_BASE_EDITION_H

#include <stdbool.h>

struct edition {
    const char *name;
    const char *version; /* of the release, in three parts */

    /* The formatter */
    bool alternates_only_when_stretched; /* the side of a line that gets the spare space */
    bool has_one_digit_sizes;            /* \s12 is \s1 and a 2, outside compatibility mode */
    bool double_dagger_is_transparent;   /* to the end of a sentence */
    bool stretches_no_break_space;       /* a typed U+00A0 is \~ */
    bool ignores_negative_space_size;
    bool lines_have_least_length, pages_have_least_length; /* one motion quantum */
    bool aborts_silently;                                  /* a bare .ab */
    bool negative_switch_is_off;
    bool operators_delimit_strings; /* as in .if /a/b/ */
    bool saturates_arithmetic;      /* where overflow was an error; .R is the largest number */
    bool names_default_color;       /* in .m and .M */
    bool reports_bold_of_style;     /* in .b */
    bool copying_files_is_unsafe;   /* .cf */
    bool takes_macro_file_names_literally; /* .mso does not try tmac.NAME for NAME.tmac */

    /* The standard fonts */
    bool ellipsis_kerns_as_period;
    bool text_fonts_lack_mu;

    /* Other programs */
    bool ignores_sgr_control;  /* grotty's */
    bool source_date_is_local; /* SOURCE_DATE_EPOCH */
};

/* The edition in force: the last one chosen, or else CROFF_EDITION's, or else the configured one.
 * It is settled once the options have been read. */
const struct edition *edition_current(void);
/* The edition that the user or the packager asked for, or NULL. */
const struct edition *edition_chosen(void);
/* The release of groff that croff says it is compatible with: the chosen edition's, or else the
 * one whose language it accepts. */
const char *edition_version(void);

/* Choose by name or version. An unknown one is a usage error, which is blamed on `where` if that
 * is not NULL. */
struct location;
void edition_choose(const char *name, const struct location *where);
/* Give the programs that this one starts the same choice. */
void edition_export(void);

#endif
