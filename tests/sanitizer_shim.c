// Makes Criterion and the sanitizers work together. Linked into every suite.

#if defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define THREAD_SANITIZER 1
#endif
#elif defined(__SANITIZE_THREAD__)
#define THREAD_SANITIZER 1
#endif

// Criterion passes a test that only prints a sanitizer's report, so a report must kill the test.

const char *__tsan_default_options(void) {
    return "halt_on_error=1:abort_on_error=1";
}

const char *__asan_default_options(void) {
    return "abort_on_error=1";
}

const char *__ubsan_default_options(void) {
    return "halt_on_error=1:abort_on_error=1:print_stacktrace=1";
}

#ifdef THREAD_SANITIZER
// Criterion's sandbox maps its arena at an address drawn from rand_r, and ThreadSanitizer forbids
// most addresses. These values land in the range that it allows. Tests must not use rand_r.
int rand_r(unsigned int *seed) {
    *seed = *seed * 1103515245U + 12345U;
    return (int)(0x350000U + ((*seed >> 16) & 0x3fffU));
}
#endif
