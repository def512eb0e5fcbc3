/* What the driver library's headers declared in croff 0.1.0. Drivers were compiled against this, so
 * it never changes. */
#ifndef CROFF_RELEASED_INTERFACE_H
#define CROFF_RELEASED_INTERFACE_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* base/buffer.h */
struct span {
    const char *data;
    size_t length;
};
struct span span_of(const char *string);
bool span_equals(struct span span, const char *string);
bool span_starts_with(struct span span, const char *prefix);
bool span_is_among(struct span span, const char *words);
struct buffer {
    char *data;
    size_t length;
    size_t capacity;
};
void buffer_reserve(struct buffer *buffer, size_t extra);
static inline void buffer_add_byte(struct buffer *buffer, int byte)
{
    if (buffer->length >= buffer->capacity || !buffer->data)
        buffer_reserve(buffer, 1);
    buffer->data[buffer->length++] = (char)byte;
}
void buffer_add(struct buffer *buffer, const char *bytes, size_t length);
void buffer_add_string(struct buffer *buffer, const char *string);
void buffer_add_integer(struct buffer *buffer, long long value);
void buffer_format(struct buffer *buffer, const char *format, ...);
void buffer_vformat(struct buffer *buffer, const char *format, va_list arguments);
char *buffer_string(struct buffer *buffer);
char *buffer_take(struct buffer *buffer);
void buffer_free(struct buffer *buffer);
enum { INTEGER_TEXT_SIZE = 21 };
char *integer_text(long long value, char *end);
char *integer_put(char *start, long long value);

/* base/diagnostic.h */
struct location {
    const char *file;
    long line;
};
void diagnostic_set_program(const char *name);
const char *diagnostic_program(void);
bool diagnostic_explains(void);
void report(const char *severity, const struct location *where, const char *format,
            va_list arguments);
void report_warning(const struct location *where, const char *format, ...);
void report_error(const struct location *where, const char *format, ...);
_Noreturn void report_fatal(const struct location *where, const char *format, ...);
void report_text(const char *format, ...);
void report_source(struct span line, size_t caret_offset);
void report_hint(const char *format, ...);
struct suggestion {
    const char *typed;
    const char *best;
    size_t distance;
};
void suggestion_offer(struct suggestion *suggestion, const char *candidate);

/* base/memory.h */
void *memory_allocate(size_t size);
void *memory_zeroed(size_t count, size_t size);
void *memory_resize(void *block, size_t count, size_t size);
char *memory_copy_text(const char *text, size_t length);
char *memory_copy_string(const char *string);
void *memory_grow(void *array, size_t *capacity, size_t needed, size_t size);
struct arena {
    struct arena_chunk *chunks;
    char *next;
    size_t left;
};
void *arena_allocate(struct arena *arena, size_t size);
char *arena_copy_text(struct arena *arena, const char *text, size_t length);
void arena_free(struct arena *arena);

/* base/options.h */
enum { EXIT_USAGE = 2 };
struct long_option {
    const char *name;
    int code;
    bool takes_argument;
};
struct options {
    const char *program;
    const char *help;
    const char *letters;
    const struct long_option *long_options;
    const char *argument;
    char **operands;
    int operand_count;
    char **next;
    const char *cluster;
};
void options_start(struct options *options, char **argv);
int options_next(struct options *options);
_Noreturn void options_usage_error(const struct options *options, const char *format, ...);
void options_print_version(const struct options *options);
_Noreturn void options_exit_with_help(const struct options *options);
_Noreturn void options_exit_with_version(const struct options *options);

/* base/output.h */
enum { OUTPUT_BUFFER_SIZE = 32 * 1024 };
struct output {
    char *next;
    char *end;
    int descriptor;
    const char *name;
    char data[OUTPUT_BUFFER_SIZE];
};
struct output *output_open(int descriptor, const char *name);
struct output *output_standard(void);
void output_flush(struct output *output);
void output_close(struct output *output);
static inline void output_byte(struct output *output, int byte)
{
    if (output->next == output->end)
        output_flush(output);
    *output->next++ = (char)byte;
}
void output_bytes(struct output *output, const char *bytes, size_t length);
void output_string(struct output *output, const char *string);
void output_integer(struct output *output, long long value);
void output_format(struct output *output, const char *format, ...);
void output_line_marker(struct output *output, long line, const char *file);

