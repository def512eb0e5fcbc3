#include "pdf/file.h"

enum { TREE_DEPTH_MAX = 100, CONTENTS_MAX = 128 << 20, TAIL_SIZE = 1024 };

static const double measure_max = 1e6;

static bool is_measure(const struct pdf_value *value)
{
    return pdf_is(value, PDF_NUMBER) && value->number > -measure_max && value->number < measure_max;
}

/* A page takes what it lacks from the nodes above it. */
static const struct pdf_value *inherited(struct pdf_file *file, const char *key)
{
    const struct pdf_value *node = file->page, *value = NULL;
    for (int depth = 0; node && !value && depth < TREE_DEPTH_MAX; depth++) {
        value = pdf_lookup(&file->objects, node, key);
        node = pdf_lookup(&file->objects, node, "Parent");
    }
    return value;
}

/* Cut the file's box down to this one. False, and no change, if that would leave nothing. */
static bool apply_box(struct pdf_file *file, const char *key)
{
    const struct pdf_value *element = pdf_first(inherited(file, key));
    double box[4];
    for (int i = 0; i < 4; i++, element = element->next) {
        const struct pdf_value *number = pdf_resolve(&file->objects, element);
        if (!is_measure(number))
            return false;
        box[i] = number->number;
        if (i >= 2 && box[i] < box[i - 2]) {
            box[i] = box[i - 2];
            box[i - 2] = number->number;
        }
    }
    for (int i = 0; i < 4; i++)
        if (i < 2 ? box[i] < file->box[i] : box[i] > file->box[i])
            box[i] = file->box[i];
    bool is_usable = box[2] - box[0] >= 0.5 && box[3] - box[1] >= 0.5;
    for (int i = 0; is_usable && i < 4; i++)
        file->box[i] = box[i];
    return is_usable;
}

static const char *measure_page(struct pdf_file *file)
{
    const struct pdf_value *angle = inherited(file, "Rotate");
    const struct pdf_value *unit = pdf_lookup(&file->objects, file->page, "UserUnit");
    if (is_measure(angle))
        file->quarter_turns = ((int)angle->number / 90 % 4 + 4) % 4;
    if (is_measure(unit) && unit->number > 0)
        file->unit = unit->number;
    bool has_media = apply_box(file, "MediaBox");
    return apply_box(file, "CropBox") || has_media ? NULL : "its page has no size";
}

/* The streams that describe the page follow the first only if `*is_list`. */
static const struct pdf_value *first_part(struct pdf_file *file, bool *is_list)
{
    const struct pdf_value *part = pdf_entry(file->page, "Contents");
    const struct pdf_value *list = pdf_resolve(&file->objects, part);
    *is_list = pdf_is(list, PDF_ARRAY);
    return *is_list ? list->first : part;
}

static bool has_rare_encoding(struct pdf_file *file)
{
    bool is_list;
    for (const struct pdf_value *part = first_part(file, &is_list); part;
         part = is_list ? part->next : NULL)
        if (!pdf_can_unpack(&file->objects, pdf_resolve(&file->objects, part)))
            return true;
    return false;
}

static const char *find_page(struct pdf_file *file)
{
    struct pdf_objects *objects = &file->objects;
    const struct pdf_value *catalog = pdf_resolve(objects, objects->root), *kids;
    const struct pdf_value *node = pdf_lookup(objects, catalog, "Pages");
    for (int depth = 0; pdf_is(kids = pdf_lookup(objects, node, "Kids"), PDF_ARRAY); depth++)
        node = depth < TREE_DEPTH_MAX ? pdf_resolve(objects, kids->first) : NULL;
    if (!pdf_is(node, PDF_DICTIONARY))
        return "the PDF file is damaged or has no page";
    file->page = node;
    file->resources = inherited(file, "Resources");
    file->layers = pdf_lookup(objects, catalog, "OCProperties");
    return has_rare_encoding(file) ? "its page is compressed in a rare way" : measure_page(file);
}

/* Annotations other than links mark the page, and layers can switch themselves by rules. */
static bool needs_a_viewer(struct pdf_file *file)
{
    struct pdf_objects *objects = &file->objects;
    for (const struct pdf_value *note = pdf_first(pdf_lookup(objects, file->page, "Annots")); note;
         note = note->next) {
        const struct pdf_value *type = pdf_lookup(objects, pdf_resolve(objects, note), "Subtype");
        if (type && !span_is_among(type->text, "Link Popup"))
            return true;
    }
    return pdf_first(pdf_lookup(objects, pdf_lookup(objects, file->layers, "D"), "AS")) != NULL;
}

static bool has_end_mark(struct span contents)
{
    size_t length = contents.length < TAIL_SIZE ? contents.length : TAIL_SIZE;
    return span_search((struct span){contents.data + contents.length - length, length}, "%%EOF");
}

const char *pdf_file_open(struct pdf_file *file, struct span contents)
{
    *file =
        (struct pdf_file){.box = {-measure_max, -measure_max, measure_max, measure_max}, .unit = 1};
    struct pdf_objects *objects = &file->objects;
    pdf_objects_open(objects, contents);
    if (objects->value_count == PDF_VALUES_MAX)
        return "the PDF file has too many objects; extract the page that is wanted";
    if (objects->is_scanned && span_search(contents, "xref") && !has_end_mark(contents))
        return "the PDF file is cut short";
    const char *fault = objects->is_encrypted ? "the PDF file is encrypted" : find_page(file);
    file->is_doubtful =
        objects->root && (fault || objects->has_second_copy || needs_a_viewer(file));
    return fault;
}

void pdf_file_close(struct pdf_file *file)
{
    pdf_objects_close(&file->objects);
}

const char *pdf_file_page_contents(struct pdf_file *file, struct buffer *contents)
{
    size_t budget = CONTENTS_MAX;
    bool is_list;
    for (const struct pdf_value *part = first_part(file, &is_list); part;
         part = is_list ? part->next : NULL) {
        if (!pdf_unpack(&file->objects, pdf_resolve(&file->objects, part), contents, &budget))
            return "its page is damaged or too large";
        buffer_add_byte(contents, '\n');
    }
    return NULL;
}
