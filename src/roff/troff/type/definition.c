/* Formatting the definition of a character. Most definitions are a few fixed glyphs, so the result
 * is kept for as long as nothing that it depends on changes. */
#include "input/lexer.h"
#include "language/interpreter.h"
#include "type/glyph.h"

#include <string.h>

struct kept_definition {
    struct name_key key;
    unsigned generation;
    struct item item;
};

/* Whether the text gives the same items whenever it is formatted in the same face. */
static bool is_constant(const struct text *text)
{
    for (size_t i = 0; i < text->length; i++) {
        int byte = text->bytes[i];
        if (byte == ' ' || byte == '\t' || byte == CODE_DEFERRED_ESCAPE ||
            byte == code_of_escape(' ') || byte == code_of_escape('~'))
            return false;
        if (byte == '\\' && (++i == text->length || !strchr("[(CNzo-", text->bytes[i])))
            return false;
    }
    return true;
}

static void format_contents(struct troff *troff, struct character *character)
{
    struct token outer_token = troff->token;
    outer_token.item = item_copy(&troff->token.item);
    int escape = troff->syntax.escape, compatible = troff->input.compatible;
    bool had_input = troff->control.line_has_input;
    if (escape != '\\')
        syntax_set_escape(troff, '\\');
    troff->input.compatible = false;
    character->is_being_formatted = true;

    input_push_boundary(troff);
    input_push_text(troff, FRAME_TEXT, character->definition, NULL);
    for (token_next(troff); !token_ends_line(troff); token_next(troff))
        format_token(troff);
    if (troff->token.code == '\n')
        diagnose(troff, MSG_LINE_IN_CHARACTER, character_description(troff, character));
    input_skip_to_boundary(troff);
    input_pop(troff);

    character->is_being_formatted = false;
    troff->input.compatible = compatible;
    troff->control.line_has_input = had_input;
    if (escape != '\\')
        syntax_set_escape(troff, escape);
    item_release(&troff->token.item);
    troff->token = outer_token;
}

static struct item format_definition(struct troff *troff, struct character *character,
                                     struct face *face)
{
    const struct settings *settings = &troff->environment->settings;
    struct item item = {.kind = ITEM_DEFINED_CHARACTER, .paint = settings->paint};
    struct environment *scratch = environment_enter_scratch(troff, settings);
    scratch->settings.is_in_character = true;
    scratch->settings.type.face = NULL;
    format_contents(troff, character);
    item.width = face_modified_width(face, scratch->line.width);
    item.box = box_new(&scratch->line.items, 0);
    item.box->character = character;
    item.box->face = face;
    environment_leave_scratch(troff);
    return item;
}

struct item definition_item(struct troff *troff, struct character *character)
{
    struct mounts *mounts = &troff->mounts;
    struct face *face = environment_face(troff);
    const struct settings *settings = &troff->environment->settings;
    /* Inside another definition, a character that is being formatted counts as undefined. */
    if (settings->is_in_character || !is_constant(character->definition)) {
        mounts->definition_varies |= !is_constant(character->definition);
        return format_definition(troff, character, face);
    }
    const void *key[] = {face, character};
    mounts->definitions.entry_size = sizeof(struct kept_definition);
    struct kept_definition *kept = name_intern(&mounts->definitions, (const char *)key, sizeof key);
    if (kept->item.box && kept->generation == mounts->definition_generation &&
        kept->item.paint == settings->paint) {
        count_item(troff, &kept->item);
        return item_copy(&kept->item);
    }
    mounts->definition_varies = false;
    struct item item = format_definition(troff, character, face);
    if (!mounts->definition_varies) {
        item_release(&kept->item);
        kept->item = item_copy(&item);
        kept->generation = mounts->definition_generation;
    }
    return item;
}
