package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** Announces a data component in a PMT: EN 300 468, 6.2.12. */
@Variant(of = SiDescriptor.class, tag = 0x66)
public interface DataBroadcastIdDescriptor {
  @Bits(16) @Show(DataBroadcastId.class) int dataBroadcastId();

  @As(value = MultiprotocolEncapsulationInfo.class, when = "dataBroadcastId == 0x0005")
  @As(value = SystemSoftwareUpdateInfo.class, when = "dataBroadcastId == 0x000A")
  @As(value = IpMacNotificationInfo.class, when = "dataBroadcastId == 0x000B")
  @As(
      value = ApplicationTypeInfo.class,
      when = "dataBroadcastId == 0x00F0 || dataBroadcastId == 0x0123")
  @Default Bytes idSelector();
}
