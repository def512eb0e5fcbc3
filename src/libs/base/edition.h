/* Editions: the releases of groff whose layout croff can follow. The table in edition.c names each
 * behaviour of the programs that differs between them, and tmac/edition/ each one of the macro
 * packages. Code asks for a behaviour, never for a version. */
#ifndef CROFF_BASE_EDITION_H
#define CROFF_BASE_EDITION_H

#include "base/diagnostic.h"

struct edition {
    const char *name;
    const char *version; /* of the release, in three parts */

    /* The formatter */
    bool alternates_only_when_stretched; /* the side of a line that gets the spare space */
    bool has_one_digit_sizes;            /* \s12 is \s1 and a 2, outside compatibility mode */
    bool double_dagger_is_transparent;   /* to the end of a sentence */
    bool hyphenates_across_controls;     /* \X does not end a word */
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
    bool composites_take_one_cell; /* on utf8, even wide ones such as voiced kana */

    /* tbl */
    bool rules_take_cells;         /* on terminals, at the edges, so nothing overprints them */
    bool allows_for_rule_overhang; /* there, a rule across is a cell wider than the table */
    bool tables_keep_surroundings; /* tab stops and line numbers are as before the table */
    bool centres_tables_leftwards; /* by half a cell, even those that are too wide */
    bool rule_tops_force_space;    /* they get their line even in no-space mode */
    bool entries_ignore_sentence_space;

    /* eqn */
    bool dots_are_low;           /* ... is ldots */
    bool typed_spaces_are_apart; /* ^ and ~ do not follow thin_space and thick_space */
    bool tilde_is_upright;
    bool builds_bars_of_rules; /* from \[ru], even where lines can be drawn */

    /* Other programs */
    bool pictures_restore_fill; /* pic leaves the fill colour as it found it */
    int failure_status_shift;   /* of the bits in groff's exit status */
    bool ignores_sgr_control;   /* grotty's */
    bool links_stay_open;       /* on a terminal, at the end of a line */
    bool source_date_is_local;  /* SOURCE_DATE_EPOCH */
};

/* The edition in force. The choices, weakest first, are configure's, CROFF_EDITION's, a document's
 * and the option's. It is settled once the options have been read. */
const struct edition *edition_current(void);
/* The same, but NULL if nobody has made a choice. */
const struct edition *edition_chosen(void);
/* The release of groff that croff says it is compatible with: the chosen edition's, or else the
 * one whose language it accepts. */
const char *edition_version(void);

/* By name or version. An unknown one ends the run, and is blamed on `where`, which may be NULL. */
const struct edition *edition_named(const char *name, const struct location *where);
/* A document's choice, and the option's. Both hold for the programs that this one starts. */
void edition_choose(const struct edition *edition);
void edition_force(const struct edition *edition);
/* Whether either of those two has been made. */
bool edition_is_explicit(void);

#endif
