meta:
  id: eit_section
  title: Event information, EN 300 468
  endian: be
seq:
  - {id: table_id, type: u1, valid: {min: 0x4E, max: 0x6F}}
  - {id: section_syntax_indicator, type: b1}
  - {id: private_indicator, type: b1}
  - {id: reserved1, type: b2}
  - {id: section_length, type: b12}
  - {id: body, type: body, size: section_length - 4}
  - {id: crc32, type: u4}
types:
  body:
    seq:
      - {id: service_id, type: u2}
      - {id: reserved1, type: b2}
      - {id: version_number, type: b5}
      - {id: current_next_indicator, type: b1}
      - {id: section_number, type: u1}
      - {id: last_section_number, type: u1}
      - {id: transport_stream_id, type: u2}
      - {id: original_network_id, type: u2}
      - {id: segment_last_section_number, type: u1}
      - {id: last_table_id, type: u1}
      - {id: events, type: event, repeat: eos}
  event:
    seq:
      - {id: event_id, type: u2}
      - {id: start_time, type: b40}
      - {id: duration, type: b24}
      - {id: running_status, type: b3}
      - {id: free_ca_mode, type: b1}
      - {id: len_descriptors, type: b12}
      - {id: descriptors, type: descriptors, size: len_descriptors}
  items:
    seq:
      - {id: entries, type: item, repeat: eos}
  item:
    seq:
      - {id: len_item_description, type: u1}
      - {id: item_description, size: len_item_description}
      - {id: len_item, type: u1}
      - {id: item, size: len_item}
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
            0x4D: short_event
            0x4E: extended_event
            0x50: component
            _: other
  short_event:
    seq:
      - {id: iso639_language_code, type: b24}
      - {id: len_event_name, type: u1}
      - {id: event_name, size: len_event_name}
      - {id: len_text, type: u1}
      - {id: text, size: len_text}
  extended_event:
    seq:
      - {id: descriptor_number, type: b4}
      - {id: last_descriptor_number, type: b4}
      - {id: iso639_language_code, type: b24}
      - {id: len_items, type: u1}
      - {id: items, type: items, size: len_items}
      - {id: len_text, type: u1}
      - {id: text, size: len_text}
  component:
    seq:
      - {id: stream_content_ext, type: b4}
      - {id: stream_content, type: b4}
      - {id: component_type, type: u1}
      - {id: component_tag, type: u1}
      - {id: iso639_language_code, type: b24}
      - {id: text, size-eos: true}
  other:
    seq:
      - {id: data, size-eos: true}
