/* The state of the PDF driver, and what its files ask of each other.
 *
 * Pages are drawn in points from their top left corner, with y negative, since the size of a page
 * can change until it ends. A page's description is written when it ends; whatever may refer to
 * later pages waits for the end of the document. */
#ifndef CROFF_GROPDF_PDF_H
#define CROFF_GROPDF_PDF_H

#include "fonts.h"

struct label {
    char style;         /* as PDF has it, or 0 for no number */
    const char *prefix; /* a PDF string, or NULL */
    long number;
};

/* Pages are in a ring, in the order of the finished document. */
struct page {
    struct page *next, *previous;
    int object, contents;
    size_t rank; /* in the ring, known at the end */
    struct point size;
    struct label label;
    const char *transition;         /* the entries of its dictionary, or NULL */
    struct annotation *annotations; /* the latest first */
};

struct pages {
    struct page ring;               /* stands before the first and after the last */
    struct page *current, *follows; /* the next new page goes after `follows` */
    struct name_table names;
    struct page_name *early_name; /* given before the first page */
    struct point size;
    struct label next_label;
    bool has_labels;
    size_t count;
};

struct text_style {
    const struct font_part *part;
    int size, height, slant;
    bool is_reversed;
};

/* Glyphs on one baseline and in one style are gathered into one TJ operator. Measures are in
 * thousandths of a point. */
struct text {
    bool is_open;            /* between BT and ET */
    struct text_style style; /* `part` is NULL if the reader's font is unknown */
    long long size, space_width;
    double matrix[3]; /* across, shear and up */
    bool is_plain;    /* the matrix is the identity */

    struct buffer run;
    bool in_string, has_spaces;
    long long word_spacing, told_word_spacing;
    bool knows_word_spacing;

    bool has_line, has_pen;
    long long line_x, line_y, pen_x;
    int baseline, next_baseline; /* in device units */
};

/* The glyphs that a `text:` control has announced. Measures are in device units. */
struct cluster {
    int glyph_count, awaited;
    int x, y, width;
    bool is_reversed, is_in_span;
    uint32_t *codes;
    size_t code_count, code_capacity;
    struct buffer mark;
};

/* What the reader has been told of the graphics state. */
struct ink {
    struct color stroke, fill;
    bool knows_stroke, knows_fill;
    long long line_width; /* negative if unknown */
};

enum { BACKGROUNDS_MAX = 64 };

/* In points from the top left corner. */
struct background {
    bool is_filled, is_outlined;
    struct color stroke, fill;
    double left, top, right, bottom, weight;
    double start, end;   /* on this page */
    struct buffer inner; /* finished boxes that lie on this one */
};

struct backgrounds {
    struct background page, open[BACKGROUNDS_MAX];
    size_t depth;
};

enum { TRANSITION_FIELDS = 7 };

struct slides {
    bool is_off, has_paused;
    const char *fields[2][TRANSITION_FIELDS], *transitions[2]; /* for pages, then for blocks */
    size_t once_start, once_end;                               /* in the page's description */
    bool in_once;
    int depth_before_once; /* of saved graphics states */
};

/* References to the optional content of pictures. */
struct layers {
    struct buffer all, hidden;
};

/* Where on a page a reader is to look. Absent numbers are NAN. */
struct view {
    const struct view_kind *kind;
    double numbers[4];
    bool is_from_top;
};

struct destination {
    struct name_key key;
    const struct page *page; /* NULL while only links name it */
    struct view view;
    bool is_reported;
};

struct annotation {
    struct annotation *next;
    const char *entries;
    struct destination *destination; /* or NULL */
    double box[4];
    bool is_from_top;
};

/* A link whose text is being set. Each line of it becomes an annotation. */
struct hotspot {
    bool is_open, is_suspended;
    struct annotation model, *piece;
    double margin;
    bool has_color;
    struct color color;
    double baseline;
};

struct bookmark {
    const char *title;  /* a PDF string */
    const char *action; /* a dictionary entry that stands for the destination, or NULL */
    struct destination *destination; /* if NULL, `view` on `page` */
    struct view view;
    const struct page *page;
    int level;                 /* from 1 */
    bool is_closed, is_hidden; /* at first; an entry is hidden by closing its parent */
};

/* The pdfmark bookmarks that the next may lie under, and how many more children each has. */
struct ancestors {
    double *children_due;
    size_t count, capacity;
};

/* Entries for a dictionary. A later one replaces an earlier with the same key. */
struct settings {
    struct name_table table;
};

struct pdf {
    struct driver driver;
    bool prints_statistics, has_warned, has_left_out_drawing;

    struct writer writer;
    struct arena arena;
    struct fonts fonts;
    struct pages pages;
    double points_per_unit;

    /* The page being drawn. */
    struct buffer content;
    struct text text;
    struct cluster cluster;
    struct ink ink;
    int invisible_depth, saved_depth;
    bool is_reversed;
    struct backgrounds backgrounds;
    struct slides slides;
    struct hotspot hotspot;

    struct name_table pictures;
    struct buffer picture_resources;
    struct layers layers;
    struct name_table destinations;
    struct bookmark *bookmarks;
    size_t bookmark_count, bookmark_capacity;
    struct ancestors ancestors;
    size_t opening_page; /* from 1; 0 leaves it to the reader */
    struct view opening_view;
    struct settings information, catalog;
};

/* Where the next mark would go, in points from the top left corner. */
static inline struct point pdf_position(const struct pdf *pdf)
{
    return (struct point){pdf->driver.x * pdf->points_per_unit,
                          pdf->driver.y * pdf->points_per_unit};
}

/* Report a warning, which option -W makes a failure. */
#define PDF_WARN(pdf, ...) ((pdf)->has_warned = true, driver_warning(&(pdf)->driver, __VA_ARGS__))

