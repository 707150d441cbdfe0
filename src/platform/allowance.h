/* How much memory the host allows this process, in bytes. SIZE_MAX means that it sets no bound. */
#ifndef PLATFORM_ALLOWANCE_H
#define PLATFORM_ALLOWANCE_H

#include <stddef.h>

/* By `ulimit -v` or `ulimit -d`. A page counts once it is mapped, and a request for more is refused. */
size_t allowed_address_space(void);

/* By the size of the machine, or by the control group of a container. A page counts once it is written, and a
 * process that takes more is killed. */
size_t allowed_resident_memory(void);

#endif
