meta:
  id: pmt_section
  title: Program map, ISO/IEC 13818-1
  endian: be
seq:
  - {id: table_id, type: u1, valid: 0x02}
  - {id: section_syntax_indicator, type: b1}
  - {id: private_indicator, type: b1}
  - {id: reserved1, type: b2}
  - {id: section_length, type: b12}
  - {id: body, type: body, size: section_length - 4}
  - {id: crc32, type: u4}
types:
  body:
    seq:
      - {id: program_number, type: u2}
      - {id: reserved1, type: b2}
      - {id: version_number, type: b5}
      - {id: current_next_indicator, type: b1}
      - {id: section_number, type: u1}
      - {id: last_section_number, type: u1}
      - {id: reserved2, type: b3}
      - {id: pcr_pid, type: b13}
      - {id: reserved3, type: b4}
      - {id: len_descriptors, type: b12}
      - {id: descriptors, type: descriptors, size: len_descriptors}
      - {id: streams, type: stream, repeat: eos}
  stream:
    seq:
      - {id: stream_type, type: u1}
      - {id: reserved1, type: b3}
      - {id: elementary_pid, type: b13}
      - {id: reserved2, type: b4}
      - {id: len_descriptors, type: b12}
      - {id: descriptors, type: descriptors, size: len_descriptors}
  descriptors:
    seq:
      - {id: entries, type: descriptor, repeat: eos}
  descriptor:
    seq:
      - {id: tag, type: u1}
      - {id: len_body, type: u1}
      - {id: body, size: len_body}
