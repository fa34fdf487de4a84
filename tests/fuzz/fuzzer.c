// The libFuzzer target. `make fuzz` builds and runs it.
#include "compiler/base/arena.h"
#include "compiler/base/inputs.h"
#include "tests/fuzz/front_end.h"

#include <errno.h>
#include <stdint.h>
#include <string.h>

const Input *__real_input_read(const char *path);

// The linker sends input_read here, so that a mutated #include cannot read outside the library.
const Input *__wrap_input_read(const char *path) {
    static const char library[] = KERR_SOURCE_DIR "/lib/";
    size_t length = sizeof library - 1;
    if (strncmp(path, library, length) == 0 && !strstr(path + length, "..")) {
        return __real_input_read(path);
    }
    Input *absent = NEW(Input);
    *absent = (Input){.path = path, .error = ENOENT};
    return absent;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    fuzz_front_end((const char *)bytes, size);
    return 0;
}
