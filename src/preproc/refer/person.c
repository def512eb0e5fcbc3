#include "person.h"

#include "text.h"

struct person person_of(struct span name)
{
    struct person person = {
        .first_names = {name.data, 0}, .surname = {name.data, 0}, .suffix = {span_end(name), 0}};
    bool is_between_words = false;
    struct span rest = name;
    for (struct character character; next_character(&rest, &character);) {
        if (character.code == ',') {
            person.suffix = span_between(character.spelling.data, span_end(name));
            break;
        }
        if (character.class == CLASS_SPACE) {
            is_between_words = true;
            continue;
        }
        if (is_between_words) {
            person.first_names = span_between(name.data, span_end(person.surname));
            person.surname.data = character.spelling.data;
        }
        is_between_words = false;
        person.surname = span_between(person.surname.data, rest.data);
    }
    return person;
}

void add_reversed(struct buffer *buffer, struct span name)
{
    struct person person = person_of(name);
    add_span(buffer, person.surname);
    if (person.first_names.length)
        buffer_add_string(buffer, ", ");
    add_span(buffer, person.first_names);
    add_span(buffer, person.suffix);
}

static bool separates_words(const struct character *character)
{
    return character->class == CLASS_SPACE || span_equals(character->spelling, "\\ ");
}

/* Take the next word off `text`, and the space after it. */
static struct span take_word(struct span *text)
{
    struct span word = {text->data, 0};
    struct character character;
    while (next_character(text, &character) && !separates_words(&character))
        word.length += character.spelling.length;
    for (struct span rest = *text;
         next_character(&rest, &character) && separates_words(&character);)
        *text = rest;
    return word;
}

/* Each hyphenated part of a first name is kept up to its last capital. False if there is none. */
static bool add_initials(struct buffer *buffer, struct span word, const char *before_hyphen)
{
    const char *done = word.data, *hyphen = NULL;
    bool has_capital = false;
    for (struct character character; next_character(&word, &character);) {
        if (character.class == CLASS_HYPHEN && has_capital) {
            hyphen = character.spelling.data;
        } else if (character.class == CLASS_UPPER ||
                   (character.class == CLASS_ACCENT && done == character.spelling.data)) {
            if (hyphen)
                buffer_add_string(buffer, before_hyphen);
            add_span(buffer, span_between(hyphen ? hyphen : done, word.data));
            done = word.data;
            hyphen = NULL;
            has_capital = true;
        }
    }
    return has_capital;
}

static bool starts_with_capital(struct span text)
{
    struct character character;
    return next_character(&text, &character) && character.class == CLASS_UPPER;
}

void add_abbreviated(struct buffer *buffer, struct span name, const struct initial_marks *marks)
{
    struct person person = person_of(name);
    struct span rest = span_between(name.data, person.surname.data);
    while (rest.length) {
        struct span word = take_word(&rest);
        if (!add_initials(buffer, word, marks->before_hyphen))
            add_span(buffer, span_between(word.data, rest.data));
        else if (rest.length == 0)
            buffer_add_string(buffer, marks->before_surname);
        else
            buffer_add_string(buffer, starts_with_capital(rest) ? marks->before_initial
                                                                : marks->before_other);
    }
    add_span(buffer, span_between(person.surname.data, span_end(name)));
}
