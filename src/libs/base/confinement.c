#include "base/confinement.h"

#include "base/buffer.h"
#include "base/journal.h"
#include "base/kernel.h"
#include "base/memory.h"
#include "base/sandbox.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

/* For modules, encodings, locales and fonts. */
static const char *const system_places[] = {
    "/etc/ld.so.cache", "/gnu/store",   "/lib",
    "/lib64",           "/nix/store",   "/usr/lib",
    "/usr/lib32",       "/usr/lib64",   "/usr/local/lib",
    "/usr/local/share", "/usr/pkg/lib", "/usr/pkg/share",
    "/usr/X11R6/lib",   "/usr/share",   "/var/run/ld.so.hints",
};

static struct search_path readable, writable, font_folders;

void confinement_allow_reading(const char *path)
{
    search_path_add(&readable, path);
}

void confinement_allow_fonts(const char *folder)
{
    search_path_add(&font_folders, folder);
}

void confinement_allow_writing(const char *path)
{
    search_path_add(&writable, path);
}

/* A name may hold blanks, and other words may follow it. */
static void allow_longest_name(const char *text)
{
    char *name = memory_copy_text(text, strcspn(text, "\t\r\n")), *blank;
    struct stat status;
    while (stat(name, &status) != 0 && (blank = strrchr(name, ' ')))
        *blank = '\0';
    if (strcmp(name, "/") != 0)
        confinement_allow_reading(name);
    free(name);
}

/* A description's `outline`, DESC's `papersize` and the entries of `download` are absolute names.
 */
static void allow_files_named_in(const char *path)
{
    bool is_list = strcmp(path_base_name(path), "download") == 0;
    FILE *file = is_list || !strchr(path_base_name(path), '.') ? fopen(path, "r") : NULL;
    for (char line[2048]; file && fgets(line, sizeof line, file);) {
        struct span start = span_of(line);
        if (span_starts_with(start, "charset") || span_starts_with(start, "kernpairs"))
            break;
        if (is_list
                ? *line == '#'
                : !span_starts_with(start, "outline ") && !span_starts_with(start, "papersize "))
            continue;
        for (const char *slash = line; (slash = strchr(slash, '/')); slash++)
            if (slash == line || strchr(" \t*", slash[-1]))
                allow_longest_name(slash);
    }
    if (file)
        fclose(file);
}

/* Whoever installed a folder of croff's may have put links in it, and the kernel judges a link by
 * where it leads. */
static void allow_tree(const char *folder, int depth, bool has_fonts)
{
    DIR *listing = opendir(folder);
    for (const struct dirent *entry; listing && (entry = readdir(listing));) {
        char *path = path_join(folder, entry->d_name);
        struct stat status;
        if (entry->d_name[0] != '.' && lstat(path, &status) == 0) {
            if (S_ISLNK(status.st_mode) && stat(path, &status) == 0)
                confinement_allow_reading(path);
            if (S_ISDIR(status.st_mode) && depth > 1)
                allow_tree(path, depth - 1, has_fonts);
            else if (S_ISREG(status.st_mode) && has_fonts)
                allow_files_named_in(path);
        }
        free(path);
    }
    if (listing)
        closedir(listing);
}

/* Only its devNAME folders are the font folder's own: it may well be the current one. */
static void allow_font_folder(const char *folder)
{
    DIR *listing = opendir(folder);
    for (const struct dirent *entry; listing && (entry = readdir(listing));) {
        char *path = path_join(folder, entry->d_name);
        if (span_starts_with(span_of(entry->d_name), "dev") && entry->d_name[strlen("dev")]) {
            confinement_allow_reading(path);
            allow_tree(path, 1, true);
        }
        free(path);
    }
    if (listing)
        closedir(listing);
}

static void allow_own_files(void)
{
    char *modules = path_join(paths_program_folder(), "../lib/croff");
    confinement_allow_reading(modules);
    allow_tree(modules, 1, false);
    free(modules);
    confinement_allow_reading(CROFF_MODULE_DIR);
    allow_tree(paths_data_folder(), 3, false);
    search_path_add_font_folders(&font_folders);
    for (size_t i = 0; i < font_folders.count; i++)
        allow_font_folder(font_folders.folders[i]);
}

void confine(enum stage_needs needs)
{
    if (!sandbox_is_on())
        return;
    tzset(); /* It reads the time zone, once. */
    const struct search_path *admitted = sandbox_admitted();
    for (size_t i = 0; i < admitted->count; i++)
        confinement_allow_reading(admitted->folders[i]);
    for (size_t i = 0; i < COUNT_OF(system_places); i++)
        confinement_allow_reading(system_places[i]);
    search_path_add_variable(&readable, "LD_LIBRARY_PATH");
    search_path_add_variable(&readable, "CROFF_URW_FONTS");
    confinement_allow_reading(CROFF_URW_DIR);
    allow_own_files();
    if (getenv(JOURNAL_VARIABLE))
        confinement_allow_writing(getenv(JOURNAL_VARIABLE));
    kernel_confine(&readable, &writable, needs);
}
