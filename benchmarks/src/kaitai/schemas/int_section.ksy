meta:
  id: int_section
  title: IP/MAC notification, EN 301 192
  endian: be
seq:
  - {id: table_id, type: u1, valid: 0x4C}
  - {id: section_syntax_indicator, type: b1}
  - {id: private_indicator, type: b1}
  - {id: reserved1, type: b2}
  - {id: section_length, type: b12}
  - {id: body, type: body, size: section_length - 4}
  - {id: crc32, type: u4}
types:
  body:
    seq:
      - {id: action_type, type: u1}
      - {id: platform_id_hash, type: u1}
      - {id: reserved1, type: b2}
      - {id: version_number, type: b5}
      - {id: current_next_indicator, type: b1}
      - {id: section_number, type: u1}
      - {id: last_section_number, type: u1}
      - {id: platform_id, type: b24}
      - {id: processing_order, type: u1}
      - {id: reserved2, type: b4}
      - {id: len_platform_descriptors, type: b12}
      - {id: platform_descriptors, type: descriptors, size: len_platform_descriptors}
      - {id: devices, type: device, repeat: eos}
  device:
    seq:
      - {id: reserved1, type: b4}
      - {id: len_target_descriptors, type: b12}
      - {id: target_descriptors, type: descriptors, size: len_target_descriptors}
      - {id: reserved2, type: b4}
      - {id: len_operational_descriptors, type: b12}
      - {id: operational_descriptors, type: descriptors, size: len_operational_descriptors}
  address:
    seq:
      - {id: ipv4_addr, type: u4}
      - {id: ipv4_slash_mask, type: u1}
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
            0x0C: platform_name
            0x0D: provider_name
            0x0F: ip_slash
            0x13: location
            _: other
  platform_name:
    seq:
      - {id: iso639_language_code, type: b24}
      - {id: text, size-eos: true}
  provider_name:
    seq:
      - {id: iso639_language_code, type: b24}
      - {id: text, size-eos: true}
  ip_slash:
    seq:
      - {id: addresses, type: address, repeat: eos}
  location:
    seq:
      - {id: network_id, type: u2}
      - {id: original_network_id, type: u2}
      - {id: transport_stream_id, type: u2}
      - {id: service_id, type: u2}
      - {id: component_tag, type: u1}
  other:
    seq:
      - {id: data, size-eos: true}
