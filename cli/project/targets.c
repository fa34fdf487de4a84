#include "cli/project/targets.h"

#include "cli/apart.h"
#include "cli/commands.h"
#include "cli/fail.h"
#include "cli/files.h"
#include "cli/project/plan.h"
#include "compiler/base/arena.h"
#include "compiler/base/buffer.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#define OUTPUT_FOLDER "dist-kerr"

static bool names_place(const char *subject) {
    return is_folder(subject) || text_ends_with(subject, ".cabal");
}

// Such as app or exe:app. A file of that name comes first, unless it is the built program.
static bool names_component(const char *subject) {
    return strpbrk(subject, "./") == NULL && !folder_has_project(subject) &&
           (!file_exists(subject) || is_folder(subject) || file_is_elf(subject)) &&
           folder_has_project(".");
}

bool is_for_project(const Options *options) {
    const char *subject = options->subject;
    if (options->command == COMMAND_EVAL) {
        return false;
    }
    if (subject == NULL) {
        return folder_has_project(".") || options->command == COMMAND_TEST;
    }
    return names_place(subject) || names_component(subject) || options->command == COMMAND_TEST;
}

static bool is_wanted(Command command, const Component *component, const char *name) {
    if (name != NULL) {
        const char *label = component_label(component);
        bool suits = command == COMMAND_TEST
                         ? component->kind == COMPONENT_TEST
                         : command != COMMAND_RUN || component->kind != COMPONENT_LIBRARY;
        return suits && (text_equals(name, label) || text_equals(name, strchr(label, ':') + 1));
    }
    if (!value_bool(component_fields(component), "buildable", true)) {
        return false;
    }
    if (command == COMMAND_TEST) {
        return component->kind == COMPONENT_TEST;
    }
    return component->kind == COMPONENT_EXECUTABLE ||
           (component->kind == COMPONENT_LIBRARY && command != COMMAND_RUN);
}

static const char *labels_of(ComponentVec components) {
    Buffer labels = {0};
    VEC_EACH (i, components) {
        buffer_format(&labels, "%s%s", i > 0 ? ", " : "", component_label(components.items[i]));
    }
    return components.count > 0 ? buffer_text(&labels) : "no components";
}

static ComponentVec choose(Workspace *workspace, const char *name) {
    Command command = workspace->options->command;
    CabalVec cabals = name != NULL ? workspace->local : workspace->chosen;
    ComponentVec all = {0};
    ComponentVec chosen = {0};
    VEC_EACH (i, cabals) {
        settle_flags(workspace, cabals.items[i], false);
        VEC_EACH (j, cabals.items[i]->components) {
            VEC_PUSH(all, cabals.items[i]->components.items[j]);
            if (is_wanted(command, VEC_LAST(all), name)) {
                VEC_PUSH(chosen, VEC_LAST(all));
            }
        }
    }
    if (chosen.count == 0) {
        fail("this project has no %s%s%s; it has %s",
             command == COMMAND_TEST ? "test suite" : "executable", name != NULL ? " called " : "",
             name != NULL ? name : "", labels_of(all));
    }
    return chosen;
}

static ComponentVec programs_among(ComponentVec components) {
    ComponentVec programs = {0};
    VEC_EACH (i, components) {
        if (components.items[i]->kind != COMPONENT_LIBRARY) {
            VEC_PUSH(programs, components.items[i]);
        }
    }
    return programs;
}

typedef void Action(Workspace *workspace, const Component *component);

typedef struct {
    Action *action;
    Workspace *workspace;
    const Component *component;
} Job;

static void do_job(void *context) {
    const Job *job = context;
    job->action(job->workspace, job->component);
}

static void check(Workspace *workspace, const Component *component) {
    Options options = plan_component(workspace, component);
    options.command = COMMAND_CHECK;
    options.product = options.dump ? options.product : PRODUCT_NONE;
    command_perform(&options);
}

static void build(Workspace *workspace, const Component *component) {
    Options options = plan_component(workspace, component);
    if (options.output != NULL || options.dump) {
        command_perform(&options);
        return;
    }
    const char *folder = path_within(workspace->root, OUTPUT_FOLDER);
    options.output = path_join(folder, component->name);
    if (!folder_make(folder, 0777)) {
        fail("cannot make %s: %s", folder, strerror(errno));
    }
    command_perform(&options);
    puts(options.output);
}

// As under cabal, a suite runs in its package's folder.
static void test(Workspace *workspace, const Component *component) {
    Options options = plan_component(workspace, component);
    options.command = COMMAND_RUN;
    options.working_folder = component->cabal->folder;
    command_perform(&options);
}

static int test_all(Workspace *workspace, ComponentVec suites) {
    int passed = 0;
    VEC_EACH (i, suites) {
        bool passes = succeeds_apart(do_job, &(Job){test, workspace, suites.items[i]});
        printf("Test suite %s: %s\n", suites.items[i]->name, passes ? "PASS" : "FAIL");
        passed += passes;
    }
    printf("%d of %d test suites passed.\n", passed, suites.count);
    return passed == suites.count ? 0 : 1;
}

// It stops at the first failure, since later components would repeat a library's mistakes.
static int perform_all(Action *action, Workspace *workspace, ComponentVec components) {
    VEC_EACH (i, components) {
        if (!succeeds_apart(do_job, &(Job){action, workspace, components.items[i]})) {
            return 1;
        }
    }
    return 0;
}

int project_perform(const Options *given) {
    Options options = *given;
    const char *subject = options.subject != NULL ? options.subject : ".";
    bool is_component = names_component(subject) || !names_place(subject);
    if (options.arguments.count > 0 && text_equals(options.arguments.items[0], "--")) {
        options.arguments = (Words){options.arguments.items + 1, options.arguments.count - 1, 0};
    }
    Workspace *workspace = workspace_of_project(&options, is_component ? "." : subject);
    ComponentVec chosen = choose(workspace, is_component ? subject : NULL);
    ComponentVec programs = programs_among(chosen);
    if (options.command == COMMAND_TEST) {
        return test_all(workspace, chosen);
    }
    if (options.command == COMMAND_CHECK) {
        return perform_all(check, workspace, chosen);
    }
    bool needs_one = options.command == COMMAND_RUN || options.output != NULL || options.dump;
    if (needs_one && programs.count != 1) {
        fail_usage("name one program, as in 'kerr %s exe:NAME'; the choice is %s",
                   options.command == COMMAND_RUN ? "run" : "build", labels_of(chosen));
    }
    if (options.command == COMMAND_BUILD) {
        return programs.count > 0 ? perform_all(build, workspace, programs)
                                  : perform_all(check, workspace, chosen);
    }
    Options program = plan_component(workspace, programs.items[0]);
    command_perform(&program);
    return 0;
}
