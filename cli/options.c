#include "cli/options.h"

#include "cli/fail.h"
#include "cli/files.h"
#include "compiler/base/arena.h"

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

typedef struct {
    char **arguments;
    int count;
    int next;
    Options options;
} Parser;

// GHC's flags that have no effect here. Those of the second list take a value.
static const char *const ignored_flags[] = {"--make",    "-threaded", "-rtsopts", "-rtsopts=*",
                                            "-eventlog", "-static",   "-f?*",     "-j",
                                            "-j[0-9]*",  "-v0",       "-v1",      NULL};
static const char *const ignored_settings[] = {"-outputdir", "-odir", "-hidir", NULL};

static bool matches_any(const char *flag, const char *const *patterns) {
    for (; *patterns != NULL; patterns++) {
        if (fnmatch(*patterns, flag, 0) == 0) {
            return true;
        }
    }
    return false;
}

static const char *take_value(Parser *parser, const char *flag) {
    if (parser->next == parser->count) {
        fail_usage("%s needs a value", flag);
    }
    const char *value = parser->arguments[parser->next++];
    words_add(&parser->options.flags, value);
    return value;
}

// The value of a one-letter flag is attached to it, or else is the next argument.
static const char *short_value(Parser *parser, const char *flag) {
    return flag[2] != '\0' ? flag + 2 : take_value(parser, flag);
}

static void require_command(const Parser *parser, const char *flag, Command command,
                            const char *name) {
    if (parser->options.command != command) {
        fail_usage("%s is an option of 'kerr %s'", flag, name);
    }
}

static bool parse_dump(Options *options, const char *flag) {
    if (text_equals(flag, "--dump-core") || text_equals(flag, "--dump-core=after")) {
        options->product = PRODUCT_OPTIMISED_CORE;
    } else if (text_equals(flag, "--dump-core=before")) {
        options->product = PRODUCT_DESUGARED_CORE;
    } else if (text_equals(flag, "--dump-c")) {
        options->product = PRODUCT_C;
    } else {
        return false;
    }
    options->dump = true;
    return true;
}

static bool parse_switch(Options *options, const char *flag) {
    if (text_equals(flag, "--help") || text_equals(flag, "-h")) {
        options->help = true;
    } else if (text_equals(flag, "-O") || fnmatch("-O[0-3]", flag, 0) == 0) {
        options->optimise = !text_equals(flag, "-O0");
    } else if (text_equals(flag, "--fatal-warnings")) {
        options->fatal_warnings = true;
    } else if (text_equals(flag, "--check-core")) {
        options->check_core = true;
    } else if (text_equals(flag, "--allow-newer")) {
        options->allow_newer = true;
    } else if (text_equals(flag, "--allow-older")) {
        options->allow_older = true;
    } else if (text_equals(flag, "--build-graphs")) {
        options->build_graphs = true;
    } else if (text_equals(flag, "--verbose") || text_equals(flag, "-v")) {
        options->verbose = true;
    } else if (text_equals(flag, "-g")) {
        words_add(&options->c_flags, flag);
    } else {
        return parse_dump(options, flag) || extension_apply_flag(&options->extensions, flag) ||
               warning_apply_flag(&options->warnings, flag);
    }
    return true;
}

static Calls parse_calls(const char *name) {
    static const char *const names[] = {[CALLS_JUMP] = "jump",
                                        [CALLS_TRAMPOLINE] = "trampoline",
                                        [CALLS_APPEL] = "appel",
                                        [CALLS_MTA] = "mta"};
    for (int calls = CALLS_JUMP; calls <= CALLS_MTA; calls++) {
        if (text_equals(name, names[calls])) {
            return (Calls)calls;
        }
    }
    fail_usage("--calls takes jump, trampoline, appel or mta, not '%s'", name);
}

