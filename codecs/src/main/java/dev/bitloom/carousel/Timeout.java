package dev.bitloom.carousel;

/**
 * A wait that took longer than the broadcaster recommends. Reception goes on.
 *
 * @param kind what was awaited
 * @param pid the PID of the control message that set the time-out; for a DSI, where it is awaited
 * @param id the transaction id of a DSI or DII, the download id, or the module id
 */
public record Timeout(Kind kind, int pid, long id) {
  /** What was awaited. */
  public enum Kind {
    /** The DSI that an association_tag_descriptor announces. */
    DSI,
    /** The DII that an object reference points to. */
    DII,
    /** All modules of a DII, within its tCDownloadScenario. */
    DOWNLOAD,
    /** All blocks of a module. */
    MODULE,
    /** The next block of a module. */
    BLOCK
  }
}
