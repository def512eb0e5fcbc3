/* The `ps:` device controls. */
#include "ps.h"

#include "base/sandbox.h"
#include "file.h"

#include <string.h>

static const char *skip_space(const char *text)
{
    return text + strspn(text, " \t\n");
}

static void begin_user_code(struct ps *ps)
{
    text_finish(ps);
    graphics_use_color(ps, &ps->driver.stroke);
    graphics_length(ps, ps->driver.x);
    graphics_length(ps, ps->driver.y);
    code_word(&ps->pages.code, "EBEGIN");
}

/* The code may have changed anything. Only a colour that it set is left to stand, as documents
 * use that to colour text. */
static void end_user_code(struct ps *ps)
{
    code_word(&ps->pages.code, "EEND");
    ps->text.style.part = NULL;
    ps->text.named_count = 0;
    ps->line_width = -1;
    spool_settle(&ps->pages);
}

static void execute(struct ps *ps, const char *code)
{
    begin_user_code(ps);
    code_lines(&ps->pages.code, span_of(code));
    end_user_code(ps);
}

static void execute_file(struct ps *ps, const char *arguments)
{
    begin_user_code(ps);
    resources_include(&ps->resources, control_word(&arguments), &ps->pages.code);
    end_user_code(ps);
}

static void add_definitions(struct ps *ps, const char *code, long long count)
{
    buffer_add_string(&ps->definitions, code);
    buffer_add_byte(&ps->definitions, '\n');
    ps->definition_count += count;
}

static void define(struct ps *ps, const char *code)
{
    add_definitions(ps, code, 1);
}

static void define_many(struct ps *ps, const char *arguments)
{
    long long count = count_of_word(control_word(&arguments));
    if (count < 0 || count > DEFINITIONS_MAX)
        driver_error(&ps->driver, "'ps: mdef' needs the number of definitions first");
    else
        add_definitions(ps, skip_space(arguments), count);
}

static void begin_invisible(struct ps *ps, const char *arguments)
{
    (void)arguments;
    ps->invisible_depth++;
}

static void end_invisible(struct ps *ps, const char *arguments)
{
    (void)arguments;
    if (ps->invisible_depth)
        ps->invisible_depth--;
    else
        driver_warning(&ps->driver, "'ps: endinvis' has no 'ps: invis' before it");
}

static const struct control {
    const char *name;
    void (*obey)(struct ps *ps, const char *arguments);
    bool needs_argument, needs_page, is_code;
} controls[] = {
    {"exec", execute, true, true, true},
    {"file", execute_file, true, true, true},
    {"import", import_picture, true, true, false},
    {"def", define, true, false, true},
    {"mdef", define_many, true, false, true},
    {"invis", begin_invisible, false, false, false},
    {"endinvis", end_invisible, false, false, false},
};

/* Controls for other devices are not this driver's concern. */
void controls_obey(struct driver *driver, const char *text)
{
    if (control_tag(&text, "pdf:")) {
        marks_obey(driver->context, text);
        return;
    }
    if (!control_tag(&text, "ps:"))
        return;
    struct span name = control_word(&text);
    text = skip_space(text);
    const struct control *control = controls;
    while (control < controls + COUNT_OF(controls) && !span_equals(name, control->name))
        control++;
    if (control == controls + COUNT_OF(controls))
        driver_warning(driver, "unknown control 'ps: %.*s'", (int)name.length, name.data);
    else if (control->is_code && sandbox_is_on())
        driver_warning(driver, "'ps: %s' is left out: the sandbox does not allow it",
                       control->name);
    else if (control->needs_argument && !*text)
        driver_warning(driver, "'ps: %s' has nothing after it", control->name);
    else if (control->needs_page && !driver->in_page)
        driver_warning(driver, "'ps: %s' before the first page is left out", control->name);
    else
        control->obey(driver->context, text);
}
