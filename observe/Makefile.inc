libkerr_la_SOURCES += \
	observe/chrome.c \
	observe/eventlog.c \
	observe/events.c \
	observe/observer.c \
	observe/observer.h \
	observe/path.c \
	observe/path.h \
	observe/profile.c \
	observe/profile.h \
	observe/stats.c \
	observe/stats.h \
	observe/tally.c \
	observe/tally.h \
	observe/text.c \
	observe/text.h \
	observe/trace.c \
	observe/trace.h
