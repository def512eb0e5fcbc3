#include "url.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static void add_encoded(struct buffer *url, struct span text, const char *kept)
{
    for (size_t i = 0; i < text.length; i++) {
        unsigned char byte = (unsigned char)text.data[i];
        bool is_escape = byte == '%' && i + 2 < text.length &&
                         isxdigit((unsigned char)text.data[i + 1]) &&
                         isxdigit((unsigned char)text.data[i + 2]);
        if (isalnum(byte) || is_escape || strchr(kept, byte))
            buffer_add_byte(url, byte);
        else
            buffer_format(url, "%%%02X", byte);
    }
}

/* The length of the `//host:port` that `text` starts with, or 0. */
static size_t authority_length(const char *text)
{
    enum { PORT_MAX = 65535, LABEL_MAX = 63 };
    if (strncmp(text, "//", 2) != 0)
        return 0;
    const char *end = text + 1;
    do {
        const char *label = ++end;
        while (isalnum((unsigned char)*end) || *end == '-' || (unsigned char)*end >= 0x80)
            end++;
        if (end == label || end - label > LABEL_MAX || *label == '-' || end[-1] == '-')
            return 0;
    } while (*end == '.');
    if (*end == ':') {
        if (strtol(++end, NULL, 10) > PORT_MAX)
            return 0;
        end += strspn(end, "0123456789");
    }
    return !*end || strchr("/?#", *end) ? (size_t)(end - text) : 0;
}

static bool has_scheme(const char *address, const char *scheme)
{
    return strncasecmp(address, scheme, strlen(scheme)) == 0;
}

/* Set `*length` to that of the scheme and host, which are copied as they are. */
static bool measure_origin(const char *address, size_t *length)
{
    *length = strcspn(address, ":/?#");
    if (address[*length] != ':') {
        *length = authority_length(address);
        return *length || strncmp(address, "//", 2) != 0;
    }
    const char *rest = address + ++*length;
    if (has_scheme(address, "mailto:") || has_scheme(address, "tel:") ||
        has_scheme(address, "news:"))
        return *rest && *rest != '/';
    *length += authority_length(rest);
    return authority_length(rest) && (has_scheme(address, "http:") ||
                                      has_scheme(address, "https:") || has_scheme(address, "ftp:"));
}

const char *url_checked(struct tree *tree, const char *address)
{
    static const char kept[] = "!$&'()*+,-./:;=?@_~";
    size_t origin;
    address += strspn(address, " ");
    if (!*address || !measure_origin(address, &origin))
        return NULL;
    struct buffer url = {0};
    buffer_add(&url, address, origin);
    struct span path = {address + origin, strcspn(address + origin, "#")};
    add_encoded(&url, path, kept);
    if (path.data[path.length]) {
        buffer_add_byte(&url, '#');
        add_encoded(&url, span_of(path.data + path.length + 1), kept);
    }
    const char *copy = tree_format(tree, "%s", buffer_string(&url));
    buffer_free(&url);
    return copy;
}

const char *url_of_id(struct tree *tree, const char *id)
{
    const char *url = url_checked(tree, tree_format(tree, "#%s", id));
    return url ? url : "#";
}

const char *url_of_manual(struct tree *tree, const char *pattern, struct span name,
                          struct span section)
{
    struct buffer address = {0};
    for (; *pattern; pattern++) {
        if (*pattern == '%' && (pattern[1] == 'N' || pattern[1] == 'S'))
            add_encoded(&address, *++pattern == 'N' ? name : section, "-._+");
        else
            buffer_add_byte(&address, *pattern);
    }
    const char *url = url_checked(tree, buffer_string(&address));
    buffer_free(&address);
    return url;
}
