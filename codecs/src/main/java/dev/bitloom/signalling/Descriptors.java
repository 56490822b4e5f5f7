package dev.bitloom.signalling;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.mpeg.DescriptorRunView;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.syntax.mpeg.SiDescriptorWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable loop of descriptors, as they were sent. Wrap a variant's view around an entry to
 * read it. Each iterator has its own cursor, whose entry is valid until the next.
 */
public final class Descriptors implements Loop<SiDescriptor> {
  static final Descriptors NONE = new Descriptors(new byte[0]);

  private final byte[] bytes;

  private Descriptors(byte[] bytes) {
    this.bytes = bytes;
  }

  static Descriptors copyOf(Iterable<SiDescriptor> descriptors) {
    return new Collector().addAll(descriptors).toDescriptors();
  }

  @Override
  public Iterator<SiDescriptor> iterator() {
    return loop().iterator();
  }

  @Override
  public int size() {
    return loop().size();
  }

  /** Returns whether a descriptor has this tag. */
  public boolean contains(int tag) {
    for (SiDescriptor descriptor : this) {
      if (descriptor.descriptorTag() == tag) {
        return true;
      }
    }
    return false;
  }

  private Loop<SiDescriptor> loop() {
    return new DescriptorRunView().wrap(bytes, 0, bytes.length).descriptors();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Descriptors that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** Returns the bytes in hexadecimal. */
  @Override
  public String toString() {
    return Bytes.of(bytes).toString();
  }

  /** Gathers descriptors. One that fails to be written leaves no trace. */
  static final class Collector {
    /** More than a descriptor's 257 bytes, so that the error for a long one names its length. */
    private static final int SCRATCH_SIZE = 512;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final byte[] scratch = new byte[SCRATCH_SIZE];

    Collector add(Consumer<SiDescriptorWriter> fields) {
      var writer = new SiDescriptorWriter().wrap(scratch, 0);
      fields.accept(writer);
      out.write(scratch, 0, writer.finish());
      return this;
    }

    Collector addAll(Iterable<SiDescriptor> descriptors) {
      descriptors.forEach(descriptor -> add(writer -> writer.copyFrom(descriptor)));
      return this;
    }

    Descriptors toDescriptors() {
      return out.size() == 0 ? NONE : new Descriptors(out.toByteArray());
    }
  }
}
