/* What a peer gives the harness. Each is its own translation unit, so no call is optimized away. */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct work {
    const char *name;
    /* Runs once, untimed. May be NULL. */
    void (*prepare)(uint8_t *bytes, size_t size);
    /* Returns the result that Bitloom must reach too. */
    uint64_t (*run)(uint8_t *bytes, size_t size);
};

#define MALFORMED UINT64_MAX

/* Ends with an entry that has no name. */
extern const struct work works[];
