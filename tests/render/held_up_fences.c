/* Preloaded, this holds llvmpipe's threads up as they signal a fence, as a busy PC does now and then.
 * It ends the program if that fence is freed meanwhile. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

enum { FREED_TOO_SOON = 42, HOLD_UP_US = 6000 };

typedef int (*Call)(pthread_cond_t *);
static _Atomic(pthread_cond_t *) being_signalled;

int pthread_cond_broadcast(pthread_cond_t *condition) {
    char thread[17] = "";
    pthread_cond_t *none = NULL;
    prctl(PR_GET_NAME, thread);
    if (strstr(thread, "llvmpipe") && atomic_compare_exchange_strong(&being_signalled, &none, condition)) {
        usleep(HOLD_UP_US);
        being_signalled = NULL;
    }
    return ((Call)dlsym(RTLD_NEXT, "pthread_cond_broadcast"))(condition);
}

int pthread_cond_destroy(pthread_cond_t *condition) {
    if (condition == being_signalled) _exit(FREED_TOO_SOON);
    return ((Call)dlsym(RTLD_NEXT, "pthread_cond_destroy"))(condition);
}
