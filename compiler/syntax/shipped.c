#include "compiler/syntax/shipped.h"

#include <string.h>

const ShippedPackage shipped_packages[] = {
    {"array", "0.5.4.0"},      {"base", "4.15.1.0"},   {"bytestring", "0.10.12.1"},
    {"containers", "0.6.4.1"}, {"deepseq", "1.4.5.0"}, {"directory", "1.3.6.2"},
    {"filepath", "1.4.2.1"},   {"ghc-bignum", "1.1"},  {"ghc-prim", "0.7.0"},
    {"hashable", "1.3.5.0"},   {"integer-gmp", "1.1"}, {"mtl", "2.2.2"},
    {"parallel", "3.2.2.0"},   {"pretty", "1.1.3.6"},  {"process", "1.6.13.2"},
    {"random", "1.2.1.1"},     {"stm", "2.5.0.0"},     {"template-haskell", "2.17.0.0"},
    {"text", "1.2.5.0"},       {"time", "1.9.3"},      {"transformers", "0.5.6.2"},
    {"unix", "2.7.2.2"},       {NULL, NULL},
};

const char *shipped_version(const char *name) {
    for (const ShippedPackage *package = shipped_packages; package->name; package++) {
        if (strcmp(package->name, name) == 0) {
            return package->version;
        }
    }
    return NULL;
}

// Of random there is only System.Random.
bool shipped_is_whole(const char *name) {
    return shipped_version(name) != NULL && strcmp(name, "random") != 0;
}
