#include "cli/repl.h"

#include "cli/apart.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/lines.h"
#include "cli/project/plan.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"
#include "compiler/base/diag.h"

#include <ctype.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\r\n"

static const char help[] =
    "EXPRESSION        print a value, or perform an action\n"
    "DEFINITION        add a definition, a type, an instance or an import\n"
    ":{ LINES :}       one of those, on several lines\n"
    ":type EXPRESSION  print its type\n"
    ":load FILE        start again, with all that the file defines and imports in scope\n"
    ":reload           load the same file again\n"
    ":set FLAGS        add flags such as -XGADTs or -Wall\n"
    ":quit\n";

typedef struct {
    Options options;
    const char *file; // Or NULL.
    bool is_loaded;   // The file had no mistakes when it was last read.
    Words entries;
} Session;

// One piece of work, for a process of its own.
typedef struct {
    const Session *session;
    const char *text;
    Product product;
} Request;

static void compile(void *context) {
    const Request *request = context;
    const Session *session = request->session;
    Options options = options_copy(&session->options);
    options.command = COMMAND_EVAL;
    options.subject = request->text;
    options.product = request->product;
    extension_apply(&options.extensions, "ExtendedDefaultRules");
    Prompt prompt = {session->is_loaded ? session->file : NULL, session->entries.items,
                     session->entries.count};
    options.prompt = &prompt;
    if (prompt.file != NULL) {
        words_add(&options.import_folders, path_folder(prompt.file));
        words_add(&options.flags, prompt.file);
    }
    words_add_all(&options.flags, session->entries);
    Options program = plan_lone_program(&options);
    command_perform(&program);
}

static bool perform(const Session *session, const char *text, Product product) {
    return succeeds_apart(compile, &(Request){session, text, product});
}

typedef struct {
    const char *text;
    ParseOptions options;
    const AstModule *module;
} Parse;

static void parse(void *context) {
    Parse *attempt = context;
    attempt->module = parse_bytes("", attempt->text, strlen(attempt->text), &attempt->options);
}

// How far the parser gets: the place of its first error, or past the end if there is none.
static long reach(Parse *attempt) {
    MessageVec messages = diag_collect(parse, attempt);
    VEC_EACH (i, messages) {
        if (messages.items[i].is_error) {
            return (long)messages.items[i].pos.line << 32 | messages.items[i].pos.column;
        }
    }
    return __LONG_MAX__;
}

static const char *after_word(const char *text, const char *word) {
    const char *rest = text_after(text, word);
    return rest != NULL && isspace((unsigned char)*rest) ? rest : NULL;
}

// GHCi's `let x = 1`, with the keyword blanked so that the columns stay.
static const char *without_let(const char *text) {
    const char *rest = after_word(text, "let");
    return rest != NULL ? arena_format("   %s", rest) : text;
}

// `x :: T` is both, and counts as an expression.
static void exit_unless_expression(void *context) {
    const Request *request = context;
    Parse definitions = {request->text, options_package(&request->session->options).parse, NULL};
    Parse expression = definitions;
    definitions.text = without_let(request->text);
    expression.options.surround = &(Surround){"module It where { it =", "}"};
    exit(reach(&expression) < reach(&definitions));
}

static bool binds_result(const char *text) {
    const char *arrow = strstr(text, "<-");
    return arrow != NULL && strcspn(text, "=|[\"") > (size_t)(arrow - text) &&
           !after_word(text, "do") &&
           strstr(arena_string(text, (size_t)(arrow - text)), " do ") == NULL;
}

static void enter(Session *session, const char *text) {
    const char *definitions = without_let(text);
    bool is_expression =
        succeeds_apart(exit_unless_expression, &(Request){session, text, PRODUCT_NONE});
    if (!is_expression && perform(session, definitions, PRODUCT_NONE)) {
        words_add(&session->entries, definitions);
    } else if (is_expression && !perform(session, text, PRODUCT_C) && binds_result(text)) {
        fputs("Each action runs in a process of its own, so its result cannot be kept.\n"
              "Write the steps in one `do` block.\n",
              stderr);
    }
}

static void load(Session *session, const char *file) {
    session->file = file;
    session->entries = (Words){0};
    session->is_loaded = true;
    session->is_loaded = perform(session, "", PRODUCT_NONE);
    if (session->is_loaded && file != NULL) {
        printf("Loaded %s.\n", file);
    }
}

static void exit_if_bad_flags(void *context) {
    Words *flags = context;
    options_parse(COMMAND_REPL, flags->count, (char **)flags->items);
}

static void set_flags(Session *session, const char *text) {
    Words flags = {0};
    words_add_split(&flags, text, ' ');
    if (succeeds_apart(exit_if_bad_flags, &flags)) {
        options_apply_source_flags(&session->options, flags);
    }
}

static const char *trimmed(const char *text) {
    text += strspn(text, BLANKS);
    size_t length = strlen(text);
    while (length > 0 && isspace((unsigned char)text[length - 1])) {
        length--;
    }
    return arena_string(text, length);
}

static const char *read_block(void) {
    Buffer block = {0};
    for (const char *line;
         (line = line_read("    | ")) != NULL && !text_equals(trimmed(line), ":}");) {
        buffer_format(&block, "%s%s", block.length > 0 ? "\n" : "", line);
    }
    return buffer_text(&block);
}

// A command may be shortened. Returns false for :quit.
static bool obey(Session *session, const char *line) {
    const char *name = arena_string(line, strcspn(line, BLANKS));
    const char *argument = trimmed(line + strlen(name));
    if (text_equals(name, "{")) {
        enter(session, read_block());
    } else if (*name == '\0' || text_after("help", name) || text_equals(name, "?")) {
        fputs(help, stdout);
    } else if (text_after("type", name)) {
        perform(session, argument, PRODUCT_TYPE);
    } else if (text_after("load", name)) {
        load(session, *argument != '\0' ? argument : NULL);
    } else if (text_after("reload", name)) {
        load(session, session->file);
    } else if (text_after("set", name)) {
        set_flags(session, argument);
    } else if (!text_after("quit", name)) {
        fprintf(stderr, "There is no command :%s; :help lists them.\n", name);
    } else {
        return false;
    }
    return true;
}

static void do_nothing(int number) {
    (void)number;
}

int repl_perform(const Options *options) {
    // Ctrl-C and Ctrl-\ are for whatever is running.
    sigaction(SIGINT, &(struct sigaction){.sa_handler = do_nothing}, NULL);
    sigaction(SIGQUIT, &(struct sigaction){.sa_handler = do_nothing}, NULL);
    Session session = {.options = *options};
    if (options->subject != NULL) {
        load(&session, options->subject);
    }
    for (const char *line; (line = line_read("kerr> ")) != NULL; fflush(stdout)) {
        line = trimmed(line);
        if (*line == ':' && !obey(&session, line + 1)) {
            break;
        }
        if (*line != ':' && *line != '\0' && !text_after(line, "--")) {
            enter(&session, line);
        }
    }
    return 0;
}
