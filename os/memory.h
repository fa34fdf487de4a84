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

/* Never NULL. The memory is not cleared. */
void *kerr_must_allocate(size_t bytes);

#endif
