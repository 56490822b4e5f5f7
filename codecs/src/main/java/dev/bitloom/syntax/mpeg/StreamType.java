package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;

/** Well-known values of {@code stream_type}: ISO/IEC 13818-1, 2.4.4.9, and ATSC A/90. */
public enum StreamType {
  @Code(0x01)
  MPEG1_VIDEO(0x01),
  @Code(0x02)
  MPEG2_VIDEO(0x02),
  @Code(0x03)
  MPEG1_AUDIO(0x03),
  @Code(0x04)
  MPEG2_AUDIO(0x04),
  /** Tables such as the AIT, the INT and the UNT. */
  @Code(0x05)
  PRIVATE_SECTIONS(0x05),
  /** Data streaming, and DVB's subtitles, teletext and AC-3. */
  @Code(0x06)
  PRIVATE_PES(0x06),
  @Code(0x07)
  MHEG(0x07),
  @Code(0x0A)
  DSMCC_MULTIPROTOCOL(0x0A),
  /** Data and object carousels. */
  @Code(0x0B)
  DSMCC_MESSAGES(0x0B),
  /** Stream events and NPT. */
  @Code(0x0C)
  DSMCC_STREAM_DESCRIPTORS(0x0C),
  /** Any DSM-CC sections. DVB's MPE has this type. */
  @Code(0x0D)
  DSMCC_SECTIONS(0x0D),
  @Code(0x0F)
  AAC_ADTS_AUDIO(0x0F),
  @Code(0x10)
  MPEG4_VIDEO(0x10),
  @Code(0x11)
  AAC_LATM_AUDIO(0x11),
  @Code(0x14)
  DSMCC_SYNCHRONIZED_DOWNLOAD(0x14),
  @Code(0x15)
  METADATA_PES(0x15),
  @Code(0x1B)
  AVC_VIDEO(0x1B),
  @Code(0x24)
  HEVC_VIDEO(0x24),
  @Code(0x33)
  VVC_VIDEO(0x33),
  @Code(0x81)
  ATSC_AC3_AUDIO(0x81),
  @Code(0x86)
  SCTE_35_SPLICE(0x86),
  /** The DST and the NRT. */
  @Code(0x95)
  ATSC_DATA_SERVICE_TABLES(0x95),
  @Code(0xC2)
  ATSC_SYNCHRONOUS_DATA(0xC2);

  private final int code;

  StreamType(int code) {
    this.code = code;
  }

  /** Returns the number that is sent. */
  public int code() {
    return code;
  }
}
