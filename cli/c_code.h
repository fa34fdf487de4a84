// The user's own C: source files, headers and libraries, and the mistakes that the linker finds.
#ifndef KERR_CLI_C_CODE_H
#define KERR_CLI_C_CODE_H

#include "cli/digest.h"
#include "cli/options.h"

// The flags with which a C compiler finds the user's headers and HsFFI.h.
Words c_code_header_flags(const Options *options, const char *kerr_headers);

// Writes MODULE_stub.h, where those flags find it, for each module that has exports.
void c_code_write_stub_headers(CoreForeignVec foreigns);

// Makes the cache depend on each file that a compiler's -MD listed, but for scratch files.
void c_code_note_headers(const char *list_path);

// What the linker is given after the compiled C.
Words c_code_libraries(const Options *options);

// Adds the object files and libraries, as they are on disk now.
void c_code_digest(const Options *options, Digest *digest);

// Ends with an error at each import whose symbol a linker's log calls undefined, if there are any.
void c_code_explain_link_failure(const char *log, CoreForeignVec foreigns);

#endif