static bool parse_long_setting(Parser *parser, const char *flag) {
    Options *options = &parser->options;
    if (text_equals(flag, "-with-rtsopts")) {
        options->runtime_options = take_value(parser, flag);
    } else if (text_after(flag, "-with-rtsopts=")) {
        options->runtime_options = text_after(flag, "-with-rtsopts=");
    } else if (text_equals(flag, "--json")) {
        require_command(parser, flag, COMMAND_CHECK, "check");
        options->json = true;
    } else if (text_equals(flag, "--calls")) {
        options->calls = parse_calls(take_value(parser, flag));
    } else if (text_after(flag, "--calls=")) {
        options->calls = parse_calls(text_after(flag, "--calls="));
    } else if (text_equals(flag, "-optc")) {
        words_add(&options->c_flags, take_value(parser, flag));
    } else if (text_after(flag, "-optc")) {
        words_add(&options->c_flags, text_after(flag, "-optc"));
    } else if (text_equals(flag, "-optl")) {
        words_add(&options->link_inputs, take_value(parser, flag));
    } else if (text_after(flag, "-optl")) {
        words_add(&options->link_inputs, text_after(flag, "-optl"));
    } else if (matches_any(flag, ignored_settings)) {
        take_value(parser, flag);
    } else {
        return false;
    }
    return true;
}

static bool parse_package_setting(Parser *parser, const char *flag) {
    Options *options = &parser->options;
    if (text_equals(flag, "-package")) {
        words_add(&options->packages, take_value(parser, flag));
    } else if (text_after(flag, "-package=")) {
        words_add(&options->packages, text_after(flag, "-package="));
    } else if (text_after(flag, "--flags=")) {
        words_add_split(&options->package_flags, text_after(flag, "--flags="), ' ');
    } else if (text_equals(flag, "--with=apt") || text_equals(flag, "--with=cabal")) {
        require_command(parser, flag, COMMAND_FETCH, "fetch");
        options->client = text_after(flag, "--with=");
    } else {
        return false;
    }
    return true;
}

static bool parse_short_setting(Parser *parser, const char *flag) {
    Options *options = &parser->options;
    if (text_equals(flag, "-o")) {
        require_command(parser, flag, COMMAND_BUILD, "build");
        options->output = take_value(parser, flag);
    } else if (text_equals(flag, "-m")) {
        require_command(parser, flag, COMMAND_EVAL, "eval");
        words_add(&options->modules, take_value(parser, flag));
    } else if (flag[1] == 'i') {
        words_add_split(&options->import_folders, short_value(parser, flag), ':');
    } else if (flag[1] == 'I') {
        words_add(&options->include_folders, short_value(parser, flag));
    } else if (flag[1] == 'l') {
        words_add(&options->link_inputs, arena_format("-l%s", short_value(parser, flag)));
    } else if (flag[1] == 'L') {
        words_add(&options->library_folders, short_value(parser, flag));
    } else if (flag[1] == 'D') {
        words_add(&options->defines, short_value(parser, flag));
    } else if (flag[1] == 'X') {
        const char *name = short_value(parser, flag);
        if (!extension_apply(&options->extensions, name)) {
            fail_usage("the extension %s is not supported", name);
        }
    } else {
        return false;
    }
    return true;
}

static void parse_flag(Parser *parser, const char *flag) {
    words_add(&parser->options.flags, flag);
    if (parse_switch(&parser->options, flag) || matches_any(flag, ignored_flags) ||
        parse_long_setting(parser, flag) || parse_package_setting(parser, flag) ||
        parse_short_setting(parser, flag)) {
        return;
    }
    if (strchr("NAMK", flag[1]) != NULL) {
        fail_usage("unknown option %s; a runtime option is written +RTS %s -RTS", flag, flag);
    }
    fail_usage("unknown option %s", flag);
}

static bool runs_program(Command command) {
    return command == COMMAND_RUN || command == COMMAND_EVAL || command == COMMAND_TEST ||
           command == COMMAND_REPL;
}

// `+RTS ... -RTS` before the file is for the program, as it would be after it.
static void take_runtime_options(Parser *parser) {
    if (!runs_program(parser->options.command)) {
        fail_usage("+RTS options are for running a program; -with-rtsopts builds them into one");
    }
    const char *argument = "+RTS";
    words_add(&parser->options.arguments, argument);
    while (parser->next < parser->count && !text_equals(argument, "-RTS")) {
        argument = parser->arguments[parser->next++];
        words_add(&parser->options.arguments, argument);
    }
}

// An expression may start with a minus sign.
static bool is_flag(const char *argument) {
    return argument[0] == '-' && (isalpha((unsigned char)argument[1]) || argument[1] == '-');
}

