libcompiler_a_SOURCES += \
    compiler/emit/c_block.c \
    compiler/emit/c_data.c \
    compiler/emit/c_flags.c \
    compiler/emit/c_foreign.c \
    compiler/emit/c_foreign.h \
    compiler/emit/c_frame.c \
    compiler/emit/c_proc.c \
    compiler/emit/c_text.c \
    compiler/emit/c_text.h \
    compiler/emit/c_value.c \
    compiler/emit/cafs.c \
    compiler/emit/calls.c \
    compiler/emit/checks.c \
    compiler/emit/closures.c \
    compiler/emit/emit.c \
    compiler/emit/emit.h \
    compiler/emit/frames.c \
    compiler/emit/layout.c \
    compiler/emit/live.c \
    compiler/emit/lower.c \
    compiler/emit/lower.h \
    compiler/emit/passes.h \
    compiler/emit/stg.c \
    compiler/emit/stg.h \
    compiler/emit/usage.c \
    compiler/emit/usage.h \
    compiler/emit/writer.h
