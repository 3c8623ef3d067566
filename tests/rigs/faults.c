/* Preloaded into cgramc, to make on cue what a test cannot wait for.
 *
 *   FAULT_WRITE=N     the Nth write to a file stops halfway, with a full disk
 *   FAULT_SIGNAL=S    or with this signal instead
 *   FAULT_TICK=S      the clock moves by this many seconds each time that it is read */
#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/uio.h>
#include <time.h>
#include <unistd.h>

static long setting(const char *name) {
    const char *value = getenv(name);
    return value ? strtol(value, NULL, 10) : 0;
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the C library's are reserved */
ssize_t write(int file, const void *bytes, size_t size) {
    static long writes;
    int fails = file > STDERR_FILENO && ++writes == setting("FAULT_WRITE");
    ssize_t written = writev(file, &(struct iovec){(void *)bytes, fails ? size / 2 : size}, 1);
    if (fails && setting("FAULT_SIGNAL")) {
        raise((int)setting("FAULT_SIGNAL"));
    } else if (fails) {
        errno = ENOSPC;
        return -1;
    }
    return written;
}

int clock_gettime(clockid_t clock, struct timespec *now) {
    static atomic_long readings;
    (void)clock;
    *now = (struct timespec){.tv_sec = atomic_fetch_add(&readings, 1) * setting("FAULT_TICK")};
    return 0;
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
