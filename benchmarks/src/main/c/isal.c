/* ISA-L's crc32_ieee is CRC-32/MPEG-2, inverted at both ends. */
#include <isa-l/crc.h>

#include "harness.h"

static uint64_t crc(uint8_t *bytes, size_t size) {
    return (uint32_t)~crc32_ieee(0, bytes, size);
}

const struct work works[] = {{"crc", NULL, crc}, {0}};
