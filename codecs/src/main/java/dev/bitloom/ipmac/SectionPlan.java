package dev.bitloom.ipmac;

import dev.bitloom.syntax.dvb.IntDescriptorView;
import java.util.ArrayList;
import java.util.List;

/** Shares out the loops of a sub-table among sections. */
final class SectionPlan {
  /** A section's 4096 bytes, less 14 before the platform descriptors and the CRC. */
  private static final int ROOM = 4078;

  /** The two lengths of an entry. */
  private static final int ENTRY_OVERHEAD = 4;

  private static final int MAX_SECTIONS = 256;

  /** A target loop and its operational loop. */
  record Entry(List<IntDescriptorView> targets, List<IntDescriptorView> operational) {}

  /** The loops of one section. */
  record Part(List<IntDescriptorView> platform, List<Entry> entries) {}

  private final List<Part> parts = new ArrayList<>();
  private int free;

  private SectionPlan() {
    startSection();
  }

  static List<Part> of(List<IntDescriptorView> platform, List<Entry> entries) {
    var plan = new SectionPlan();
    for (IntDescriptorView descriptor : platform) {
      plan.makeRoom(descriptor.encodedLength()).platform().add(descriptor);
      plan.free -= descriptor.encodedLength();
    }
    entries.forEach(plan::add);
    return plan.parts;
  }

  /** An entry too long for any section becomes several, each with the same operational loop. */
  private void add(Entry entry) {
    List<IntDescriptorView> targets = entry.targets();
    int fixed = ENTRY_OVERHEAD + size(entry.operational());
    boolean whole = fixed + size(targets) <= ROOM;
    int from = 0;
    do {
      Part part =
          makeRoom(
              fixed + size(whole || targets.isEmpty() ? targets : targets.subList(from, from + 1)));
      free -= fixed;
      int to = from;
      while (to < targets.size() && targets.get(to).encodedLength() <= free) {
        free -= targets.get(to++).encodedLength();
      }
      part.entries().add(new Entry(targets.subList(from, to), entry.operational()));
      from = to;
    } while (from < targets.size());
  }

  private Part makeRoom(int size) {
    if (size > ROOM) {
      throw new IllegalArgumentException(
          "an INT entry needs " + size + " bytes in one section, and the limit is " + ROOM);
    }
    if (size > free) {
      startSection();
    }
    return parts.get(parts.size() - 1);
  }

  private void startSection() {
    if (parts.size() == MAX_SECTIONS) {
      throw new IllegalArgumentException(
          "the INT is over the limit of " + MAX_SECTIONS + " sections; use shorter prefixes");
    }
    parts.add(new Part(new ArrayList<>(), new ArrayList<>()));
    free = ROOM;
  }

  private static int size(List<IntDescriptorView> descriptors) {
    return descriptors.stream().mapToInt(IntDescriptorView::encodedLength).sum();
  }
}
