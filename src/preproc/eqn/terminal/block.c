/* Making blocks and putting them together. */
#include "block.h"

#include <string.h>

struct block block_of_line(struct line *line)
{
    struct block block = {.box = box_empty()};
    block.box.text = line->text;
    block.box.width = NULL;
    *line = (struct line){.code = line->code};
    return block;
}

struct block block_of_literal(struct code *code, const char *literal, struct cell_style style)
{
    struct line line = {.code = code};
    line_add_literal(&line, literal, style);
    return block_of_line(&line);
}

struct block block_empty(void)
{
    return (struct block){.box = box_empty()};
}

quantity block_width(struct code *code, struct block *block)
{
    if (!block->box.width)
        block->box.width = code_width(code, "", buffer_string(&block->box.text));
    return block->box.width;
}

void block_place(struct code *code, struct block *block, struct block part, const char *right,
                 int down)
{
    box_format(&block->box, "\\Z" QUOTE "\\v'%du*\\n[.V]u'\\h'%s'", down, right);
    box_take_text(&block->box, &part.box);
    box_format(&block->box, QUOTE);
    if (part.box.mark)
        box_take_mark(code, &block->box, &part.box,
                      code_format(code, "%s+(%s)", block_width(code, block), right));
    block->above = larger(block->above, part.above - down);
    block->below = larger(block->below, part.below + down);
}

void block_place_aligned(struct code *code, struct block *block, struct block part,
                         enum alignment alignment, quantity width, int down)
{
    const char *right = "0";
    if (alignment != ALIGN_LEFT)
        right = code_format(code, "%s-%s%s", width, block_width(code, &part),
                            alignment == ALIGN_CENTER ? "/2u/\\n[.H]u*\\n[.H]u" : "");
    block_place(code, block, part, right, down);
}

static void place_over(struct code *code, struct block *block, struct block part, quantity width)
{
    block_place_aligned(code, block, part, ALIGN_CENTER, width, -block->above - 1 - part.below);
}

static void place_under(struct code *code, struct block *block, struct block part, quantity width)
{
    block_place_aligned(code, block, part, ALIGN_CENTER, width, block->below + 1 + part.above);
}

void block_advance(struct code *code, struct block *block, const char *width)
{
    block->box.width = code_compute(code, "%s+(%s)", block_width(code, block), width);
    box_format(&block->box, "\\h'%s'", width);
}

void block_append(struct code *code, struct block *block, struct block part)
{
    if (!part.box.text.length && !part.box.mark) {
        buffer_free(&part.box.text);
        return;
    }
    quantity start = block_width(code, block);
    block->box.width = code_compute(code, "%s+%s", start, block_width(code, &part));
    box_take_text(&block->box, &part.box);
    box_take_mark(code, &block->box, &part.box, start);
    block->above = larger(block->above, part.above);
    block->below = larger(block->below, part.below);
}

struct block block_of_rule(struct code *code, const char *character, quantity width,
                           struct cell_style style)
{
    struct block block = block_of_literal(code, "", style);
    box_format(&block.box, "\\l'%s\\&", width);
    terminal_add_literal(&block.box.text, character);
    box_format(&block.box, "'");
    block.box.width = width;
    return block;
}

struct block block_stack(struct code *code, struct block *upper, struct block *middle,
                         struct block *lower)
{
    quantity width = block_width(code, middle);
    width = code_compute(code, "%s>?%s>?%s", width, upper ? block_width(code, upper) : "0",
                         lower ? block_width(code, lower) : "0");
    struct block block = block_empty();
    block_place_aligned(code, &block, *middle, ALIGN_CENTER, width, 0);
    if (upper)
        place_over(code, &block, *upper, width);
    if (lower)
        place_under(code, &block, *lower, width);
    block_advance(code, &block, width);
    return block;
}

enum { TOP, MIDDLE, BOTTOM, FILLER, PIECE_COUNT };

static void split_pieces(struct code *code, const char *pieces, const char *piece[PIECE_COUNT])
{
    for (size_t i = 0; i < PIECE_COUNT; i++) {
        size_t length = strcspn(pieces, ",");
        piece[i] = arena_copy_text(&code->arena, pieces, length);
        pieces += length + (pieces[length] == ',');
    }
}

struct block block_of_wide_sign(struct code *code, const char *pieces, quantity width,
                                struct cell_style style)
{
    const char *piece[PIECE_COUNT];
    split_pieces(code, pieces, piece);
    quantity spare = code_compute(code, "%s/\\n[.H]-3>?0", width);
    quantity runs[] = {code_compute(code, "%s/2*\\n[.H]", spare),
                       code_compute(code, "%s+1/2*\\n[.H]", spare)};
    struct block sign = block_of_literal(code, piece[TOP], style);
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        block_append(code, &sign, block_of_rule(code, piece[FILLER], runs[i], style));
        block_append(code, &sign, block_of_literal(code, piece[i ? BOTTOM : MIDDLE], style));
    }
    return sign;
}

struct block block_of_tall_sign(struct code *code, const char *pieces, const struct block *like,
                                struct cell_style style)
{
    const char *piece[PIECE_COUNT];
    split_pieces(code, pieces, piece);
    struct block sign = block_empty();
    for (int row = -like->above; row <= like->below; row++) {
        size_t which = row == like->below    ? BOTTOM
                       : row == -like->above ? TOP
                       : row == 0            ? MIDDLE
                                             : FILLER;
        block_place(code, &sign, block_of_literal(code, piece[which], style), "0", row);
    }
    size_t cells = 0;
    for (const char *byte = piece[BOTTOM]; *byte; byte++)
        cells += (*byte & 0xC0) != 0x80;
    block_advance(code, &sign, code_format(code, "%zuu*\\n[.H]u", cells));
    return sign;
}
