/* The axes of variable fonts. */
#include "face/parts.h"

#include "base/diagnostic.h"
#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include FT_MULTIPLE_MASTERS_H

/* FreeType 2.12 takes a named instance's negative coordinates, such as a slant, to be unsigned. */
void variations_mend_instance(FT_Face face)
{
    FT_Fixed coordinates[OUTLINE_AXES_MAX] = {0};
    bool needs_mending = false;
    if (FT_Get_Var_Design_Coordinates(face, OUTLINE_AXES_MAX, coordinates))
        return;
    for (size_t i = 0; i < OUTLINE_AXES_MAX; i++) {
        needs_mending |= coordinates[i] != (int32_t)coordinates[i];
        coordinates[i] = (int32_t)coordinates[i];
    }
    if (needs_mending)
        FT_Set_Var_Design_Coordinates(face, OUTLINE_AXES_MAX, coordinates);
}

/* Its place among the axes, or -1. Unless `value` is NULL, it is brought within the axis's range.
 */
static int find_axis(const struct outline *outline, const char *tag, double *value)
{
    FT_MM_Var *axes;
    int found = -1;
    if (strlen(tag) < 4 || FT_Get_MM_Var(outline->face, &axes))
        return found;
    for (unsigned i = 0; i < axes->num_axis && i < OUTLINE_AXES_MAX; i++) {
        const FT_Var_Axis *axis = &axes->axis[i];
        if (axis->tag != FT_MAKE_TAG(tag[0], tag[1], tag[2], tag[3]))
            continue;
        found = (int)i;
        if (value)
            *value = fmax((int32_t)axis->minimum, fmin((int32_t)axis->maximum, *value));
    }
    FT_Done_MM_Var(outline->library, axes);
    return found;
}

bool outline_has_axis(const struct outline *outline, const char *tag)
{
    return find_axis(outline, tag, NULL) >= 0;
}

void outline_coordinates(const struct outline *outline, float values[OUTLINE_AXES_MAX])
{
    FT_Fixed coordinates[OUTLINE_AXES_MAX] = {0};
    FT_Get_Var_Design_Coordinates(outline->face, OUTLINE_AXES_MAX, coordinates);
    for (size_t i = 0; i < OUTLINE_AXES_MAX; i++)
        values[i] = (float)(int32_t)coordinates[i] / 65536;
}

bool outline_vary(struct outline *outline, const char *settings)
{
    FT_Fixed coordinates[OUTLINE_AXES_MAX] = {0};
    FT_Get_Var_Design_Coordinates(outline->face, OUTLINE_AXES_MAX, coordinates);
    for (const char *next = settings; *(next += strspn(next, " ")); next += strcspn(next, " ")) {
        const char *equals = strchr(next, '=');
        double value = equals ? strtod(equals + 1, NULL) * 65536 : 0;
        int axis = equals ? find_axis(outline, next, &value) : -1;
        if (axis < 0) {
            report_error(NULL, "the font '%s' has no axis '%.4s'", outline->postscript_name, next);
            return false;
        }
        coordinates[axis] = (FT_Fixed)value;
    }
    FT_Set_Var_Design_Coordinates(outline->face, OUTLINE_AXES_MAX, coordinates);
    struct buffer name = {0};
    buffer_format(&name, "%s_%s", outline->postscript_name, settings);
    outline_set_name(outline, buffer_string(&name));
    buffer_free(&name);
    outline->variations = memory_copy_string(settings);
    outline_mark_redrawn(outline);
    return true;
}
