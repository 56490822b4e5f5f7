/* libdvbpsi on a whole section, so that it is not charged for packets, as Bitloom is not. */
#include "harness.h"

#include <sys/types.h>

#include <dvbpsi/dvbpsi.h>

#include <dvbpsi/descriptor.h>
#include <dvbpsi/pmt.h>
#include <dvbpsi/psi.h>

/* Exported, but in no installed header. The packet interface would skip a repeated version. */
void dvbpsi_pmt_sections_decode(dvbpsi_pmt_t *pmt, dvbpsi_psi_section_t *section);

static uint64_t tags(const dvbpsi_descriptor_t *descriptor) {
    uint64_t sum = 0;
    for (; descriptor; descriptor = descriptor->p_next)
        sum += descriptor->i_tag;
    return sum;
}

static uint64_t walk(uint8_t *bytes, size_t size) {
    dvbpsi_psi_section_t section = {
        .i_table_id = bytes[0],
        .b_syntax_indicator = bytes[1] >> 7,
        .i_length = size - 3,
        .p_data = bytes,
        .p_payload_start = bytes + 8,
        .p_payload_end = bytes + size - 4,
    };
    if (!dvbpsi_ValidPSISection(&section))
        return MALFORMED;

    dvbpsi_pmt_t pmt;
    dvbpsi_pmt_init(&pmt, bytes[3] << 8 | bytes[4], bytes[5] >> 1 & 0x1F, bytes[5] & 1,
                    (bytes[8] & 0x1F) << 8 | bytes[9]);
    dvbpsi_pmt_sections_decode(&pmt, &section);
    uint64_t sum = pmt.i_program_number + pmt.i_version + pmt.i_pcr_pid;
    sum += tags(pmt.p_first_descriptor);
    for (const dvbpsi_pmt_es_t *stream = pmt.p_first_es; stream; stream = stream->p_next)
        sum += stream->i_type + stream->i_pid + tags(stream->p_first_descriptor);
    dvbpsi_pmt_empty(&pmt);
    return sum;
}

const struct work works[] = {{"walk", NULL, walk}, {0}};
