meta:
  id: compatibility
  title: The body of a compatibilityDescriptor, ISO/IEC 13818-6
  endian: be
seq:
  - {id: num_entries, type: u2, if: _io.size > 0}
  - {id: entries, type: entry, repeat: expr, repeat-expr: num_entries, if: _io.size > 0}
types:
  entry:
    seq:
      - {id: descriptor_type, type: u1}
      - {id: len_body, type: u1}
      - {id: body, type: body, size: len_body}
  body:
    seq:
      - {id: specifier_type, type: u1}
      - {id: specifier_data, type: b24}
      - {id: model, type: u2}
      - {id: version, type: u2}
      - {id: num_sub_descriptors, type: u1}
      - {id: sub_descriptors, type: sub_descriptor, repeat: expr, repeat-expr: num_sub_descriptors}
  sub_descriptor:
    seq:
      - {id: sub_descriptor_type, type: u1}
      - {id: len_additional_information, type: u1}
      - {id: additional_information, size: len_additional_information}
