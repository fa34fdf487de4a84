// Paths and whole files. A function that returns bool leaves the reason for a failure in errno.
#ifndef KERR_CLI_FILES_H
#define KERR_CLI_FILES_H

#include "cli/words.h"

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

const char *path_join(const char *folder, const char *name);

// The same, but without a needless "./", and an absolute path stays as it is.
const char *path_within(const char *folder, const char *path);
const char *path_absolute(const char *path);
const char *path_folder(const char *path);
const char *path_name(const char *path);
const char *path_without_extension(const char *path);

bool file_exists(const char *path);
bool is_folder(const char *path);
bool file_is_elf(const char *path);
bool files_are_same(const char *path, const char *other);

// The paths that a shell pattern matches, in order. The folder's name is not a pattern.
Words files_matching(const char *folder, const char *pattern);

// Searches PATH, unless the name has a slash. NULL if there is no such program.
const char *program_find(const char *name);

// Makes a folder and any missing parents.
bool folder_make(const char *path, mode_t mode);

bool file_write(const char *path, const char *bytes, size_t size);

// Writes a file so that a reader sees either its old contents or all the new ones, even after a
// crash. The umask applies to `mode`.
bool file_replace(const char *path, const char *bytes, size_t size, mode_t mode);

// A file mapped into memory. `bytes` is NULL if it is empty or cannot be read.
typedef struct {
    const char *bytes;
    size_t size;
} Contents;

Contents file_map(const char *path);
void file_unmap(Contents contents);

// A copy in the arena, which is empty if the file cannot be read.
Contents file_read(const char *path);

// Copies a file by file_replace.
bool file_copy(const char *from, const char *to, mode_t mode);

#endif
