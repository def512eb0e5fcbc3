/* Reading a device's DESC file. */
#include "font/device.h"

#include "base/memory.h"
#include "base/omissions.h"
#include "base/sandbox.h"
#include "font/description.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static int *number_field(struct device *device, const char *keyword)
{
    const struct {
        const char *keyword;
        int *field;
    } fields[] = {
        {"res", &device->resolution},           {"hor", &device->horizontal_quantum},
        {"vert", &device->vertical_quantum},    {"unitwidth", &device->unit_width},
        {"sizescale", &device->size_scale},     {"paperwidth", &device->paper_width},
        {"paperlength", &device->paper_length},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (strcmp(keyword, fields[i].keyword) == 0)
            return fields[i].field;
    return NULL;
}

static bool *flag_field(struct device *device, const char *keyword)
{
    const struct {
        const char *keyword;
        bool *field;
    } fields[] = {
        {"tcommand", &device->has_t_command},
        {"unicode", &device->is_unicode},
        {"reflows", &device->reflows},
        {"unscaled_charwidths", &device->unscaled_widths},
        {"pass_filenames", &device->passes_filenames},
        {"use_charnames_in_special", &device->uses_names_in_specials},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (strcmp(keyword, fields[i].keyword) == 0)
            return fields[i].field;
    return NULL;
}

/* The next word, on this line or a later one; NULL at the end of the file. */
static const char *next_word(struct description *file)
{
    const char *word;
    while (!(word = description_word(file)) && description_next_line(file))
        description_drop_comment(file);
    return word;
}

static void add_name(const char ***names, size_t *count, const char *name)
{
    *names = memory_resize(*names, *count + 1, sizeof **names);
    (*names)[(*count)++] = name;
}

static bool read_fonts(struct device *device, struct description *file)
{
    int count;
    if (!description_number(file, "fonts", 1, &count))
        return false;
    device->font_count = 0;
    while (device->font_count < (size_t)count) {
        const char *name = next_word(file);
        if (!name)
            return description_error(file, "'fonts' promises %d names but gives %zu", count,
                                     device->font_count);
        add_name(&device->fonts, &device->font_count, strcmp(name, "0") == 0 ? NULL : name);
    }
    return true;
}

static bool read_styles(struct device *device, struct description *file)
{
    device->style_count = 0;
    for (const char *name; (name = description_word(file));)
        add_name(&device->styles, &device->style_count, name);
    return true;
}

static bool parse_size_range(const char *word, struct size_range *range)
{
    if (!scan_integer(&word, &range->smallest) || range->smallest <= 0)
        return false;
    range->largest = range->smallest;
    return !*word || (*word == '-' && parse_integer(word + 1, &range->largest) &&
                      range->largest >= range->smallest);
}

static bool read_sizes(struct device *device, struct description *file)
{
    device->size_count = 0;
    for (const char *word; (word = next_word(file));) {
        if (strcmp(word, "0") == 0)
            return true;
        struct size_range range;
        if (!parse_size_range(word, &range))
            return description_error(file, "'%s' is not a size or a range of sizes", word);
        device->sizes = memory_resize(device->sizes, device->size_count + 1, sizeof range);
        device->sizes[device->size_count++] = range;
    }
    return description_error(file, "the list of sizes does not end with 0");
}

static bool read_paper_size(struct device *device, struct description *file)
{
    if (!device->resolution)
        return description_error(file, "'papersize' must come after 'res'");
    for (const char *word; (word = description_word(file));) {
        double length, width;
        if (!paper_size_parse(word, &length, &width))
            continue;
        length = length * device->resolution + 0.5;
        width = width * device->resolution + 0.5;
        if (length > INT_MAX || width > INT_MAX)
            return description_error(file, "the paper is too large for this resolution");
        device->paper_length = (int)length;
        device->paper_width = (int)width;
        return true;
    }
    return description_error(file, "'papersize' names no paper size");
}

static bool read_directive(struct device *device, struct description *file, const char *keyword)
{
    int *number = number_field(device, keyword);
    if (number)
        return description_number(file, keyword, 1, number);
    if (strcmp(keyword, "fonts") == 0)
        return read_fonts(device, file);
    if (strcmp(keyword, "styles") == 0)
        return read_styles(device, file);
    if (strcmp(keyword, "sizes") == 0)
        return read_sizes(device, file);
    if (strcmp(keyword, "papersize") == 0)
        return read_paper_size(device, file);
    if (strcmp(keyword, "family") == 0) {
        device->family = description_word(file);
        return device->family || description_error(file, "'family' needs a name");
    }
    bool *flag = flag_field(device, keyword);
    if (flag)
        *flag = true;
    else
        directive_add(&device->directives, &device->directive_count, keyword, file);
    return true;
}

static bool check_complete(const struct device *device, const char *path)
{
    const char *absent = !device->resolution   ? "res"
                         : !device->unit_width ? "unitwidth"
                         : !device->font_count ? "fonts"
                         : !device->size_count ? "sizes"
                                               : NULL;
    if (absent)
        report_error(&(struct location){path, 0}, "the device description lacks '%s'", absent);
    return !absent;
}

static bool read_device(struct device *device, const char *path)
{
    struct description file;
    if (!description_read(&file, path)) {
        report_error(NULL, "cannot read '%s': %s", path, strerror(errno));
        return false;
    }
    device->text = file.text;
    while (description_next_line(&file)) {
        description_drop_comment(&file);
        const char *keyword = description_word(&file);
        if (keyword && strcmp(keyword, "charset") == 0)
            break;
        if (keyword && !read_directive(device, &file, keyword))
            return false;
    }
    return check_complete(device, path);
}

struct device *device_load(const struct search_path *font_path, const char *name)
{
    struct device *device = memory_allocate(sizeof *device);
    *device = (struct device){.name = memory_copy_string(name),
                              .font_path = font_path,
                              .horizontal_quantum = 1,
                              .vertical_quantum = 1,
                              .size_scale = 1};
    char *path = device_find_file(device, "DESC");
    if (!path && !report_if_omitted(name))
        report_error(NULL, "unknown device '%s': no font folder has dev%s/DESC", name, name);
    if (!path || !read_device(device, path)) {
        device_free(device);
        device = NULL;
    }
    free(path);
    return device;
}

void device_free(struct device *device)
{
    if (!device)
        return;
    free((char *)device->name);
    free(device->styles);
    free(device->fonts);
    free(device->sizes);
    free(device->directives);
    free(device->text);
    free(device);
}

const char *device_directive(const struct device *device, const char *keyword)
{
    return directive_find(device->directives, device->directive_count, keyword);
}

static char *find_in_folder(const struct device *device, const char *folder, const char *file)
{
    struct buffer name = {0};
    buffer_add_string(&name, "dev");
    buffer_add_string(&name, folder);
    buffer_add_byte(&name, '/');
    buffer_add_string(&name, file);
    /* Descriptions name other files, so in the sandbox they come from the font folders alone. */
    bool may_leave = strstr(buffer_string(&name), "/..") && sandbox_is_on();
    char *path = may_leave ? NULL : search_path_find_trusted(device->font_path, name.data);
    buffer_free(&name);
    return path;
}

static char *find_own_or_borrowed(const struct device *device, const char *file)
{
    char *path = find_in_folder(device, device->name, file);
    const char *lender = path ? NULL : device_directive(device, "borrows");
    return lender ? find_in_folder(device, lender, file) : path;
}

char *device_find_file(const struct device *device, const char *file)
{
    char *path = find_own_or_borrowed(device, file);
    const char *prefix = path ? NULL : device_directive(device, "foundry_prefix");
    if (prefix && span_starts_with(span_of(file), prefix))
        return find_own_or_borrowed(device, file + strlen(prefix));
    return path;
}