/* base/paths.h */
void paths_set_invocation(const char *argv0);
const char *paths_program_folder(void);
char *paths_sibling_program(const char *name);
const char *paths_data_folder(void);
const char *paths_site_folder(void);
struct search_path {
    char **folders;
    size_t count;
    size_t capacity;
};
void search_path_add(struct search_path *path, const char *folder);
void search_path_add_variable(struct search_path *path, const char *variable);
void search_path_add_macro_folders(struct search_path *path, bool unsafe);
void search_path_add_trusted_macro_folders(struct search_path *path);
void search_path_add_font_folders(struct search_path *path);
char *search_path_find(const struct search_path *path, const char *name);
char *search_path_find_trusted(const struct search_path *path, const char *name);
void search_path_free(struct search_path *path);
char *path_join(const char *folder, const char *name);
const char *path_base_name(const char *path);

/* base/sandbox.h */
void sandbox_enter(void);
bool sandbox_is_on(void);
void sandbox_admit(const char *path);
void sandbox_admit_document(const char *path);
void sandbox_export(void);
bool sandbox_allows(const char *path);
bool sandbox_allows_standard_input(void);
int sandbox_open(const char *path);
void sandbox_forbid(const char *need);
const char *sandbox_strerror(int error);

/* font/device.h */
struct size_range {
    int smallest, largest;
};
struct directive {
    const char *keyword;
    const char *value;
};
struct device {
    const char *name;
    const struct search_path *font_path;
    int resolution;
    int horizontal_quantum, vertical_quantum;
    int unit_width;
    int size_scale;
    int paper_width, paper_length;
    bool has_t_command;
    bool is_unicode;
    bool reflows;
    bool unscaled_widths;
    bool passes_filenames;
    bool uses_names_in_specials;
    const char *family;
    const char **styles;
    size_t style_count;
    const char **fonts;
    size_t font_count;
    struct size_range *sizes;
    size_t size_count;
    struct directive *directives;
    size_t directive_count;
    char *text;
};
struct device *device_load(const struct search_path *font_path, const char *name);
void device_free(struct device *device);
const char *device_directive(const struct device *device, const char *keyword);
char *device_find_file(const struct device *device, const char *file);
enum { PAPER_INCHES_MAX = 10000 };
bool paper_size_parse(const char *text, double *length, double *width);

/* font/font.h */
enum ligature {
    LIGATURE_FF = 1,
    LIGATURE_FI = 2,
    LIGATURE_FL = 4,
    LIGATURE_FFI = 8,
    LIGATURE_FFL = 16,
};
enum glyph_type { GLYPH_DESCENDS = 1, GLYPH_ASCENDS = 2 };
struct glyph {
    const char *name;
    const char *entity;
    int code;
    int width, height, depth;
    int italic_correction, left_italic_correction, subscript_correction;
    int type;
    uint32_t index;
};
struct font {
    const struct device *device;
    const char *name;
    const char *internal_name;
    int space_width;
    double slant;
    unsigned ligatures;
    bool is_special;
    bool has_kerning;
    struct directive *directives;
    size_t directive_count;
    struct font_tables *tables;
};
struct font *font_load(const struct device *device, const char *name, bool *missing);
void font_free(struct font *font);
const char *font_directive(const struct font *font, const char *keyword);
const struct glyph *font_glyph_by_name(struct font *font, const char *name, size_t length);
const struct glyph *font_glyph_by_code(struct font *font, int code);
int font_kerning(const struct font *font, const struct glyph *left, const struct glyph *right);
int font_scale(const struct font *font, int metric, int size);
int font_glyph_width(const struct font *font, const struct glyph *glyph, int size);
size_t font_glyph_count(const struct font *font);
const struct glyph *font_glyph_at(const struct font *font, size_t index);

