package dev.bitloom.ssu;

import java.util.List;

/**
 * One version of one sub-table of a UNT.
 *
 * @param size the bytes in its sections
 * @param shortForm whether a section was a {@link ShortFormNotification}
 * @param unreadSections how many of its sections fit neither form
 */
record SubTable(
    Index index,
    int version,
    int processingOrder,
    List<Entry> entries,
    long size,
    boolean shortForm,
    int unreadSections) {
  /** What tells sub-tables apart. */
  record Index(int pid, int actionType, int oui) {}

  /** One pair of target and operational loops, with the common loop of its section. */
  record Entry(
      Compatibility compatibility,
      List<Target> targets,
      List<RawDescriptor> common,
      List<RawDescriptor> operational) {}

  @Override
  public String toString() {
    return "the UNT of " + Model.ouiText(index.oui) + Route.place(index.pid);
  }
}
