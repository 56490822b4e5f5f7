package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** The service that delivers an application, if it is not the AIT's own: TS 102 809. */
@Fragment
public interface RemoteConnection {
  @Flag @Default @ReservedAfter(7) boolean remoteConnection();
  @If("remoteConnection") @Bits(16) @Show(Hex.class) int originalNetworkId();
  @If("remoteConnection") @Bits(16) @Show(Hex.class) int transportStreamId();
  @If("remoteConnection") @Bits(16) int serviceId();
}
