/* Mutually recursive modules. See Note [Boot files] in boot.c. */
#ifndef KERR_COMPILER_NAMES_BOOT_H
#define KERR_COMPILER_NAMES_BOOT_H

#include "compiler/names/names.h"

/* What `import {-# SOURCE #-}` sees of a module that is defined but not yet resolved. */
Module *boot_interface(Module *module, AstModule *boot);

/* Replaces the user's modules, from number `first` on, with one that holds all their code. */
void merge_modules(Program *program, int first);

#endif
