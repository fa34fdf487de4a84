# What `make install` and `make dist` take, beyond the compiled files.

dist_man1_MANS = install/kerr.1
dist_doc_DATA = LICENSE README.md

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = install/kerr.pc
EXTRA_DIST += install/kerr.pc.in install/completion.bash
CLEANFILES += install/kerr.pc

# Made at each install, which may be given another prefix than configure was.
install/kerr.pc: always
	$(AM_V_at)$(MKDIR_P) install
	$(AM_V_at)sed -e 's|@prefix[@]|$(prefix)|' -e 's|@exec_prefix[@]|$(exec_prefix)|' \
	    -e 's|@libdir[@]|$(libdir)|' -e 's|@includedir[@]|$(includedir)|' \
	    -e 's|@PACKAGE_VERSION[@]|$(PACKAGE_VERSION)|' $(srcdir)/install/kerr.pc.in >$@

.PHONY: always
always:

completiondir = $(datadir)/bash-completion/completions

# The Haskell libraries and the headers that generated code includes are found by folder.
SUPPORT_FILES = cd $(srcdir) && find lib include/kerr -name '*.hs' -o -name '*.h'

install-data-local:
	for file in $$($(SUPPORT_FILES)); do \
	    $(MKDIR_P) "$(DESTDIR)$(pkgdatadir)/$$(dirname $$file)" && \
	    $(INSTALL_DATA) $(srcdir)/$$file "$(DESTDIR)$(pkgdatadir)/$$file" || exit 1; \
	done
	$(MKDIR_P) "$(DESTDIR)$(completiondir)"
	$(INSTALL_DATA) $(srcdir)/install/completion.bash "$(DESTDIR)$(completiondir)/kerr"

uninstall-local:
	for file in $$($(SUPPORT_FILES)); do rm -f "$(DESTDIR)$(pkgdatadir)/$$file"; done
	test ! -d "$(DESTDIR)$(pkgdatadir)" || find "$(DESTDIR)$(pkgdatadir)" -type d -empty -delete
	rm -f "$(DESTDIR)$(completiondir)/kerr"

# These folders are distributed whole, from the source tree alone.
WHOLE_FOLDERS = .ci bench docs examples include lib stress tests
EXTRA_DIST += .clang-format .clang-tidy

dist-hook:
	(cd $(srcdir) && find $(WHOLE_FOLDERS) -type f ! -name '*.o' ! -name '*.pyc' \
	    ! -name '*_tests' ! -path '*/.deps/*' ! -name .dirstamp | tar -cf - -T -) | \
	    (cd $(distdir) && chmod -R u+w . && tar -xf -)
