package dev.bitloom.testkit;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.StructureView;
import dev.bitloom.runtime.StructureWriter;
import dev.bitloom.runtime.layout.Layout;
import dev.bitloom.runtime.layout.LayoutBuilder;

/** A length and its bytes, with a view and a writer written by hand to have one fault. */
final class FaultyLayout extends Layout {
  enum Fault {
    NONE,
    WRONG_VALUE,
    READS_BEFORE_CHECKING,
    TRUSTS_THE_LENGTH,
    LEAVES_A_BIT,
    WRITES_OUTSIDE
  }

  private final Fault fault;

  FaultyLayout(Fault fault) {
    super("faulty");
    this.fault = fault;
  }

  @Override
  public StructureView newView() {
    return new View();
  }

  @Override
  public StructureWriter newWriter() {
    return new Writer();
  }

  @Override
  protected void describe(LayoutBuilder steps) {
    steps.number("size", 8).length();
    steps.open(0, 0, 255);
    steps.bytes("data", -1);
    steps.close();
  }

  public final class View extends StructureView {
    private final Bytes window = new Bytes();

    public Bytes data() {
      return slice(window, fault == Fault.WRONG_VALUE ? start : start + 1, end);
    }

    @Override
    public boolean tryWrap(byte[] bytes, int offset, int length) {
      return measure(bytes, offset, offset + length) < 0
          ? refuse()
          : locate(bytes, offset, offset + length) >= 0;
    }

    @Override
    public boolean tryWrap(Bytes bytes) {
      return tryWrap(bytes.array(), bytes.offset(), bytes.length());
    }

    @Override
    public View detach() {
      var copy = new View();
      copy.tryWrap(Bytes.of(buffer, start, end - start).copy());
      return copy;
    }

    @Override
    public Layout layout() {
      return FaultyLayout.this;
    }

    @Override
    protected int measure(byte[] bytes, int at, int limit) {
      if (at == limit && fault != Fault.READS_BEFORE_CHECKING) {
        return -1;
      }
      int after = at + 1 + (bytes[at] & 0xFF);
      return after <= limit || fault == Fault.TRUSTS_THE_LENGTH ? after : -1;
    }

    @Override
    protected int locate(byte[] bytes, int at, int limit) {
      attach(bytes, at);
      end = measure(bytes, at, limit);
      return end;
    }
  }

  public final class Writer extends StructureWriter {
    public void copyFrom(View source) {
      Bytes data = source.data();
      claim(1, "size");
      int left = fault == Fault.LEAVES_A_BIT ? buffer[position] & 0x80 : 0;
      buffer[position++] = (byte) (left | data.length());
      append(data.array(), data.offset(), data.length(), 0, "data");
      if (fault == Fault.WRITES_OUTSIDE) {
        buffer[position] = 0;
      }
    }

    @Override
    public Writer wrap(byte[] bytes, int offset) {
      return wrap(bytes, offset, bytes.length - offset);
    }

    @Override
    public Writer wrap(byte[] bytes, int offset, int length) {
      attach(bytes, offset, length);
      return this;
    }

    @Override
    public Layout layout() {
      return FaultyLayout.this;
    }

    @Override
    protected void begin() {}

    @Override
    protected int complete() {
      return position;
    }

    @Override
    protected String expected() {
      return "copyFrom";
    }
  }
}