/* font/unicode.h */
enum { GLYPH_CODES_MAX = 8 };
size_t glyph_name_codes(const char *name, size_t length, uint32_t codes[GLYPH_CODES_MAX]);
void glyph_name_of_codes(const uint32_t *codes, size_t count, struct buffer *name);
const char *glyph_name_at(size_t index);
enum { UNICODE_PARTS_MAX = 4 };
size_t unicode_decompose(uint32_t code, uint32_t parts[UNICODE_PARTS_MAX]);
uint32_t unicode_compose(const uint32_t *parts, size_t count);
int unicode_compare(const uint32_t *a, size_t a_count, const uint32_t *b, size_t b_count);
int unicode_width(uint32_t code);
bool unicode_is_letter(uint32_t code);
uint32_t unicode_lowercase(uint32_t code);
uint32_t unicode_uppercase(uint32_t code);

/* driver/color.h */
enum color_space { COLOR_DEFAULT, COLOR_GRAY, COLOR_RGB, COLOR_CMY, COLOR_CMYK };
enum { COLOR_FULL = 65535 };
struct color {
    enum color_space space;
    int components[4];
};
int color_component_count(enum color_space space);
static inline bool color_equals(const struct color *a, const struct color *b)
{
    return a->space == b->space && memcmp(a->components, b->components, sizeof a->components) == 0;
}
struct color color_to_rgb(const struct color *color);
struct color color_for_print(const struct color *color);

/* driver/drawing.h */
enum shape {
    SHAPE_LINE,
    SHAPE_POLYGON,
    SHAPE_SPLINE,
    SHAPE_ARC,
    SHAPE_ELLIPSE,
};
struct offset {
    int x, y;
};
struct drawing {
    enum shape shape;
    bool is_filled;
    int x, y;
    const struct offset *offsets;
    size_t count;
};
struct point {
    double x, y;
};
struct arc {
    struct point center;
    double radius, start, sweep;
};
bool drawing_arc(const struct drawing *drawing, struct arc *arc);
enum path_step { PATH_MOVE, PATH_LINE, PATH_CURVE, PATH_CLOSE };
typedef void path_receiver(void *context, enum path_step step, const struct point *points);
void drawing_trace(const struct drawing *drawing, path_receiver *receive, void *context);

/* driver/driver.h */
struct driver_font {
    struct font *font;
    size_t index;
    void *data;
};
struct placed_glyph {
    const struct glyph *glyph;
    int x;
    int width;
};
struct driver;
struct driver_calls {
    void (*begin_document)(struct driver *driver);
    void (*end_document)(struct driver *driver);
    void (*load_font)(struct driver *driver, struct driver_font *font);
    void (*begin_page)(struct driver *driver);
    void (*end_page)(struct driver *driver);
    void (*glyphs)(struct driver *driver, const struct placed_glyph *glyphs, size_t count);
    void (*draw)(struct driver *driver, const struct drawing *drawing);
    void (*set_color)(struct driver *driver);
    void (*control)(struct driver *driver, const char *text);
    void (*underline_spaces)(struct driver *driver, bool on);
    void (*word_space)(struct driver *driver);
    void (*line_break)(struct driver *driver);
};
struct driver {
    const struct driver_calls *calls;
    void *context;
    struct search_path font_path;
    struct search_path include_path;
    double paper_width, paper_length;
    bool is_landscape;
    bool has_rule_thickness;
    int rule_thickness;
    struct device *device;
    struct location where;
    const char *source_name;
    bool has_failed;
    bool in_page;
    int page_number;
    int x, y;
    struct driver_font *font;
    int size;
    int height;
    int slant;
    int line_thickness;
    struct color stroke, fill;
    int space_before, space_after;
    struct driver_parser *parser;
};
void driver_option(struct driver *driver, const struct options *options, int letter);
int driver_option_number(const struct options *options, int letter, int least);
long long driver_limit(const char *name, long long standard);
int driver_run(struct driver *driver, char *const *files, int count);
void driver_read(struct driver *driver, int descriptor, const char *name);
int driver_finish(struct driver *driver);
void driver_free(struct driver *driver);
void driver_warning(const struct driver *driver, const char *format, ...);
void driver_error(struct driver *driver, const char *format, ...);
struct point driver_paper_size(const struct driver *driver);
double driver_line_width(const struct driver *driver);
struct span control_word(const char **text);
bool control_tag(const char **text, const char *tag);

#endif
