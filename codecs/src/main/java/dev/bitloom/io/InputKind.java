package dev.bitloom.io;

/** The form in which a stream arrived. */
public enum InputKind {
  /** Transport packets of 188, 192 or 204 bytes. */
  PACKETS,
  /** Sections back to back. */
  SECTIONS,
  /** A pcap or pcapng capture of UDP or RTP. */
  CAPTURE,
  /** Live UDP or RTP. */
  UDP
}
