// Where Kerr's own files are: in the build tree, or installed.
#ifndef KERR_CLI_LAYOUT_H
#define KERR_CLI_LAYOUT_H

typedef struct {
    const char *kerr;           // This executable.
    const char *haskell_folder; // The Haskell libraries.
    const char *header_folder;  // Holds the kerr/*.h that generated code includes.
    const char *runtime_folder; // Holds libkerr-haskell.a, and its .so if that was built.
} Layout;

Layout layout_find(void);

#endif
