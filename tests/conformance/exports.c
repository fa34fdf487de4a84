// exports LIBRARY_FOLDER MODULE...: prints what each library module exports, one name a line:
// the module, the name, "type" or "value", the defining module, the parent, and the fixity.
#include "compiler/names/names.h"
#include "compiler/names/table.h"

#include <stdio.h>
#include <stdlib.h>

static void print_export(const Module *module, const Entity *entity) {
    static const char *const keywords[] = {
        [ASSOC_LEFT] = "infixl", [ASSOC_RIGHT] = "infixr", [ASSOC_NONE] = "infix"};
    printf("%s\t%s\t%s\t%s\t%s\t%s %d\n", module->name, entity->name,
           entity_is_type(entity) ? "type" : "value", entity->module->name,
           entity->parent != NULL ? entity->parent->name : "",
           keywords[entity->fixity.associativity], entity->fixity.precedence);
}

int main(int argc, char **argv) {
    char *text = NULL;
    size_t size = 0;
    FILE *source = open_memstream(&text, &size);
    if (argc < 2 || source == NULL) {
        fputs("usage: exports LIBRARY_FOLDER MODULE...\n", stderr);
        return EXIT_FAILURE;
    }
    fputs("module Importer where\n", source);
    for (int i = 2; i < argc; i++) {
        fprintf(source, "import %s ()\n", argv[i]);
    }
    fclose(source);

    LoadOptions options = {
        .library_dir = argv[1], .main_optional = true, .main_text = text, .main_size = size};
    const Program *program = load_program("Importer.hs", &options);
    for (int i = 0; i < program->modules.count; i++) {
        const Module *module = program->modules.items[i];
        for (int j = 0; j < module->exports->entities.count; j++) {
            print_export(module, module->exports->entities.items[j]);
        }
    }
    free(text);
    return EXIT_SUCCESS;
}
