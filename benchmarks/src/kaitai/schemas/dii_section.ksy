meta:
  id: dii_section
  title: DownloadInfoIndication of an object carousel, TR 101 202
  endian: be
  imports: [compatibility]
seq:
  - {id: table_id, type: u1, valid: 0x3B}
  - {id: section_syntax_indicator, type: b1}
  - {id: private_indicator, type: b1}
  - {id: reserved1, type: b2}
  - {id: section_length, type: b12}
  - {id: body, type: body, size: section_length - 4}
  - {id: crc32, type: u4}
types:
  body:
    seq:
      - {id: table_id_extension, type: u2}
      - {id: reserved1, type: b2}
      - {id: version_number, type: b5}
      - {id: current_next_indicator, type: b1}
      - {id: section_number, type: u1}
      - {id: last_section_number, type: u1}
      - {id: protocol_discriminator, type: u1, valid: 0x11}
      - {id: dsmcc_type, type: u1}
      - {id: message_id, type: u2, valid: 0x1002}
      - {id: transaction_id, type: u4}
      - {id: reserved2, type: u1}
      - {id: adaptation_length, type: u1}
      - {id: message_length, type: u2}
      - {id: adaptation, size: adaptation_length}
      - {id: message, type: message, size: message_length - adaptation_length}
  message:
    seq:
      - {id: download_id, type: u4}
      - {id: block_size, type: u2}
      - {id: window_size, type: u1}
      - {id: ack_period, type: u1}
      - {id: tc_download_window, type: u4}
      - {id: tc_download_scenario, type: u4}
      - {id: len_compatibility, type: u2}
      - {id: compatibility, type: compatibility, size: len_compatibility}
      - {id: num_modules, type: u2}
      - {id: modules, type: module, repeat: expr, repeat-expr: num_modules}
      - {id: len_private_data, type: u2}
      - {id: private_data, size: len_private_data}
  module:
    seq:
      - {id: module_id, type: u2}
      - {id: module_size, type: u4}
      - {id: module_version, type: u1}
      - {id: len_module_info, type: u1}
      - {id: module_info, type: module_info, size: len_module_info}
  module_info:
    seq:
      - {id: module_time_out, type: u4}
      - {id: block_time_out, type: u4}
      - {id: min_block_time, type: u4}
      - {id: num_taps, type: u1}
      - {id: taps, type: tap, repeat: expr, repeat-expr: num_taps}
      - {id: len_user_info, type: u1}
      - {id: user_info, type: descriptors, size: len_user_info}
  tap:
    seq:
      - {id: id, type: u2}
      - {id: use, type: u2}
      - {id: association_tag, type: u2}
      - {id: len_selector, type: u1}
      - {id: selector, size: len_selector}
  descriptors:
    seq:
      - {id: entries, type: descriptor, repeat: eos}
  descriptor:
    seq:
      - {id: tag, type: u1}
      - {id: len_body, type: u1}
      - id: body
        size: len_body
        type:
          switch-on: tag
          cases:
            0x09: compressed
            _: other
  compressed:
    seq:
      - {id: compression_method, type: u1}
      - {id: original_size, type: u4}
  other:
    seq:
      - {id: data, size-eos: true}
