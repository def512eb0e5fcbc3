/* The size of a picture. */
#include "image/picture.h"
#include "input/read.h"
#include "language/files.h"
#include "language/registers.h"
#include "modules.h"

#include <stdlib.h>
#include <string.h>

static units whole_points(double points)
{
    return points < 1 ? 1 : (units)(points + 0.5);
}

/* groff sets nothing for a picture that is absent, or PostScript without a box, and documents have
 * been laid out on that. */
enum finding { MEASURED, ABSENT, BROKEN };

static enum finding measure(struct troff *troff)
{
    units *box = troff->results.bounding_box;
    char *name = read_file_name(troff);
    if (!name)
        return ABSENT;
    char *path = file_find(&troff->include_path, name);
    struct picture picture;
    enum finding finding = MEASURED;
    memset(box, 0, sizeof troff->results.bounding_box);
    if (!picture_open(&picture, path, NULL)) {
        diagnose(troff, MSG_NO_BOUNDING_BOX, name, picture.fault);
        finding = picture.path && picture.kind != PICTURE_POSTSCRIPT ? BROKEN : ABSENT;
    } else if (picture.kind == PICTURE_POSTSCRIPT) {
        for (int i = 0; i < 4; i++)
            box[i] = (units)picture.box[i];
    } else {
        box[2] = whole_points(picture.width);
        box[3] = whole_points(picture.height);
    }
    picture_close(&picture);
    free(path);
    free(name);
    return finding;
}

/* .psbb file */
static void read_bounding_box(struct troff *troff)
{
    measure(troff);
}

/* .picturebox register file */
static void require_bounding_box(struct troff *troff)
{
    struct name *name = read_name(troff);
    if (!name)
        return;
    enum finding finding = measure(troff);
    troff->diagnostics.has_failed |= finding != MEASURED;
    register_set(troff, name, finding == BROKEN);
}

const struct request picture_requests[] = {
    {"picturebox", require_bounding_box},
    {"psbb", read_bounding_box},
    {0},
};
