libkerr_la_SOURCES += reducer/api/api.h
libkerr_la_SOURCES += reducer/api/force.c
libkerr_la_SOURCES += reducer/api/instance.c
libkerr_la_SOURCES += reducer/api/nodes.c
libkerr_la_SOURCES += reducer/api/step.c
include_HEADERS = include/kerr.h
