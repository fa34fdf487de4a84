#include "cli/objects.h"

#include "cli/cache.h"
#include "cli/cc.h"
#include "cli/fail.h"
#include "cli/files.h"
#include "cli/scratch.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "os/machine.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    const char *text;
    size_t size;
    const char *key; // A digest of all that the object depends on.
    const char *object;
} Job;

// A cached object ends with a seal, as an executable does; see Note [Cache entries]. The seal also
// exposes one that is half written, so it needs neither a rename nor a flush.
static Digest seal_of(const Job *job, const char *bytes, size_t size) {
    Digest seal = digest_start();
    digest_add_text(&seal, job->key);
    digest_add(&seal, bytes, size);
    return seal;
}

static const char *entry_path(const char *cache, const Job *job) {
    return arena_format("%s/%s.o", cache, job->key);
}

// It is read and not mapped, since another run may be writing it.
static bool fetch(const char *cache, const Job *job) {
    const char *path = entry_path(cache, job);
    Contents entry = file_read(path);
    if (entry.size <= sizeof(Digest)) {
        return false;
    }
    size_t size = entry.size - sizeof(Digest);
    Digest seal = seal_of(job, entry.bytes, size);
    utimensat(AT_FDCWD, path, NULL, 0);
    return memcmp(&seal, entry.bytes + size, sizeof seal) == 0 &&
           file_write(job->object, entry.bytes, size);
}

static void store(const char *cache, const Job *job) {
    Contents object = file_read(job->object);
    Digest seal = seal_of(job, object.bytes, object.size);
    Buffer entry = {0};
    buffer_add(&entry, object.bytes, object.size);
    buffer_add(&entry, (const char *)&seal, sizeof seal);
    file_write(entry_path(cache, job), entry.bytes, entry.length);
}

static int largest_first(const void *left, const void *right) {
    size_t a = ((const Job *)left)->size;
    size_t b = ((const Job *)right)->size;
    return (a < b) - (a > b);
}

static Words command_for(const Job *job, Words compiler) {
    const char *source = arena_format("%s.c", path_without_extension(job->object));
    if (!file_write(source, job->text, job->size)) {
        fail("cannot write %s: %s", source, strerror(errno));
    }
    Words command = {0};
    words_add_all(&command, compiler);
    words_add(&command, "-o");
    words_add(&command, job->object);
    words_add(&command, "-c");
    words_add(&command, source);
    return command;
}

Words objects_compile(CUnitVec units, Words command, Digest setting, bool verbose) {
    digest_add_words(&setting, command);
    const char *cache = cache_folder();
    Words objects = {0};
    VEC(Job) jobs = {0};
    VEC_EACH (i, units) {
        Digest key = setting;
        digest_add_text(&key, units.items[i]);
        Job job = {units.items[i], strlen(units.items[i]), digest_hex(key),
                   scratch_path(arena_format("unit%d.o", i))};
        words_add(&objects, job.object);
        if (cache == NULL || !fetch(cache, &job)) {
            VEC_PUSH(jobs, job);
        }
    }
    if (verbose) {
        fprintf(stderr, "compiling %d of %d units with ", jobs.count, units.count);
        words_print(command);
    }
    if (jobs.count == 0) {
        return objects;
    }
    qsort(jobs.items, (size_t)jobs.count, sizeof(Job), largest_first);
    Words *commands = NEW_ARRAY(Words, jobs.count);
    VEC_EACH (i, jobs) {
        commands[i] = command_for(&jobs.items[i], command);
    }
    const char *log = scratch_run_all(commands, jobs.count, (int)kerr_usable_cores());
    if (log != NULL) {
        cc_fail(command.items[0], log);
    }
    for (int i = 0; cache != NULL && i < jobs.count; i++) {
        store(cache, &jobs.items[i]);
    }
    return objects;
}
