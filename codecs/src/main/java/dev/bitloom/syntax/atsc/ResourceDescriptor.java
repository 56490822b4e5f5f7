package dev.bitloom.syntax.atsc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.runtime.notation.Ipv4Address;
import dev.bitloom.runtime.notation.Ipv6Address;

/** The dsmccResourceDescriptor of ISO/IEC 13818-6, as the NRT of A/90 uses it. */
@Structure
public interface ResourceDescriptor {
  /** The {@code resourceDescriptorType} of a {@link ProgramElement}. */
  int PROGRAM_ELEMENT = 0x0014;

  @Bits(16) @Default int resourceRequestId();
  @Bits(16) @Show(Hex.class) int resourceDescriptorType();
  @Bits(16) @Default int resourceNum();
  @Bits(16) @Show(Hex.class) int associationTag();
  @Bits(8) @Default @Show(Hex.class) int resourceFlags();
  @Bits(8) @Default int resourceStatus();
  @Bits(16) @LengthOf("resourceDescriptorDataFields") int resourceLength();
  @Bits(16) int resourceDataFieldCount();
  @If("resourceDescriptorType == 0xFFFF") @Bits(24) @Show(Hex.class) int typeOwnerId();
  @If("resourceDescriptorType == 0xFFFF") @Bits(24) @Show(Hex.class) int typeOwnerValue();

  @As(value = Ipv4.class, when = "resourceDescriptorType == 0x0009")
  @As(value = ProgramElement.class, when = "resourceDescriptorType == PROGRAM_ELEMENT")
  @As(value = Ipv6.class, when = "resourceDescriptorType == 0x0015")
  @As(value = Url.class, when = "resourceDescriptorType == 0x0016")
  Bytes resourceDescriptorDataFields();

  /** A flow of IPv4 datagrams. */
  @Structure
  interface Ipv4 {
    @Bits(32) @Show(Ipv4Address.class) long sourceIpAddress();
    @Bits(16) int sourceIpPort();
    @Bits(32) @Show(Ipv4Address.class) long destinationIpAddress();
    @Bits(16) int destinationIpPort();
    @Bits(16) int ipProtocol();
  }

  /** A stream of another program, perhaps in another transport stream. */
  @Structure
  interface ProgramElement {
    @Bits(16) @Default int originatorId();
    @Bits(16) int transportStreamId();
    @Bits(16) int programNum();
    @Bits(8) @Show(Hex.class) int streamType();
    @Bits(16) @Show(Hex.class) int associationTag();
  }

  /** A flow of IPv6 datagrams. */
  @Structure
  interface Ipv6 {
    @Size(16) @Show(Ipv6Address.class) Bytes sourceIpAddress();
    @Bits(16) int sourceIpPort();
    @Size(16) @Show(Ipv6Address.class) Bytes destinationIpAddress();
    @Bits(16) int destinationIpPort();
    @Bits(16) int ipProtocol();
  }

  /** A resource on the Internet. */
  @Structure
  interface Url {
    @Length(16) @Text Bytes url();
  }
}
