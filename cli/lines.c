#include "cli/lines.h"

#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"

#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum {
    HISTORY_LINES = 1000
};

static EditLine *editor;
static History *past;
static const char *current_prompt;

static const char *show_prompt(EditLine *unused) {
    (void)unused;
    return current_prompt;
}

static void start_editor(void) {
    HistEvent event;
    setlocale(LC_CTYPE, "");
    past = history_init();
    history(past, &event, H_SETSIZE, HISTORY_LINES);
    editor = el_init("kerr", stdin, stdout, stderr);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_PROMPT, show_prompt);
    el_set(editor, EL_HIST, history, past);
    el_set(editor, EL_SIGNAL, 1);
    el_source(editor, NULL);
}

static const char *edit_line(const char *prompt) {
    if (editor == NULL) {
        start_editor();
    }
    current_prompt = prompt;
    int length;
    const char *typed = el_gets(editor, &length);
    if (typed == NULL) {
        bool was_interrupted = length < 0 && errno == EINTR;
        putchar('\n');
        return was_interrupted ? "" : NULL;
    }
    const char *line = arena_string(typed, strcspn(typed, "\n"));
    HistEvent event;
    if (*line != '\0') {
        history(past, &event, H_ENTER, line);
    }
    return line;
}

// A byte at a time, since what follows the line may be the input of the program that it runs.
static const char *plain_line(void) {
    Buffer line = {0};
    char byte;
    ssize_t count;
    while ((count = read(STDIN_FILENO, &byte, 1)) == 1 && byte != '\n') {
        buffer_add_char(&line, byte);
    }
    return count == 1 || line.length > 0 ? buffer_text(&line) : NULL;
}

const char *line_read(const char *prompt) {
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) ? edit_line(prompt) : plain_line();
}
