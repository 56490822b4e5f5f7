package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** What a receiver is to do with an application: TS 102 809. */
public enum ApplicationControlCode {
  @Code(1) AUTOSTART,
  @Code(2) PRESENT,
  @Code(3) DESTROY,
  @Code(4) KILL,
  @Code(5) PREFETCH,
  @Code(6) REMOTE,
  @Code(7) DISABLED,
  @Code(8) PLAYBACK_AUTOSTART,
  /** Any other value. */
  RESERVED
}
