// The whole compiler: from the path of a Haskell program to C.
#ifndef KERR_COMPILER_PIPELINE_H
#define KERR_COMPILER_PIPELINE_H

#include "compiler/base/message.h"
#include "compiler/emit/emit.h"
#include "compiler/names/package.h"

typedef enum {
    PRODUCT_NONE, // Only look for mistakes. The file need not define main.
    PRODUCT_TYPE, // Likewise, and give the type of the main module's first definition.
    PRODUCT_DESUGARED_CORE,
    PRODUCT_OPTIMISED_CORE,
    PRODUCT_C
} Product;

typedef struct {
    const char *path;
    const char *text; // If not NULL, the main file's contents, which are then not read.
    const char *library_folder;
    const Surround *surround; // For `text`, or NULL.
    Package package;          // The main file's.
    bool fatal_warnings;
    bool optimise;
    bool check_core;
    bool build_graphs;
    EmitOptions emit;
    Product product;
    void (*on_stage)(const char *description); // Called as each stage starts. May be NULL.
} CompileRequest;

// All of it is in the arena.
typedef struct {
    const char *text;        // NULL if there was an error.
    MessageVec messages;     // In source order.
    CUnitVec units;          // For PRODUCT_C. `text` is the first.
    CoreForeignVec foreigns; // What that C imports and exports.
} CompileResult;

CompileResult pipeline_compile(const CompileRequest *request);

#endif