/* What obeys a device control. It is given the text after the control's name. */
typedef void control_handler(struct pdf *pdf, const char *arguments);

/* controls.c */
void controls_obey(struct driver *driver, const char *text);
/* Read a length in points, unless a unit follows it. False, and 0, if the next word is not one. */
bool control_length(const struct pdf *pdf, const char **text, double *points);
/* The text without the blanks around it. */
struct span control_rest(const char *text);

/* document.c */
void document_begin(struct driver *driver);
void document_end(struct driver *driver);
void document_free(struct pdf *pdf);
/* A copy that lasts as long as the document. The buffer is freed. */
const char *document_keep(struct pdf *pdf, struct buffer *text);
/* `key` has no slash, and `value` is PDF from document_keep. */
void settings_put(struct settings *settings, struct span key, const char *value);
control_handler document_set_information;

/* pages.c */
void pages_start(struct pdf *pdf);
void pages_begin(struct driver *driver);
void pages_end(struct driver *driver);
/* Write what has been drawn as one page, and go on drawing it as the next. */
void pages_repeat(struct pdf *pdf);
/* Write the pages, and append their entries in the catalog. */
void pages_write(struct pdf *pdf, int resources, struct buffer *catalog);
control_handler pages_set_size, pages_name, pages_switch, pages_move, pages_set_numbering;

/* text.c */
void text_set_glyphs(struct driver *driver, const struct placed_glyph *glyphs, size_t count);
/* Write what has been gathered, before anything else is drawn. */
void text_finish(struct pdf *pdf);
/* Set glyphs of the current font on the baseline `y`. */
void text_show(struct pdf *pdf, const struct placed_glyph *glyphs, size_t count, int y);
/* Write operators between the last glyph and the next. */
void text_add_operators(struct pdf *pdf, struct span operators);

/* clusters.c */
control_handler clusters_begin;
/* Set a glyph that is awaited. */
void clusters_show(struct pdf *pdf, struct font_part *part, const struct placed_glyph *placed);
void clusters_close_span(struct pdf *pdf);
void clusters_free(struct pdf *pdf);

/* colored.c: draw the glyph if it is a picture. */
void colored_draw(struct pdf *pdf, struct font_part *part, const struct placed_glyph *placed);

/* graphics.c */
void graphics_draw(struct driver *driver, const struct drawing *drawing);
void graphics_use_fill(struct pdf *pdf, const struct color *color);
void graphics_put_color(struct buffer *out, const struct color *color, bool is_stroke);
void graphics_save(struct pdf *pdf);
/* Does nothing if no state is saved. */
void graphics_restore(struct pdf *pdf);
/* Assume nothing more about the reader's state. */
void graphics_forget(struct pdf *pdf);

/* postscript.c */
control_handler postscript_execute, postscript_refuse;

/* backgrounds.c */
control_handler backgrounds_obey;
/* Append what lies under the page so far. */
void backgrounds_draw(const struct pdf *pdf, struct buffer *out);
void backgrounds_turn_page(struct backgrounds *backgrounds);
void backgrounds_free(struct backgrounds *backgrounds);

/* slides.c */
control_handler slides_set_transition;
/* False if `code` is not a comment of the kind that divides a slide. */
bool slides_obey_comment(struct pdf *pdf, const char *code);

/* pictures.c */
control_handler pictures_place, pictures_import;

/* destinations.c */
struct destination *destination_named(struct pdf *pdf, struct span typed);
void destination_define(struct pdf *pdf, struct destination *destination, const struct view *view);
/* Read `[/FitH 5000 u]` and the like. Without a usable array, the view is of the whole page. */
struct view view_of(const struct pdf *pdf, const struct pdf_value *array);
/* The same at the start of a control's arguments, which it steps past. */
struct view view_in_control(const struct pdf *pdf, const char **text);
/* Read the array's numbers into points. Those with a `u` after them are in device units, and then
 * y counts from the top of the page, which makes the result true. */
bool read_coordinates(const struct pdf *pdf, const struct pdf_value *element, double numbers[4]);
void put_view(struct buffer *out, const struct page *page, const struct view *view);
/* Append a /Dest entry. False, after one warning, if the name was never defined. */
bool put_destination(struct pdf *pdf, struct buffer *out, struct destination *destination);
void destinations_write(struct pdf *pdf, struct buffer *catalog);
control_handler destinations_mark;

/* bookmarks.c */
/* A negative level hides the entry. */
void bookmarks_set_level(struct bookmark *bookmark, double level);
/* Add an entry for the current page. */
void bookmarks_add(struct pdf *pdf, const struct bookmark *bookmark);
void bookmarks_write(struct pdf *pdf, struct buffer *catalog);
control_handler bookmarks_mark;

/* annotations.c */
struct annotation *annotation_add(struct pdf *pdf, const struct annotation *model);
/* Take glyphs into the open hotspot. */
void hotspot_extend(struct pdf *pdf, const struct placed_glyph *first,
                    const struct placed_glyph *last);
/* Write the page's annotations, and append its entry for them. */
void annotations_write(struct pdf *pdf, const struct page *page, struct buffer *entries);
control_handler hotspot_start, hotspot_start_link, hotspot_end, hotspot_suspend, hotspot_resume,
    annotations_add_note;

/* pdfmark.c */
control_handler pdfmark_obey;
/* Make an annotation from keys and values as a pdfmark has them. False after a warning. */
bool pdfmark_read_annotation(struct pdf *pdf, struct span text, struct annotation *annotation);

/* page_import.c: copy the page as a form that fills the unit square. Returns what is wrong, or
 * NULL. */
struct pdf_file;
const char *page_import(struct pdf *pdf, struct pdf_file *file, int *form);

#endif
