// The names that a .cabal file may use, so that a slip of spelling or indentation is not silent.
#include "cli/project/cabal.h"
#include "compiler/base/arena.h"
#include "compiler/base/diag.h"

#include <stdio.h>
#include <string.h>

static const char package_fields[] =
    " author bug-reports build-type cabal-version category copyright data-dir data-files"
    " description extra-doc-files extra-files extra-source-files extra-tmp-files homepage license"
    " license-file license-files maintainer name package-url stability synopsis tested-with"
    " version ";

static const char component_field_names[] =
    " asm-options asm-sources autogen-includes autogen-modules build-depends build-tool-depends"
    " build-tools buildable c-sources cc-options cmm-options cmm-sources code-generators"
    " cpp-options cxx-options cxx-sources default-extensions default-language exposed"
    " exposed-modules extensions extra-bundled-libraries extra-framework-dirs"
    " extra-ghci-libraries extra-lib-dirs extra-lib-dirs-static extra-libraries"
    " extra-libraries-static extra-library-flavours frameworks ghc-options ghc-prof-options"
    " ghc-shared-options ghcjs-options ghcjs-prof-options ghcjs-shared-options hs-source-dir"
    " hs-source-dirs hsc2hs-options import include-dirs includes install-includes js-sources"
    " ld-options main-is mixins other-extensions other-languages other-modules pkgconfig-depends"
    " reexported-modules scope signatures test-module type virtual-modules visibility ";

static const char component_sections[] = " library executable test-suite benchmark common ";
static const char other_sections[] = " flag source-repository custom-setup foreign-library ";

static bool is_among(const char *names, const Field *field) {
    return strstr(names, arena_format(" %s ", field->name)) != NULL;
}

static void warn_of(const Field *field, const char *where) {
    if (!text_after(field->name, "x-")) {
        fprintf(stderr, "%s:%d:%d: warning: '%s' is not a field of %s, and is ignored\n",
                field->pos.source->path, field->pos.line, field->pos.column, field->name, where);
    }
}

static _Noreturn void refuse_section(const Field *field) {
    bool lacks_colon = is_among(package_fields, field) || is_among(component_field_names, field);
    diag_error(field->pos, "%s",
               lacks_colon ? arena_format("expected a colon after %s", field->name)
                           : arena_format("no section called '%s' can go here", field->name));
}

static void check_component(FieldVec fields, bool warn) {
    bool follows_if = false;
    VEC_EACH (i, fields) {
        const Field *field = fields.items[i];
        if (field->is_section && !is_among(follows_if ? " if elif else " : " if ", field)) {
            refuse_section(field);
        }
        if (warn && !field->is_section && !is_among(component_field_names, field)) {
            warn_of(field, "a component");
        }
        follows_if = field->is_section && is_among(" if elif ", field);
        check_component(field->children, warn);
    }
}

void check_field_names(FieldVec fields, bool warn) {
    VEC_EACH (i, fields) {
        const Field *field = fields.items[i];
        if (!field->is_section && is_among(component_field_names, field)) {
            diag_error(field->pos, "%s belongs in a library or an executable; indent it under one",
                       field->name);
        } else if (!field->is_section) {
            if (warn && !is_among(package_fields, field)) {
                warn_of(field, "a package");
            }
        } else if (is_among(component_sections, field)) {
            check_component(field->children, warn);
        } else if (!is_among(other_sections, field)) {
            refuse_section(field);
        }
    }
}
