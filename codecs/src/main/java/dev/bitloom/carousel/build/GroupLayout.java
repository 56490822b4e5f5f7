package dev.bitloom.carousel.build;

/** The two forms of the GroupInfoIndication in a DSI. With one group their bytes are the same. */
public enum GroupLayout {
  /** Private data follows the last group: EN 301 192, table 37. */
  EN_301_192,
  /** Each group ends with private data: TS 102 006, table 6. */
  TS_102_006
}
