#include "compiler/emit/units.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/emit/c_foreign.h"

#include <stdlib.h>
#include <string.h>

// In bytes of C. Starting the C compiler costs as much as about 4,000 bytes of code.
enum {
    LEAST_CODE_TO_SPLIT = 120000,
    LEAST_CODE_UNIT = 10000, // The mean is three times the least, and the most ten times.
    LEAST_DATA_UNIT = 100000,
    SHORTEST_NAME = 8
};

typedef struct {
    const Definitions *definitions;
    int number;
    bool is_whole; // It is the only one, so everything is static.
    DefinitionVec members;
    CoreForeignVec foreigns; // Those whose stubs it has.
    Buffer head;
    Buffer body;
} Unit;

void definitions_add(Definitions *definitions, Definition definition) {
    definition.name = symbol(definition.name);
    definition.position = definitions->all.count;
    VEC_PUSH(definitions->all, arena_copy(&definition, sizeof definition));
    map_put(&definitions->by_name, definition.name, VEC_LAST(definitions->all));
}

// Writing a unit

static void declare(Unit *unit, Definition *used) {
    if (used->last_unit == unit->number)
        return;
    used->last_unit = unit->number;
    if (used->foreign)
        VEC_PUSH(unit->foreigns, used->foreign);
    if (!used->declaration) {
        buffer_add_text(&unit->head, used->text);
    } else if (used->kind == DEFINITION_COPIED) {
        buffer_format(&unit->head, "%s;\n", used->declaration);
        VEC_PUSH(unit->members, used);
    } else {
        buffer_format(&unit->head, "%s %s;\n", unit->is_whole ? "static" : "extern",
                      used->declaration);
    }
}

static bool is_name_byte(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
           (byte >= '0' && byte <= '9') || byte == '_';
}

// A word in a string literal may be taken for a use, which does no harm.
static void declare_uses(Unit *unit, const char *text) {
    while (*text) {
        size_t length = 0;
        while (is_name_byte(text[length]))
            length++;
        if (length >= SHORTEST_NAME && text[0] >= 'a') {
            Definition *used =
                map_get(&unit->definitions->by_name, symbol_from_bytes(text, length));
            if (used)
                declare(unit, used);
        }
        text += length > 0 ? length : 1;
    }
}

static void write_member(Unit *unit, Definition *member) {
    member->last_unit = unit->number;
    declare_uses(unit, member->text);
    if (member->kind != DEFINITION_DATA)
        buffer_add_char(&unit->body, '\n');
    if (unit->is_whole && member->kind != DEFINITION_COPIED)
        buffer_add_text(&unit->body, "static ");
    buffer_add_text(&unit->body, member->text);
}

static const char *unit_text(Unit *unit, const char *main) {
    declare_uses(unit, main);
    VEC_EACH (i, unit->members) {
        write_member(unit, unit->members.items[i]);
    }
    return arena_format("#include \"kerr/codegen.h\"\n%s\n%s\n%s%s%s",
                        unit->foreigns.count ? "#include \"kerr/foreign.h\"\n" : "",
                        buffer_text(&unit->head), buffer_text(&unit->body), main,
                        foreign_header_calls(unit->foreigns));
}

// Dividing

static DefinitionVec of_kind(const Definitions *definitions, DefinitionKind kind) {
    DefinitionVec found = {0};
    VEC_EACH (i, definitions->all) {
        if (definitions->all.items[i]->kind == kind)
            VEC_PUSH(found, definitions->all.items[i]);
    }
    return found;
}

static int compare_definitions(const void *left, const void *right) {
    const Definition *a = *(Definition *const *)left;
    const Definition *b = *(Definition *const *)right;
    if (!a->owner || !b->owner)
        return a->owner ? 1 : b->owner ? -1 : strcmp(a->name, b->name);
    int order = strcmp(a->owner->file, b->owner->file);
    if (order == 0)
        order = (a->owner->key > b->owner->key) - (a->owner->key < b->owner->key);
    return order != 0 ? order : a->position - b->position;
}

static void add_units(CUnitVec *units, const Definitions *definitions, DefinitionKind kind,
                      const char *main) {
    size_t least = kind == DEFINITION_CODE ? LEAST_CODE_UNIT : LEAST_DATA_UNIT;
    DefinitionVec sorted = of_kind(definitions, kind);
    qsort(sorted.items, (size_t)sorted.count, sizeof(Definition *), compare_definitions);
    DefinitionVec members = {0};
    size_t total = 0;
    VEC_EACH (i, sorted) {
        VEC_PUSH(members, sorted.items[i]);
        size_t size = strlen(sorted.items[i]->text);
        total += size;
        bool is_boundary = key_mix_text(0, sorted.items[i]->name) % (2 * least) < size;
        bool is_last = i == sorted.count - 1;
        if (is_last || total >= (is_boundary ? least : 10 * least)) {
            Unit unit = {definitions, units->count + 1, .members = members};
            VEC_PUSH(*units, unit_text(&unit, is_last ? main : ""));
            members = (DefinitionVec){0};
            total = 0;
        }
    }
}

static const char *whole_program(const Definitions *definitions, DefinitionVec code,
                                 const char *main) {
    Unit unit = {definitions, 1, .is_whole = true};
    VEC_EACH (i, definitions->all) {
        if (definitions->all.items[i]->foreign)
            declare(&unit, definitions->all.items[i]);
    }
    unit.members = of_kind(definitions, DEFINITION_DATA);
    VEC_EACH (i, code) {
        VEC_PUSH(unit.members, code.items[i]);
    }
    return unit_text(&unit, main);
}

CUnitVec make_units(Definitions *definitions, CoreForeignVec foreigns, const char *main,
                    bool may_split) {
    VEC_EACH (i, foreigns) {
        CoreForeign *foreign = foreigns.items[i];
        may_split &= foreign_stub_may_be_copied(foreign);
        definitions_add(definitions,
                        (Definition){.kind = DEFINITION_COPIED,
                                     .name = arena_format("kerr_prim_%s", foreign->name),
                                     .text = foreign_stub(foreign),
                                     .foreign = foreign});
    }
    DefinitionVec code = of_kind(definitions, DEFINITION_CODE);
    size_t size = 0;
    VEC_EACH (i, code) {
        size += strlen(code.items[i]->text);
    }
    CUnitVec units = {0};
    if (may_split && size >= LEAST_CODE_TO_SPLIT) {
        add_units(&units, definitions, DEFINITION_CODE, "");
        add_units(&units, definitions, DEFINITION_DATA, main);
    } else {
        VEC_PUSH(units, whole_program(definitions, code, main));
    }
    return units;
}
