package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** Names the format of private data: ISO/IEC 13818-1, 2.6.8. */
@Variant(of = SiDescriptor.class, tag = 0x05)
public interface RegistrationDescriptor {
  @Bits(32) @Show(Hex.class) long formatIdentifier();
  @Default Bytes additionalIdentificationInfo();
}
