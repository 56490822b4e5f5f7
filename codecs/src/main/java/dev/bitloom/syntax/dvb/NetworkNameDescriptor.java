package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.text.DvbText;

/** The name of a network: EN 300 468, 6.2.27. */
@Variant(of = SiDescriptor.class, tag = 0x40)
public interface NetworkNameDescriptor {
  @Text(DvbText.class) Bytes networkName();
}
