#include "scope.h"

#include <ctype.h>
#include <string.h>

/* A binding that an inner one hides. */
struct shadow {
    struct name *name;
    struct binding binding;
};

static const struct {
    const char *name;
    double standard;
} defaults[SETTING_COUNT] = {
    [SETTING_ARCRAD] = {"arcrad", 0.25},       [SETTING_ARROWHT] = {"arrowht", 0.1},
    [SETTING_ARROWWID] = {"arrowwid", 0.05},   [SETTING_BOXHT] = {"boxht", 0.5},
    [SETTING_BOXRAD] = {"boxrad", 0},          [SETTING_BOXWID] = {"boxwid", 0.75},
    [SETTING_CIRCLERAD] = {"circlerad", 0.25}, [SETTING_DASHWID] = {"dashwid", 0.05},
    [SETTING_ELLIPSEHT] = {"ellipseht", 0.5},  [SETTING_ELLIPSEWID] = {"ellipsewid", 0.75},
    [SETTING_LINEHT] = {"lineht", 0.5},        [SETTING_LINEWID] = {"linewid", 0.5},
    [SETTING_MOVEHT] = {"moveht", 0.5},        [SETTING_MOVEWID] = {"movewid", 0.5},
    [SETTING_TEXTHT] = {"textht", 0},          [SETTING_TEXTWID] = {"textwid", 0},
    [SETTING_ARROWHEAD] = {"arrowhead", 1},    [SETTING_FILLVAL] = {"fillval", 0.5},
    [SETTING_LINETHICK] = {"linethick", -1},   [SETTING_MAXPSHT] = {"maxpsht", 11},
    [SETTING_MAXPSWID] = {"maxpswid", 8.5},    [SETTING_SCALE] = {"scale", 1},
};

static bool is_label(const struct name *name)
{
    return isupper((unsigned char)*name->key.text);
}

/* The binding of `name` in the current block, made if there is none. */
static struct binding *bind(struct pic *pic, struct name *name)
{
    struct binding *binding = &name->binding;
    bool is_new = !binding->is_set || binding->depth != pic->block_depth;
    if (is_new && (pic->block_depth || is_label(name))) {
        ARRAY_RESERVE(pic->shadows, pic->shadow_capacity, pic->shadow_count + 1);
        pic->shadows[pic->shadow_count++] = (struct shadow){name, *binding};
    }
    binding->is_set = true;
    binding->depth = pic->block_depth;
    return binding;
}

void settings_install(struct pic *pic)
{
    for (int i = 0; i < SETTING_COUNT; i++)
        pic->settings[i] = name_intern(&pic->names, defaults[i].name, strlen(defaults[i].name));
    for (int i = 0; i < SETTING_COUNT; i++)
        bind(pic, pic->settings[i])->number = defaults[i].standard;
}

void settings_reset(struct pic *pic, const struct name *name)
{
    if (!name) {
        scope_set_variable(pic, pic->settings[SETTING_SCALE], 1);
        return;
    }
    for (int i = 0; i < SETTING_COUNT; i++)
        if (name == pic->settings[i]) {
            double scale = i < SETTING_ARROWHEAD ? setting(pic, SETTING_SCALE) : 1;
            scope_set_variable(pic, pic->settings[i], defaults[i].standard * scale);
            return;
        }
    complain(pic, "cannot reset '%s': it is not a predefined variable", name->key.text);
}

void scope_set_variable(struct pic *pic, struct name *name, double number)
{
    bind(pic, name)->number = number;
    if (name == pic->settings[SETTING_SCALE])
        for (int i = 0; i < SETTING_ARROWHEAD; i++)
            bind(pic, pic->settings[i])->number = defaults[i].standard * number;
}

void scope_set_label(struct pic *pic, struct name *name, struct place place)
{
    bind(pic, name)->place = place;
}

const char *scope_similar_name(const struct pic *pic)
{
    const struct name *name = pic->token.name;
    struct suggestion suggestion = {.typed = name->key.text};
    for (size_t i = 0; i < pic->names.capacity; i++) {
        const struct name *other = (const struct name *)pic->names.slots[i];
        if (other && other != name && (other->binding.is_set || other->keyword || other->macro))
            suggestion_offer(&suggestion, other->key.text);
    }
    return suggestion.best;
}

struct binding *scope_look_up(struct pic *pic)
{
    struct name *name = pic->token.name;
    if (name->binding.is_set)
        return &name->binding;
    fail_at_token(pic, scope_similar_name(pic), "there is no %s '%s'",
                  is_label(name) ? "label" : "variable", name->key.text);
}

void scope_enter_block(struct pic *pic)
{
    pic->block_depth++;
}

static void uncover(struct pic *pic)
{
    const struct shadow *shadow = &pic->shadows[--pic->shadow_count];
    shadow->name->binding = shadow->binding;
}

void scope_leave_block(struct pic *pic, struct object *block)
{
    for (; pic->shadow_count; uncover(pic)) {
        const struct name *name = pic->shadows[pic->shadow_count - 1].name;
        if (name->binding.depth != pic->block_depth)
            break;
        if (!is_label(name))
            continue;
        block->members = extend(pic, block->members, block->member_count, sizeof *block->members);
        block->members[block->member_count++] = (struct member){name, name->binding.place};
    }
    pic->block_depth--;
}

void scope_end_picture(struct pic *pic)
{
    while (pic->shadow_count)
        uncover(pic);
    pic->block_depth = 0;
}
