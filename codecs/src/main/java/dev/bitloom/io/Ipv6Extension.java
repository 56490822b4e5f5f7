package dev.bitloom.io;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Flag;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.Structure;

/**
 * The first eight bytes of an extension header, RFC 8200, 4. Only a fragment header has the offset
 * and flag.
 */
@Structure
interface Ipv6Extension {
  @Bits(8) int nextHeader();
  @Bits(8) int extensionLength();
  @Bits(13) int fragmentOffset();
  @Reserved(2) @Flag boolean moreFragments();
  @Bits(32) long identification();
}
