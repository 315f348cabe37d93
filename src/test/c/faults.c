/* Preloaded by MachinesIT, with one of these faults defined. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <time.h>

#ifdef NO_LOCKS
/* As on a Lustre mount without the flock option. */
#define WITHOUT_LOCKS(name)                                             \
    int name(int descriptor, int command, ...) {                        \
        va_list rest;                                                   \
        va_start(rest, command);                                        \
        void *argument = va_arg(rest, void *);                          \
        va_end(rest);                                                   \
        if (command == F_SETLK || command == F_SETLKW) {                \
            errno = ENOSYS;                                             \
            return -1;                                                  \
        }                                                               \
        int (*real)(int, int, ...) = dlsym(RTLD_NEXT, #name);           \
        return real(descriptor, command, argument);                     \
    }
WITHOUT_LOCKS(fcntl)
WITHOUT_LOCKS(fcntl64)
#endif

#ifdef COARSE_CLOCK
/* A thread's CPU clock that ticks 64 times a second, as on Windows. */
int clock_gettime(clockid_t clock, struct timespec *now) {
    static int (*real)(clockid_t, struct timespec *);
    if (!real) real = dlsym(RTLD_NEXT, "clock_gettime");
    int status = real(clock, now);
    if (clock < 0 || clock == CLOCK_THREAD_CPUTIME_ID) now->tv_nsec -= now->tv_nsec % 15625000;
    return status;
}
#endif

#ifdef NO_FREETYPE
/* Java's font library cannot load where FreeType is not installed. */
void *dlopen(const char *file, int mode) {
    void *(*real)(const char *, int) = dlsym(RTLD_NEXT, "dlopen");
    return real(file && strstr(file, "libfontmanager") ? "libfreetype.so.absent" : file, mode);
}
#endif
