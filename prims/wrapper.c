/* The C functions that `wrapper` imports make. Only a program that has one links libffi. */
#include "kerr/c/HsFFI.h"
#include "kerr/codegen.h"
#include "kerr/foreign.h"
#include "os/memory.h"
#include "os/panic.h"

#include <ffi.h>
#include <pthread.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

typedef struct Wrapper {
    void *code; /* what C calls */
    ffi_closure *closure;
    int64_t callback;
    const char *signature;
    ffi_cif interface;
    ffi_type *params[];
} Wrapper;

/* Every wrapper that has not been freed, by its code. */
static void *wrappers;
static pthread_mutex_t wrappers_lock = PTHREAD_MUTEX_INITIALIZER;

static int compare_code(const void *a, const void *b) {
    uintptr_t left = (uintptr_t)((const Wrapper *)a)->code;
    uintptr_t right = (uintptr_t)((const Wrapper *)b)->code;
    return (left > right) - (left < right);
}

static ffi_type *type_of(char letter) {
    static const char letters[] = "vbhilBHIfd";
    static ffi_type *const types[] = {
        &ffi_type_void,  &ffi_type_sint8,  &ffi_type_sint16, &ffi_type_sint32, &ffi_type_sint64,
        &ffi_type_uint8, &ffi_type_uint16, &ffi_type_uint32, &ffi_type_float,  &ffi_type_double};
    return types[strchr(letters, letter) - letters];
}

static KerrWord word_of(char letter, const void *value) {
    switch (letter) {
    case 'b':
        return (KerrWord)(int64_t)(*(const int8_t *)value);
    case 'h':
        return (KerrWord)(int64_t)(*(const int16_t *)value);
    case 'i':
        return (KerrWord)(int64_t)(*(const int32_t *)value);
    case 'B':
        return *(const uint8_t *)value;
    case 'H':
        return *(const uint16_t *)value;
    case 'I':
        return *(const uint32_t *)value;
    case 'f':
        return KERR_BITS(*(const float *)value);
    case 'd':
        return KERR_BITS(*(const double *)value);
    default:
        return *(const KerrWord *)value;
    }
}

/* The action may free its own wrapper, so nothing reads that afterwards. */
static void answer(ffi_cif *interface, void *result, void **args, void *context) {
    const Wrapper *wrapper = context;
    const char *signature = wrapper->signature;
    KerrWord frame[KERR_MAX_ARGS];
    for (unsigned i = 0; i < interface->nargs; i++)
        frame[i] = word_of(signature[1 + i], args[i]);
    kerr_call_haskell(wrapper->callback, frame);
    if (signature[0] == 'f')
        *(float *)result = (float)KERR_DOUBLE(frame[0]);
    else if (signature[0] != 'v')
        memcpy(result, frame, sizeof *frame);
}

static void prepare(Wrapper *wrapper, unsigned count) {
    for (unsigned i = 0; i < count; i++)
        wrapper->params[i] = type_of(wrapper->signature[1 + i]);
    wrapper->closure = ffi_closure_alloc(sizeof(ffi_closure), &wrapper->code);
    if (!wrapper->closure ||
        ffi_prep_cif(&wrapper->interface, FFI_DEFAULT_ABI, count, type_of(wrapper->signature[0]),
                     wrapper->params) != FFI_OK ||
        ffi_prep_closure_loc(wrapper->closure, &wrapper->interface, answer, wrapper,
                             wrapper->code) != FFI_OK)
        kerr_panic(__func__, "libffi cannot make a C function for a \"wrapper\" import");
}

int64_t kerr_wrapper_new(KerrWorker *w, KerrWord action, const char *signature) {
    unsigned count = (unsigned)strlen(signature) - 1;
    Wrapper *wrapper = kerr_must_allocate(sizeof(Wrapper) + count * sizeof(ffi_type *));
    wrapper->callback = kerr_callback_new(w, action);
    wrapper->signature = signature;
    pthread_mutex_lock(&wrappers_lock);
    prepare(wrapper, count);
    if (!tsearch(wrapper, &wrappers, compare_code))
        kerr_panic(__func__, "out of memory");
    pthread_mutex_unlock(&wrappers_lock);
    return (int64_t)wrapper->code;
}

void hs_free_fun_ptr(HsFunPtr function) {
    Wrapper key = {.code = (void *)function};
    pthread_mutex_lock(&wrappers_lock);
    Wrapper *const *entry = tfind(&key, &wrappers, compare_code);
    if (!entry)
        kerr_panic("freeHaskellFunPtr", "%p is not a live result of a \"wrapper\" import",
                   key.code);
    Wrapper *wrapper = *entry;
    tdelete(wrapper, &wrappers, compare_code);
    ffi_closure_free(wrapper->closure);
    pthread_mutex_unlock(&wrappers_lock);
    hs_free_stable_ptr((HsStablePtr)wrapper->callback);
    free(wrapper);
}
