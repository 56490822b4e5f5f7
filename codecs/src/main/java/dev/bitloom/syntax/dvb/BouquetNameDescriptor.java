package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.text.DvbText;

/** The name of a bouquet: EN 300 468, 6.2.4. */
@Variant(of = SiDescriptor.class, tag = 0x47)
public interface BouquetNameDescriptor {
  @Text(DvbText.class) Bytes bouquetName();
}
