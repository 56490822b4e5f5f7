package dev.bitloom.carousel;

/** How far a module has come. */
public enum ModuleStatus {
  /** Some blocks have not arrived. */
  INCOMPLETE,
  /** It is whole, and its CRC and sizes are right. */
  COMPLETE,
  /** A DownloadCancel came before its last block. */
  CANCELLED,
  /** It is over one of the {@link CarouselLimits}. */
  OVER_LIMIT,
  /** Its CRC or zlib stream is wrong, or its sizes contradict each other. */
  CORRUPT
}
