package dev.bitloom.ssu;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.WriteException;
import dev.bitloom.syntax.dvb.UntDescriptor;
import dev.bitloom.syntax.dvb.UntDescriptorView;
import dev.bitloom.syntax.dvb.UntDescriptorWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A descriptor of the UNT that is safe to keep. */
record RawDescriptor(int descriptorTag, Bytes body) implements UntDescriptor {
  static final int MAX_BODY = 255;
  private static final int HEADER = 2;

  static List<RawDescriptor> copyOf(Iterable<UntDescriptor> loop) {
    var copies = new ArrayList<RawDescriptor>();
    loop.forEach(each -> copies.add(new RawDescriptor(each.descriptorTag(), each.body().copy())));
    return List.copyOf(copies);
  }

  static RawDescriptor write(Consumer<UntDescriptorWriter> fields) {
    byte[] buffer = new byte[HEADER + MAX_BODY];
    var writer = new UntDescriptorWriter().wrap(buffer, 0);
    try {
      fields.accept(writer);
      var view = new UntDescriptorView().wrap(buffer, 0, writer.finish());
      return new RawDescriptor(view.descriptorTag(), view.body().copy());
    } catch (WriteException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  int size() {
    return HEADER + body.length();
  }
}
