// The cache of executables. objects.c keeps objects in the same folder.
//
// Note [Cache entries]
// A request is a digest of all that is known before compiling: the flags, the tools and Kerr's
// own build. REQUEST.inputs lists the paths that its last compilation read or looked for. An
// executable is named by a digest of the request and of what those paths held. So the list is
// only a hint: a stale or damaged one leads to a miss, never to a wrong program. After an
// executable's own bytes come a NUL, the warnings of its compilation, and a seal: a digest of its
// name and of all those bytes, so damage to it is a miss too. Every file appears by rename, and so
// needs no lock.
#ifndef KERR_CLI_CACHE_H
#define KERR_CLI_CACHE_H

#include "cli/digest.h"

// NULL unless the folder is private: whoever can write there chooses what we run.
const char *cache_folder(void);

// Each returns the path of the cached executable, or NULL. Trouble with the cache is never an
// error: the caller does without it.
const char *cache_find(Digest request, const char **warnings);

// The executable must have been made from what input_history holds.
const char *cache_store(Digest request, const char *executable, const char *warnings);

// Copies the executable's own bytes out of an entry that has just been found.
bool cache_copy(const char *entry, const char *output);

#endif
