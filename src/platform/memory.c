/* Address space by mmap(2), and static variables by the program's ELF headers. */
#include "platform/features.h"

#include "platform/memory.h"

#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
#if USES_LINUX
#include <link.h>
#endif

enum {
    USABLE = PROT_READ | PROT_WRITE,
#if USES_LINUX
    /* Linux would otherwise refuse a stack that is larger than its memory, however little of it is used. */
    MAPPING = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE
#else
    MAPPING = MAP_PRIVATE | MAP_ANONYMOUS
#endif
};

void *reserve_address_space(size_t size)
{
    void *start = mmap(NULL, size, USABLE, MAPPING, -1, 0);
    return start == MAP_FAILED ? NULL : start;
}

/* posix_madvise(3) is only advice, and frees nothing. Mapping fresh pages over the old ones does. */
void release_pages(void *start, size_t size)
{
#if USES_LINUX
    madvise(start, size, MADV_DONTNEED);
#else
    (void)mmap(start, size, USABLE, MAPPING | MAP_FIXED, -1, 0);
#endif
}

/* Hosts hand out addresses next to those that they gave last, so halfway down nothing is in the way. */
void *unused_address_space(size_t size)
{
    enum {
        ALIGNMENT = 1 << 21
    };
    static uintptr_t lowest;
    if (!lowest) {
        void *probe = reserve_address_space(1);
        lowest = (uintptr_t)probe / 2;
        unmap_pages(probe, 1);
    }
    if (lowest / 4 < size)
        return NULL;
    lowest = (lowest - size) / ALIGNMENT * ALIGNMENT;
    return (void *)lowest; /* NOLINT(performance-no-int-to-ptr) */
}

/* MAP_FIXED would overwrite whatever is there, so the address is only a hint. */
bool map_pages(void *start, size_t size)
{
    void *given = mmap(start, size, USABLE, MAPPING, -1, 0);
    if (given != start && given != MAP_FAILED)
        munmap(given, size);
    return given == start;
}

void unmap_pages(void *start, size_t size)
{
    munmap(start, size);
}

bool can_find_static_data(void)
{
    return USES_LINUX;
}

#if USES_LINUX
typedef struct {
    void (*visit)(void *start, void *end);
} Visitor;

/* The program comes before its libraries, and the result 1 ends the walk there. */
static int visit_segments(struct dl_phdr_info *program, size_t size, void *context)
{
    const Visitor *visitor = context;
    for (size_t index = 0; index < program->dlpi_phnum; index++) {
        const ElfW(Phdr) *segment = &program->dlpi_phdr[index];
        char *start = (char *)(program->dlpi_addr + segment->p_vaddr); /* NOLINT(performance-no-int-to-ptr) */
        if (segment->p_type == PT_LOAD && segment->p_flags & PF_W)
            visitor->visit(start, start + segment->p_memsz);
    }
    return 1;
}
#endif

void visit_static_data(void (*visit)(void *start, void *end))
{
#if USES_LINUX
    dl_iterate_phdr(visit_segments, &(Visitor){visit});
#endif
}

/* The compiler must assume that the empty instruction reads the bytes. */
void wipe_bytes(void *start, size_t size)
{
    memset(start, 0, size);
    __asm__ volatile("" : : "r"(start) : "memory");
}

const char *find_bytes(const char *bytes, size_t size, const char *wanted, size_t wanted_size)
{
#if USES_LINUX
    return memmem(bytes, size, wanted, wanted_size);
#else
    for (size_t at = 0; at + wanted_size <= size; at++)
        if (memcmp(bytes + at, wanted, wanted_size) == 0)
            return bytes + at;
    return NULL;
#endif
}
