package dev.bitloom.ssu;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Count;
import dev.bitloom.annotations.Length;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.Size;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.dsmcc.CompatibilityDescriptor;
import dev.bitloom.syntax.dvb.UntDescriptor;

/**
 * A UNT section, without its CRC, as streams made with OpenCaster have it. Unlike TS 102 006, table
 * 11, it has no compatibilityDescriptorLength, and one platform for each kind of receiver.
 */
@Structure
interface ShortFormNotification {
  @Size(3) Bytes sectionHeader();
  @Bits(8) int actionType();
  @Size(4) Bytes hashAndNumbers();
  @Bits(24) int oui();
  @Bits(8) int processingOrder();
  @Reserved(4) @Length(12) Loop<UntDescriptor> commonDescriptors();
  Loop<Entry> entries();

  /** A kind of receiver, and its update. */
  @Structure
  interface Entry {
    @Count(16) Loop<CompatibilityDescriptor.Entry> compatibility();

    /** The bytes of descriptors in both loops, so 4 fewer than platform_loop_length should be. */
    @Bits(16) int descriptorBytes();
    @Reserved(4) @Length(12) Loop<UntDescriptor> targetDescriptors();
    @Reserved(4) @Length(12) Loop<UntDescriptor> operationalDescriptors();
  }
}
