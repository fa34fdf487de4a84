// The compiler's memory: one bump arena, which lives until the process ends or arena_reset.
// The compiler runs on one thread, so nothing here is locked.
#ifndef KERR_COMPILER_BASE_ARENA_H
#define KERR_COMPILER_BASE_ARENA_H

#include <stdarg.h>
#include <stddef.h>

// Zeroed memory, aligned to 8 bytes. Exhaustion ends the process with a message.
void *arena_alloc(size_t size) __attribute__((returns_nonnull));
void *arena_copy(const void *bytes, size_t size) __attribute__((returns_nonnull));

#define NEW(type) ((type *)arena_alloc(sizeof(type)))
#define NEW_ARRAY(type, count) ((type *)arena_alloc(sizeof(type) * (size_t)(count)))

char *arena_string(const char *bytes, size_t length);
char *arena_format(const char *format, ...) __attribute__((format(printf, 1, 2)));
char *arena_vformat(const char *format, va_list args) __attribute__((format(printf, 1, 0)));

// Frees everything, symbols included, for a process that compiles many programs.
void arena_reset(void);

// Changes at each reset. A module that keeps arena data in a static checks it before use.
unsigned arena_epoch(void);

#endif
