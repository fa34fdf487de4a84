#include "compiler/base/inputs.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/map.h"
#include "compiler/base/symbol.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static struct {
    unsigned epoch;
    Map by_path;
    InputVec history;
} inputs;

void input_forget(void) {
    memset(&inputs, 0, sizeof inputs);
    inputs.epoch = arena_epoch();
}

static void drop_freed_inputs(void) {
    if (inputs.epoch != arena_epoch()) {
        input_forget();
    }
}

// Returns 0 or an errno value. The size is not asked for first, because a pipe has none.
static int read_to_end(int file, Buffer *contents) {
    char chunk[1 << 16];
    for (;;) {
        ssize_t count = read(file, chunk, sizeof chunk);
        if (count == 0) {
            return 0;
        }
        if (count > 0) {
            buffer_add(contents, chunk, (size_t)count);
        } else if (errno != EINTR) {
            return errno;
        }
        if (contents->length > INPUT_SIZE_LIMIT) {
            return EFBIG;
        }
    }
}

static void load(Input *input) {
    int file = open(input->path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        input->error = errno;
        return;
    }
    Buffer contents = {0};
    input->error = read_to_end(file, &contents);
    close(file);
    if (input->error == 0) {
        input->bytes = buffer_text(&contents);
        input->size = contents.length;
    }
}

const Input *input_read(const char *path) {
    drop_freed_inputs();
    Input *input = map_get(&inputs.by_path, symbol(path));
    if (input == NULL) {
        input = NEW(Input);
        input->path = symbol(path);
        map_put(&inputs.by_path, input->path, input);
        load(input);
        VEC_PUSH(inputs.history, input);
    }
    return input;
}

InputVec input_history(void) {
    drop_freed_inputs();
    return inputs.history;
}
