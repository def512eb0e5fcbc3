#include "spool.h"

#include "base/diagnostic.h"
#include "base/sandbox.h"
#include "base/scratch.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static struct output *open_temporary_file(void)
{
    int descriptor = sandbox_is_on() ? -1 : scratch_open();
    return descriptor < 0 ? NULL : output_open(descriptor, "a temporary file");
}

void spool_overflow(struct spool *spool)
{
    if (!spool->file && !(spool->file = open_temporary_file())) {
        spool->lacks_file = true;
        return;
    }
    struct code *code = &spool->code;
    output_bytes(spool->file, code->text.data, code->line_start);
    code->text.length -= code->line_start;
    memmove(code->text.data, code->text.data + code->line_start, code->text.length);
    code->line_start = 0;
}

void spool_copy(struct spool *spool, struct output *output)
{
    if (spool->file) {
        output_flush(spool->file);
        for (off_t offset = 0;;) {
            output_flush(output);
            ssize_t count = pread(spool->file->descriptor, output->next,
                                  (size_t)(output->end - output->next), offset);
            if (count < 0)
                report_fatal(NULL, "cannot read back a temporary file: %s", strerror(errno));
            if (count == 0)
                break;
            output->next += count;
            offset += count;
        }
    }
    output_bytes(output, spool->code.text.data, spool->code.text.length);
}

void spool_free(struct spool *spool)
{
    if (spool->file)
        output_close(spool->file);
    buffer_free(&spool->code.text);
}
