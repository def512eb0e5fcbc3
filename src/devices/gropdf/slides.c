/* Presentations: slides that build up in steps, and the transitions between them. */
#include "pdf.h"

#include <ctype.h>
#include <stdlib.h>

enum { SCOPE_SLIDE, SCOPE_BLOCK };

static void put_field(struct buffer *out, const char *key, const char *word)
{
    buffer_format(out, "%s ", key);
    if (isdigit((unsigned char)word[0]) || word[0] == '.')
        put_number(out, strtod(word, NULL));
    else if (strcmp(word, "true") == 0 || strcmp(word, "false") == 0)
        buffer_add_string(out, word);
    else
        put_name(out, word);
}

/* pdf: transition scope mode duration dimension motion direction scale opaque */
void slides_set_transition(struct pdf *pdf, const char *arguments)
{
    static const char *const keys[TRANSITION_FIELDS] = {"/S",  "/D",  "/Dm", "/M",
                                                        "/Di", "/SS", "/B"};
    int scope = span_equals(control_word(&arguments), "BLOCK") ? SCOPE_BLOCK : SCOPE_SLIDE;
    const char **fields = pdf->slides.fields[scope];
    struct buffer entries = {0};
    if (pdf->slides.is_off)
        return;
    for (int i = 0; i < TRANSITION_FIELDS; i++) {
        struct span word = control_word(&arguments);
        if (word.length && !span_equals(word, "."))
            fields[i] = arena_copy_text(&pdf->arena, word.data, word.length);
        if (fields[i])
            put_field(&entries, keys[i], fields[i]);
    }
    pdf->slides.transitions[scope] = document_keep(pdf, &entries);
}

static void end_once(struct pdf *pdf)
{
    struct slides *slides = &pdf->slides;
    if (!slides->in_once)
        return;
    slides->in_once = false;
    pdf->invisible_depth -= slides->is_off && pdf->invisible_depth;
    while (pdf->saved_depth > slides->depth_before_once)
        graphics_restore(pdf);
    text_finish(pdf);
    slides->once_end = pdf->content.length;
}

static void begin_once(struct pdf *pdf)
{
    struct slides *slides = &pdf->slides;
    end_once(pdf);
    text_finish(pdf);
    slides->in_once = true;
    slides->once_start = slides->once_end = pdf->content.length;
    slides->depth_before_once = pdf->saved_depth;
    pdf->invisible_depth += slides->is_off;
    graphics_save(pdf);
}

static void pause_slide(struct pdf *pdf)
{
    struct slides *slides = &pdf->slides;
    struct buffer *content = &pdf->content;
    end_once(pdf);
    pages_repeat(pdf);
    pdf->pages.current->transition =
        slides->transitions[SCOPE_BLOCK] ? slides->transitions[SCOPE_BLOCK] : "";
    slides->has_paused = true;
    char *text = buffer_string(content);
    memmove(text + slides->once_start, text + slides->once_end, content->length - slides->once_end);
    content->length -= slides->once_end - slides->once_start;
    slides->once_start = slides->once_end = 0;
}

bool slides_obey_comment(struct pdf *pdf, const char *code)
{
    if (!control_tag(&code, "%%%%"))
        return false;
    struct span word = control_word(&code);
    if (span_equals(word, "PAUSE") && !pdf->slides.is_off)
        pause_slide(pdf);
    else if (span_equals(word, "BEGINONCE"))
        begin_once(pdf);
    else if (span_equals(word, "ENDONCE"))
        end_once(pdf);
    return true;
}
