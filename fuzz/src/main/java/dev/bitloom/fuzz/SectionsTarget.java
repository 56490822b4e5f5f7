package dev.bitloom.fuzz;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.layout.Catalog;
import dev.bitloom.text.CharacterTable;
import dev.bitloom.text.DvbText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The walker, both dumps and the encoder. The input is one section. */
final class SectionsTarget implements Target {
  private static final Catalog WITH_OPTIONS =
      Layouts.CATALOG
          .withDefaultSpecifier(0x28)
          .withNotation(DvbText.STANDARD.withDefault(CharacterTable.forName("ISO-8859-1")));

  private final Dumps plain = new Dumps(Layouts.CATALOG);
  private final Dumps withOptions = new Dumps(WITH_OPTIONS);

  @Override
  public void run(byte[] input) throws IOException {
    byte[] section = Sections.mend(Bytes.of(input));
    // The last byte is mostly overwritten by the CRC, and so is free to choose.
    boolean odd = input.length > 0 && (input[input.length - 1] & 1) != 0;
    (odd ? withOptions : plain).checkSection(section);
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    var seeds = new ArrayList<>(Sections.samples());
    for (byte[] stream : Streams.all()) {
      seeds.addAll(Sections.someIn(stream));
    }
    return seeds;
  }

  @Override
  public List<byte[]> seedsFrom(byte[] file) throws IOException {
    return Sections.someIn(file);
  }
}
