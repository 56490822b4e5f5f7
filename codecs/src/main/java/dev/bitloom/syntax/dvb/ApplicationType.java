package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** Well-known values of {@code application_type}: TS 101 162. */
public enum ApplicationType {
  @Code(0x0001)
  DVB_J(0x0001),
  @Code(0x0002)
  DVB_HTML(0x0002),
  @Code(0x0008)
  MHEG(0x0008),
  @Code(0x0010)
  HBBTV(0x0010);

  private final int code;

  ApplicationType(int code) {
    this.code = code;
  }

  /** Returns the number that is sent. */
  public int code() {
    return code;
  }
}
