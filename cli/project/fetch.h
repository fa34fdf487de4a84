// `kerr fetch`: puts the sources of packages, and of all that they need, in vendor/.
//
// Note [Fetching is all or nothing]
// Everything is fetched, read and summed in a scratch folder beside vendor/. Only then, with
// signals held, is the record written and each package renamed into place. Nothing fetched is run.
#ifndef KERR_CLI_PROJECT_FETCH_H
#define KERR_CLI_PROJECT_FETCH_H

#include "cli/project/workspace.h"

void fetch_perform(const Options *options);

// clients.c

typedef enum {
    CLIENT_APT,
    CLIENT_CABAL,
    CLIENT_COUNT
} Client;

extern const char *const client_names[CLIENT_COUNT];

typedef struct {
    const char *folder; // In the scratch folder; or NULL, if the client has no such package.
    const char *log;    // In that case, why.
} Download;

bool client_is_installed(Client client);

// Only cabal has a choice of versions. `range` is like "== 1.2", or empty.
Download client_get(Client client, const char *name, const char *range);

// record.c: kerr.lock

typedef struct {
    const char *name;
    const char *version;
    const char *client;
    const char *sha256;
} Fetched;

typedef VEC(Fetched) Record;

Record record_read(const char *path);
void record_write(const char *path, Record record);
Fetched *record_find(Record record, const char *name);

// The checksum of the names and contents of all a folder's files.
const char *folder_sha256(const char *folder);

#endif
