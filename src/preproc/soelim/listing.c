#include "listing.h"

#include "base/requests.h"

#include <ctype.h>

static void write_escaped(struct span line, struct output *output)
{
    output_string(output, "\\&");
    for (size_t i = 0; i < line.length; i++) {
        unsigned char byte = (unsigned char)line.data[i];
        if (byte < 0x80 && ispunct(byte))
            output_format(output, "\\[char%d]", byte);
        else
            output_byte(output, byte);
    }
}

long listing_copy(struct span line, struct reader *reader, struct output *output)
{
    if (!request_is_bare_call(line, "CODE"))
        return -1;
    long count = 0;
    output_string(output, ".CODE-ESCAPED\n");
    while (reader_next_line(reader, &line)) {
        count++;
        if (request_is_bare_call(line, "END")) {
            output_string(output, ".END\n");
            break;
        }
        write_escaped(line, output);
    }
    return count;
}
