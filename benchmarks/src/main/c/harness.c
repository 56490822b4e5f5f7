/* PEER WORK FILE SAMPLES MILLIS: prints the result, then nanoseconds a run for each sample. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "harness.h"

enum { MAX_INPUT = 16 << 20, BATCH_NANOS = 1000000 };

static _Alignas(64) uint8_t input[MAX_INPUT];

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

/* Reads the clock only between batches, so that its cost stays out of the figure. */
static double sample(const struct work *work, size_t size, long batch, double nanos) {
    double start = now(), elapsed;
    long runs = 0;
    do {
        for (long i = 0; i < batch; i++)
            work->run(input, size);
        runs += batch;
    } while ((elapsed = now() - start) < nanos);
    return elapsed / runs;
}

int main(int count, char **arguments) {
    if (count != 5) {
        fprintf(stderr, "usage: %s WORK FILE SAMPLES MILLIS\n", arguments[0]);
        return 2;
    }
    const struct work *work = works;
    while (work->name && strcmp(work->name, arguments[1]) != 0)
        work++;
    FILE *file = fopen(arguments[2], "rb");
    if (!work->name || !file) {
        fprintf(stderr, "no such work or file\n");
        return 2;
    }
    size_t size = fread(input, 1, sizeof input, file);
    fclose(file);

    if (work->prepare)
        work->prepare(input, size);
    printf("%" PRIu64 "\n", work->run(input, size));

    double nanos = atof(arguments[4]) * 1e6;
    long batch = 1 + BATCH_NANOS / sample(work, size, 1, nanos);
    for (int left = atoi(arguments[3]); left > 0; left--)
        printf("%f\n", sample(work, size, batch, nanos));
    return 0;
}
