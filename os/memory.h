/* Memory from the operating system. */
#ifndef KERR_OS_MEMORY_H
#define KERR_OS_MEMORY_H

#include <stddef.h>

#define HUGE_PAGE_BYTES ((size_t)2 << 20)

/* Zeroed memory that costs nothing until it is touched, aligned for huge pages; or NULL. */
void *kerr_pages_reserve(size_t bytes);
void kerr_pages_unreserve(void *start, size_t bytes);

/* Gives back the whole pages within the range. They read as zero afterwards. */
void kerr_pages_release(void *start, size_t bytes);
void kerr_pages_prefer_huge(void *start, size_t bytes);

#define OUT_OF_MEMORY_STATUS 251

/* Ends the process with a message. It is the last resort, for when the system refuses memory that
 * the heap's limit allows, at a point where no exception can be raised. */
_Noreturn void kerr_out_of_memory(void);

/* These never give NULL. The memory is not cleared. */
void *kerr_must_allocate(size_t bytes);
void *kerr_must_reallocate(void *memory, size_t bytes);

/* Makes malloc reserve no addresses ahead of need, as it otherwise does for each thread. */
void kerr_conserve_addresses(void);

#endif
