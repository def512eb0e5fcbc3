/* What a font's licence lets a document do with it. */
#include "face/parts.h"

#include "base/diagnostic.h"

#include <stdlib.h>
#include <string.h>

#include FT_TRUETYPE_TAGS_H

/* Of several rights to embed, the widest holds. */
void rights_read(struct outline *outline)
{
    FT_UShort rights = FT_IS_SFNT(outline->face) ? FT_Get_FSType_Flags(outline->face) : 0;
    FT_UShort grants = FT_FSTYPE_PREVIEW_AND_PRINT_EMBEDDING | FT_FSTYPE_EDITABLE_EMBEDDING;
    outline->forbids_embedding =
        ((rights & FT_FSTYPE_RESTRICTED_LICENSE_EMBEDDING) && !(rights & grants)) ||
        ((rights & FT_FSTYPE_BITMAP_EMBEDDING_ONLY) && !colored_has_bitmaps(outline->face));
    outline->forbids_subsetting = rights & FT_FSTYPE_NO_SUBSETTING;
}

/* FreeType does not paint the gradients and transforms of version 1 of COLR. */
bool outline_can_stand_in(const char *path, int index)
{
    const char *fault;
    struct outline *outline = outline_open_quietly(path, index, &fault);
    bool can =
        outline && !outline->forbids_embedding &&
        (colored_has_bitmaps(outline->face) || face_table_number(outline->face, TTAG_COLR, 0) == 0);
    outline_close(outline);
    return can;
}

bool outline_may_be_embedded(const struct outline *outline)
{
    const char *setting = getenv("CROFF_EMBED_RESTRICTED");
    if (!outline->forbids_embedding || (setting && strcmp(setting, "1") == 0))
        return true;
    report_warning(NULL,
                   "the licence of the font '%s' forbids embedding; readers will need it "
                   "installed",
                   outline->postscript_name);
    report_hint("if you have leave to embed it, set CROFF_EMBED_RESTRICTED=1");
    return false;
}
