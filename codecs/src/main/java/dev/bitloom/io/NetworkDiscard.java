package dev.bitloom.io;

/** What is lost between a capture or a socket and the transport stream in it. */
public enum NetworkDiscard {
  /** Captures that end inside a record. */
  TRUNCATED_CAPTURE,
  /** Captures whose rest was given up, because a record's length is impossible. */
  DAMAGED_CAPTURE,
  /** Frames of a link type that is not supported, or of an interface that is not described. */
  UNKNOWN_LINK,
  /** Frames that hold no IP, or IP that holds no UDP. */
  NOT_UDP,
  /** Frames that are shorter than their headers say, or otherwise malformed. */
  MALFORMED_FRAME,
  /** Fragments of IP datagrams, which are not put together. */
  IP_FRAGMENT,
  /** Datagrams that carry no transport stream. */
  NOT_TRANSPORT_STREAM,
  /** Datagrams of flows other than the one being read. */
  OTHER_FLOW,
  /** RTP datagrams that were missing at their turn, judged by sequence number. */
  RTP_LOST,
  /** RTP datagrams that came twice, or after their turn. */
  RTP_REPEATED_OR_LATE
}
