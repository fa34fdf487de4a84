libkerr_la_SOURCES += api/api.h
libkerr_la_SOURCES += api/force.c
libkerr_la_SOURCES += api/instance.c
libkerr_la_SOURCES += api/nodes.c
libkerr_la_SOURCES += api/step.c
include_HEADERS = include/kerr.h
