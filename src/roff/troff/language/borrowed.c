/* mom and hdtbl are not part of croff. Where the macro path lacks them, their files, and no others,
 * come from a groff that is installed. */
#include "language/borrowed.h"

#include "base/confinement.h"
#include "base/diagnostic.h"
#include "base/edition.h"
#include "base/memory.h"
#include "base/paths.h"
#include "base/sandbox.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char borrowed_files[] = "om.tmac mom.tmac hdtbl.tmac hdmisc.tmac";
static const char *const usual_prefixes[] = {"/usr/local", "/usr", "/usr/pkg", "/opt/*"};

/* The best file so far. */
struct choice {
    char *path;
    long distance;
};

bool package_is_borrowed(const char *package)
{
    struct buffer file = {0};
    buffer_format(&file, "%s.tmac", package);
    bool is_borrowed = span_is_among(span_of(buffer_string(&file)), borrowed_files);
    buffer_free(&file);
    return is_borrowed;
}

/* 1022 for "1.22.4". */
static long release_number(const char *version)
{
    char *rest;
    long major = strtol(version, &rest, 10) % 1000;
    return major * 1000 + (*rest == '.' ? strtol(rest + 1, NULL, 10) % 1000 : 0);
}

/* `folder` is PREFIX/share/groff/VERSION. As in groff, a copy in site-tmac comes first. */
static void consider(struct choice *choice, const char *folder, const char *name)
{
    const char *version = path_base_name(folder);
    long distance = labs(release_number(version) - release_number(edition_current()->version));
    if (choice->path && distance >= choice->distance)
        return;
    for (int is_site = 1; is_site >= 0; is_site--) {
        struct buffer path = {0};
        buffer_format(&path, "%.*s%s%s/%s", (int)(version - folder), folder,
                      is_site ? "site-" : version, is_site ? "tmac" : "/tmac", name);
        if (access(buffer_string(&path), R_OK) == 0) {
            free(choice->path);
            *choice = (struct choice){buffer_take(&path), distance};
            return;
        }
        buffer_free(&path);
    }
}

static void search_prefix(struct choice *choice, const char *prefix, const char *name)
{
    char *pattern = path_join(prefix, "share/groff/[0-9]*");
    glob_t found = {0};
    if (glob(pattern, 0, NULL, &found) == 0)
        for (size_t i = 0; i < found.gl_pathc; i++)
            consider(choice, found.gl_pathv[i], name);
    globfree(&found);
    free(pattern);
}

static void add_prefixes(struct search_path *prefixes)
{
    search_path_add_variable(prefixes, "CROFF_GROFF_PREFIXES");
    if (getenv("CROFF_GROFF_PREFIXES"))
        return;
    struct search_path programs = {0};
    search_path_add_variable(&programs, "PATH");
    for (size_t i = 0; i < programs.count; i++) {
        char *folder = programs.folders[i], *slash = strrchr(folder, '/');
        if (folder[0] == '/' && strcmp(slash, "/bin") == 0) {
            *slash = '\0';
            search_path_add(prefixes, *folder ? folder : "/");
        }
    }
    search_path_free(&programs);
    for (size_t i = 0; i < COUNT_OF(usual_prefixes); i++)
        search_path_add(prefixes, usual_prefixes[i]);
}

char *borrowed_file_find(const char *name)
{
    if (!span_is_among(span_of(name), borrowed_files))
        return NULL;
    struct search_path prefixes = {0};
    struct choice choice = {0};
    add_prefixes(&prefixes);
    for (size_t i = 0; i < prefixes.count; i++)
        search_prefix(&choice, prefixes.folders[i], name);
    search_path_free(&prefixes);
    if (choice.path)
        sandbox_admit(choice.path);
    return choice.path;
}

void borrowed_allow_reading(void)
{
    struct search_path prefixes = {0};
    add_prefixes(&prefixes);
    for (size_t i = 0; i < prefixes.count; i++) {
        char *folder = path_join(prefixes.folders[i], "share/groff");
        confinement_allow_reading(folder);
        free(folder);
    }
    search_path_free(&prefixes);
}

void borrowed_report_missing(const char *package)
{
    bool is_mom = strstr(package, "om") != NULL;
    report_fatal(NULL,
                 "cannot find the %s package, which croff does not include; install groff, or put "
                 "%s in '%s/site-tmac'",
                 is_mom ? "mom" : "hdtbl",
                 is_mom ? "om.tmac from https://www.schaffter.ca/mom/"
                        : "groff's hdtbl.tmac and hdmisc.tmac",
                 paths_site_folder());
}
