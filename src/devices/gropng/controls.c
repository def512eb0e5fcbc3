/* Those of the `ps:` device controls that need no PostScript interpreter. */
#include "painter.h"

void controls_obey(struct driver *driver, const char *text)
{
    struct painter *painter = driver->context;
    if (!painter->is_drawing || !control_tag(&text, "ps:"))
        return;
    struct span name = control_word(&text);
    if (span_equals(name, "invis")) {
        painter->invisible_depth++;
    } else if (span_equals(name, "endinvis")) {
        painter->invisible_depth -= painter->invisible_depth > 0;
    } else if (span_equals(name, "import")) {
        import_picture(painter, text);
    } else if ((span_equals(name, "exec") || span_equals(name, "file")) &&
               !painter->has_met_postscript) {
        painter->has_met_postscript = true;
        driver_warning(driver, "PostScript code cannot be run on this device, and is left out");
    }
}
