libkerr_la_SOURCES += \
	observe/chrome.c \
	observe/dump.c \
	observe/dump.h \
	observe/eventlog.c \
	observe/events.c \
	observe/graph.c \
	observe/messages.c \
	observe/messages.h \
	observe/notes.h \
	observe/observer.c \
	observe/observer.h \
	observe/options.c \
	observe/options.h \
	observe/path.c \
	observe/path.h \
	observe/profile.c \
	observe/profile.h \
	observe/report.c \
	observe/report.h \
	observe/stats.c \
	observe/stats.h \
	observe/tally.c \
	observe/tally.h \
	observe/text.c \
	observe/text.h \
	observe/trace.c \
	observe/trace.h
