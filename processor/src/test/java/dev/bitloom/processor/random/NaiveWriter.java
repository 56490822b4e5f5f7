package dev.bitloom.processor.random;

import dev.bitloom.processor.random.Row.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a drawn declaration one bit at a time, by the language's manual. */
final class NaiveWriter {
  private static final int MAX_SECTION_LENGTH = 4093;

  private final BitSet bits = new BitSet();
  private int position;
  private boolean fits = true;

  private NaiveWriter() {}

  /** Returns null if a length or count cannot hold what it measures. */
  static byte[] write(Table table, Values values) {
    var writer = new NaiveWriter();
    writer.structure(table, values);
    byte[] bytes = new byte[writer.position / 8];
    writer.bits.stream().forEach(bit -> bytes[bit / 8] |= (byte) (0x80 >> (bit % 8)));
    return writer.fits ? bytes : null;
  }

  private void structure(Table table, Values values) {
    new Frame(table, values).rows(table.rows, List.of());
  }

  private void put(int width, long value) {
    patch(position, width, value);
    position += width;
  }

  private void patch(int at, int width, long value) {
    for (int i = 0; i < width; i++) {
      bits.set(at + i, (value >>> (width - 1 - i) & 1) != 0);
    }
  }

  private void patchSize(int at, int width, long size) {
    fits &= size >>> width == 0;
    patch(at, width, size);
  }

  private long crc(int from) {
    int crc = -1;
    for (int i = from; i < position; i++) {
      crc = crc << 1 ^ ((crc < 0) != bits.get(i) ? 0x04C11DB7 : 0);
    }
    return crc;
  }

  private final class Frame {
    private final Table table;
    private final Values values;
    private final Map<Row, Integer> positions = new HashMap<>();
    private final int start = position;

    Frame(Table table, Values values) {
      this.table = table;
      this.values = values;
    }

    void rows(List<Row> rows, List<Row> open) {
      for (int i = 0; i < rows.size(); ) {
        Row length = table.nextLength(rows.get(i), open, values);
        if (length == null) {
          row(rows.get(i++));
        } else {
          List<Row> inner = new ArrayList<>(open);
          inner.add(length);
          int from = position;
          rows(length.targets, inner);
          int size = (position - from) / 8 + length.plus;
          fits &= !length.implicit || size <= MAX_SECTION_LENGTH;
          patchSize(positions.get(length), length.bits, size);
          i += length.targets.size();
        }
      }
    }

    private void row(Row row) {
      if (row.kind == Kind.OUTER || !values.has(row)) {
        return;
      }
      long reserved = row.reservedZeros ? 0 : -1;
      put(row.reservedBefore, reserved);
      int lengthAt = position;
      put(row.lengthBits, 0);
      int from = position;
      if (row.countBits > 0) {
        patchSize(position, row.countBits, values.list(row).size());
        position += row.countBits;
      }
      positions.put(row, position);
      content(row);
      if (row.lengthBits > 0) {
        patchSize(lengthAt, row.lengthBits, (position - from) / 8);
      }
      put(row.reservedAfter, reserved);
      while (row.padTo > 0 && (position - start) / 8 % row.padTo != 0) {
        put(8, 0xFF);
      }
    }

    private void content(Row row) {
      switch (row.kind) {
        case GIVEN -> put(row.bits, values.field(row.name));
        case CONSTANT, COMPUTED -> put(row.bits, row.value.in(values));
        case COUNT -> put(row.bits, values.list(row.targets.get(0)).size());
        case CRC -> put(row.bits, crc(start));
        case JOINED -> split(row);
        case STRUCTURE -> structure(row.nested, values.structure(row));
        case LOOP -> values.list(row).forEach(entry -> structure(row.nested, (Values) entry));
        case NUMBERS -> values.list(row).forEach(entry -> put(row.bits, (Long) entry));
        case BYTES -> {
          values.list(row).forEach(entry -> put(8, (Long) entry));
          put(row.terminated ? 8 : 0, 0);
        }
        default -> put(row.bits, 0); // A length or a part, to be patched.
      }
    }

    private void split(Row joined) {
      int below = joined.bits;
      for (Row part : joined.targets) {
        below -= part.bits;
        patch(positions.get(part), part.bits, values.field(joined.name) >>> below);
      }
    }
  }
}
