# What `make install` and `make dist` take, beyond the compiled files.

dist_man1_MANS = install/kerr.1
dist_doc_DATA = LICENSE README.md

pkgconfigdir = $(libdir)/pkgconfig
completiondir = $(datadir)/bash-completion/completions
EXTRA_DIST += install/kerr.pc.in install/completion.bash

# The Haskell libraries and the headers that generated code includes are found by folder.
SUPPORT_FILES = cd $(srcdir) && find lib include/kerr -name '*.hs' -o -name '*.h' -o -name '*.inc'

# kerr.pc is made here, since `make install` may be given another prefix than configure was.
install-data-local:
	for file in $$($(SUPPORT_FILES)); do \
	    $(MKDIR_P) "$(DESTDIR)$(pkgdatadir)/$$(dirname $$file)" && \
	    $(INSTALL_DATA) $(srcdir)/$$file "$(DESTDIR)$(pkgdatadir)/$$file" || exit 1; \
	done
	$(MKDIR_P) "$(DESTDIR)$(completiondir)" "$(DESTDIR)$(pkgconfigdir)"
	sed -e 's|@prefix[@]|$(prefix)|' -e 's|@exec_prefix[@]|$(exec_prefix)|' \
	    -e 's|@libdir[@]|$(libdir)|' -e 's|@includedir[@]|$(includedir)|' \
	    -e 's|@PACKAGE_VERSION[@]|$(PACKAGE_VERSION)|' \
	    $(srcdir)/install/kerr.pc.in >"$(DESTDIR)$(pkgconfigdir)/kerr.pc"
	chmod 644 "$(DESTDIR)$(pkgconfigdir)/kerr.pc"
	$(INSTALL_DATA) $(srcdir)/install/completion.bash "$(DESTDIR)$(completiondir)/kerr"

uninstall-local:
	for file in $$($(SUPPORT_FILES)); do rm -f "$(DESTDIR)$(pkgdatadir)/$$file"; done
	test ! -d "$(DESTDIR)$(pkgdatadir)" || find "$(DESTDIR)$(pkgdatadir)" -type d -empty -delete
	rm -f "$(DESTDIR)$(completiondir)/kerr" "$(DESTDIR)$(pkgconfigdir)/kerr.pc"

# These folders are distributed whole, from the source tree alone.
WHOLE_FOLDERS = .ci bench docs examples include lib stress tests
EXTRA_DIST += .clang-format .clang-tidy

dist-hook:
	(cd $(srcdir) && find $(WHOLE_FOLDERS) -type f ! -name '*.o' ! -name '*.pyc' \
	    ! -name '*_tests' ! -path '*/.deps/*' ! -name .dirstamp | tar -cf - -T -) | \
	    (cd $(distdir) && chmod -R u+w . && tar -xf -)
