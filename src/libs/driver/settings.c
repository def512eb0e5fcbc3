/* The options that drivers share, and the measures that depend on them. */
#include "driver/driver.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>

enum { POINTS_PER_INCH = 72, USUAL_RULE_THICKNESS = 40 };

int driver_option_number(const struct options *options, int letter, int least)
{
    char *end;
    errno = 0;
    long value = strtol(options->argument, &end, 10);
    if (errno || end == options->argument || *end || value < least || value > INT_MAX)
        options_usage_error(options, "option '-%c' needs a whole number from %d up, not '%s'",
                            letter, least, options->argument);
    return (int)value;
}

void driver_option(struct driver *driver, const struct options *options, int letter)
{
    switch (letter) {
    case 'F':
        search_path_add(&driver->font_path, options->argument);
        break;
    case 'I':
        search_path_add(&driver->include_path, options->argument);
        break;
    case 'l':
        driver->is_landscape = true;
        break;
    case 'p':
        if (!paper_size_parse(options->argument, &driver->paper_length, &driver->paper_width))
            options_usage_error(options, "'%s' is not a paper size such as a4, letter or 9i,6i",
                                options->argument);
        break;
    case 'v':
        options_exit_with_version(options);
    case 'w':
        driver->rule_thickness = driver_option_number(options, letter, 0);
        driver->has_rule_thickness = true;
        break;
    default:
        break;
    }
}

struct point driver_paper_size(const struct driver *driver)
{
    const struct device *device = driver->device;
    struct point inches = {8.5, 11};
    if (driver->paper_length > 0)
        inches = (struct point){driver->paper_width, driver->paper_length};
    else if (device->paper_width && device->paper_length)
        inches = (struct point){(double)device->paper_width / device->resolution,
                                (double)device->paper_length / device->resolution};
    return (struct point){inches.x * POINTS_PER_INCH, inches.y * POINTS_PER_INCH};
}

double driver_line_width(const struct driver *driver)
{
    if (driver->line_thickness >= 0)
        return driver->line_thickness;
    const struct device *device = driver->device;
    double em = (double)driver->size * device->resolution / POINTS_PER_INCH / device->size_scale;
    return em * (driver->has_rule_thickness ? driver->rule_thickness : USUAL_RULE_THICKNESS) / 1000;
}
