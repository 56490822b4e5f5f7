meta:
  id: unt_section
  title: Update notification, TS 102 006
  endian: be
  imports: [compatibility]
seq:
  - {id: table_id, type: u1, valid: 0x4B}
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
      - {id: oui_hash, type: u1}
      - {id: reserved1, type: b2}
      - {id: version_number, type: b5}
      - {id: current_next_indicator, type: b1}
      - {id: section_number, type: u1}
      - {id: last_section_number, type: u1}
      - {id: oui, type: b24}
      - {id: processing_order, type: u1}
      - {id: reserved2, type: b4}
      - {id: len_common_descriptors, type: b12}
      - {id: common_descriptors, type: descriptors, size: len_common_descriptors}
      - {id: devices, type: device, repeat: eos}
  device:
    seq:
      - {id: len_compatibility, type: u2}
      - {id: compatibility, type: compatibility, size: len_compatibility}
      - {id: len_platforms, type: u2}
      - {id: platforms, type: platforms, size: len_platforms}
  platforms:
    seq:
      - {id: entries, type: platform, repeat: eos}
  platform:
    seq:
      - {id: reserved1, type: b4}
      - {id: len_target_descriptors, type: b12}
      - {id: target_descriptors, type: descriptors, size: len_target_descriptors}
      - {id: reserved2, type: b4}
      - {id: len_operational_descriptors, type: b12}
      - {id: operational_descriptors, type: descriptors, size: len_operational_descriptors}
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
            0x01: scheduling
            0x02: update
            0x03: location
            0x04: message
            0x05: event_name
            0x07: mac_address
            0x09: ip_address
            0x0B: subgroup
            0x0C: enhanced_message
            0x0D: uri
            _: other
  scheduling:
    seq:
      - {id: start_date_time, type: b40}
      - {id: end_date_time, type: b40}
      - {id: final_availability, type: b1}
      - {id: periodicity_flag, type: b1}
      - {id: period_unit, type: b2}
      - {id: duration_unit, type: b2}
      - {id: estimated_cycle_time_unit, type: b2}
      - {id: period, type: u1}
      - {id: duration, type: u1}
      - {id: estimated_cycle_time, type: u1}
      - {id: private_data, size-eos: true}
  update:
    seq:
      - {id: update_flag, type: b2}
      - {id: update_method, type: b4}
      - {id: update_priority, type: b2}
      - {id: private_data, size-eos: true}
  location:
    seq:
      - {id: data_broadcast_id, type: u2}
      - {id: association_tag, type: u2, if: data_broadcast_id == 0x0A}
      - {id: private_data, size-eos: true}
  message:
    seq:
      - {id: descriptor_number, type: b4}
      - {id: last_descriptor_number, type: b4}
      - {id: iso639_language_code, type: b24}
      - {id: text, size-eos: true}
  event_name:
    seq:
      - {id: iso639_language_code, type: b24}
      - {id: len_name, type: u1}
      - {id: name, size: len_name}
      - {id: len_text, type: u1}
      - {id: text, size: len_text}
  mac_address:
    seq:
      - {id: mac_addr_mask, type: b48}
      - {id: mac_addrs, type: b48, repeat: eos}
  ip_address:
    seq:
      - {id: ipv4_addr_mask, type: u4}
      - {id: ipv4_addrs, type: u4, repeat: eos}
  subgroup:
    seq:
      - {id: subgroup_tag, type: b40}
  enhanced_message:
    seq:
      - {id: descriptor_number, type: b4}
      - {id: last_descriptor_number, type: b4}
      - {id: iso639_language_code, type: b24}
      - {id: reserved1, type: b3}
      - {id: message_index, type: b5}
      - {id: text, size-eos: true}
  uri:
    seq:
      - {id: max_holdoff_time, type: u1}
      - {id: min_polling_interval, type: u1}
      - {id: uri, size-eos: true}
  other:
    seq:
      - {id: data, size-eos: true}