static bool is_c_file(const Parser *parser, const char *argument) {
    static const char *const patterns[] = {"*.c", "*.o", "*.a", "*.so", "*.so.[0-9]*", NULL};
    // An expression such as `f.c` is not a file.
    return parser->options.command != COMMAND_EVAL && matches_any(argument, patterns);
}

// A C compiler would take a name that starts with - or @ for an option.
static const char *existing_file(const char *path) {
    if (!file_exists(path)) {
        fail("there is no file %s", path);
    }
    return path[0] == '/' ? path : path_join(".", path);
}

void options_add_c_file(Options *options, const char *path, Words flags) {
    VEC_EACH (i, options->c_files) {
        if (files_are_same(options->c_files.items[i].path, path)) {
            return;
        }
    }
    VEC_PUSH(options->c_files, ((CFile){existing_file(path), flags}));
}

static void take_c_file(Options *options, const char *path) {
    words_add(&options->flags, path);
    if (text_ends_with(path, ".c")) {
        options_add_c_file(options, path, (Words){0});
    } else {
        words_add(&options->link_inputs, existing_file(path));
    }
}

static void take_subject(Parser *parser, const char *subject) {
    Options *options = &parser->options;
    if (options->subject != NULL) {
        fail_usage("give one file, not both %s and %s; its imports are found by name",
                   options->subject, subject);
    }
    options->subject = subject;
    while (runs_program(options->command) && parser->next < parser->count) {
        words_add(&options->arguments, parser->arguments[parser->next++]);
    }
}

Options options_parse(Command command, int count, char **arguments) {
    Parser parser = {.arguments = arguments, .count = count};
    parser.options = (Options){.command = command,
                               .optimise = command != COMMAND_EVAL && command != COMMAND_REPL,
                               .product = command == COMMAND_CHECK ? PRODUCT_NONE : PRODUCT_C};
    while (parser.next < count) {
        const char *argument = arguments[parser.next++];
        if (text_equals(argument, "--")) {
            take_subject(&parser, take_value(&parser, argument));
        } else if (text_equals(argument, "+RTS")) {
            take_runtime_options(&parser);
        } else if (is_flag(argument)) {
            parse_flag(&parser, argument);
        } else if (command == COMMAND_FETCH) {
            words_add(&parser.options.packages, argument);
        } else if (is_c_file(&parser, argument)) {
            take_c_file(&parser.options, argument);
        } else {
            take_subject(&parser, argument);
        }
    }
    return parser.options;
}

Package options_package(const Options *options) {
    return (Package){.prompt = options->prompt,
                     .folders = options->import_folders.items,
                     .folder_count = options->import_folders.count,
                     .parse = {.defines = options->defines.items,
                               .define_count = (size_t)options->defines.count,
                               .include_dirs = options->include_folders.items,
                               .include_dir_count = (size_t)options->include_folders.count,
                               .extensions = options->extensions,
                               .warnings = options->warnings}};
}

void options_apply_source_flags(Options *options, Words flags) {
    static const char *const patterns[] = {"-[XDIWi]*",      "-w", "-cpp", "-f?*",
                                           "-with-rtsopts*", NULL};
    Words plain = {0};
    VEC_EACH (i, flags) {
        const char *for_cpp = text_after(flags.items[i], "-optP");
        words_add(&plain, for_cpp != NULL && for_cpp[0] == '-' && for_cpp[1] == 'D'
                              ? for_cpp
                              : flags.items[i]);
    }
    Parser parser = {(char **)plain.items, plain.count, .options = *options};
    while (parser.next < parser.count) {
        const char *flag = parser.arguments[parser.next++];
        if (matches_any(flag, patterns)) {
            parse_flag(&parser, flag);
        }
    }
    *options = parser.options;
}

// A list with no spare room moves when it grows.
Options options_copy(const Options *options) {
    Options copy = *options;
    Words *lists[] = {&copy.flags,         &copy.defines,        &copy.include_folders,
                      &copy.link_inputs,   &copy.header_folders, &copy.library_folders,
                      &copy.import_folders};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        lists[i]->capacity = lists[i]->count;
    }
    copy.c_files.capacity = copy.c_files.count;
    return copy;
}
