package dev.bitloom.ssu;

import dev.bitloom.syntax.dvb.SsuSubgroupAssociationDescriptorWriter;
import dev.bitloom.syntax.dvb.UpdateNotificationWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Writes one sub-table of a UNT. Each entry has all its descriptors in its operational loop. */
final class UntWriter {
  private static final int MAX_SECTION = 4096;
  private static final int MAX_SECTIONS = 256;

  /** What a section has left after its header, an empty common loop and its CRC. */
  private static final int ROOM = MAX_SECTION - 18;

  /** The lengths of the platform loop and of the two loops in it. */
  private static final int LENGTHS = 6;

  private static final long ANY_TAG = 0;

  private record Entry(
      Compatibility compatibility, List<RawDescriptor> targets, List<RawDescriptor> operational) {
    int size() {
      return compatibility.size() + LENGTHS + sizeOf(targets) + sizeOf(operational);
    }
  }

  private final List<List<Entry>> sections = new ArrayList<>();
  private final int oui;
  private int processingOrder = Offer.NO_ORDER;
  private int room;

  UntWriter(int oui) {
    this.oui = oui;
  }

  static void requireFit(UpdateBuilder update) {
    int largestTarget = update.targets.stream().mapToInt(RawDescriptor::size).max().orElse(0);
    int size =
        untargeted(
                    update,
                    0,
                    update.isInCarousel() ? OptionalLong.of(ANY_TAG) : OptionalLong.empty())
                .size()
            + largestTarget;
    update.require(
        size <= ROOM,
        "needs "
            + size
            + " bytes in a section of the UNT, which has "
            + ROOM
            + "; shorten its messages");
  }

  /** Targets that overflow a section go on in another entry, which says the same of them. */
  void add(UpdateBuilder update, int associationTag, OptionalLong subgroupTag) {
    processingOrder = Math.min(processingOrder, update.processingOrder);
    Entry base = untargeted(update, associationTag, subgroupTag);
    var targets = new ArrayList<RawDescriptor>();
    int size = base.size();
    for (RawDescriptor target : update.targets) {
      if (size + target.size() > ROOM) {
        add(new Entry(base.compatibility, targets, base.operational));
        targets = new ArrayList<>();
        size = base.size();
      }
      targets.add(target);
      size += target.size();
    }
    add(new Entry(base.compatibility, targets, base.operational));
    update.require(
        sections.size() <= MAX_SECTIONS,
        "takes the UNT of " + Model.ouiText(oui) + " over its " + MAX_SECTIONS + " sections");
  }

  private static Entry untargeted(
      UpdateBuilder update, int associationTag, OptionalLong subgroupTag) {
    var operational = new ArrayList<RawDescriptor>();
    operational.add(
        Locations.write(
            update.location != null ? update.location : new Location.Carousel(associationTag)));
    subgroupTag.ifPresent(
        tag ->
            operational.add(
                RawDescriptor.write(
                    out ->
                        out.body(new SsuSubgroupAssociationDescriptorWriter()).subgroupTag(tag))));
    operational.addAll(update.operational);
    return new Entry(update.compatibility(), List.of(), operational);
  }

  private void add(Entry entry) {
    if (entry.size() > room) {
      sections.add(new ArrayList<>());
      room = ROOM;
    }
    sections.get(sections.size() - 1).add(entry);
    room -= entry.size();
  }

  List<byte[]> write(int version) {
    var written = new ArrayList<byte[]>();
    byte[] buffer = new byte[MAX_SECTION];
    var out = new UpdateNotificationWriter();
    for (List<Entry> entries : sections) {
      out.wrap(buffer, 0)
          .versionNumber(version)
          .sectionNumber(written.size())
          .lastSectionNumber(sections.size() - 1)
          .oui(oui)
          .processingOrder(processingOrder);
      for (Entry entry : entries) {
        var device = out.devices().add();
        entry.compatibility.fields(false).accept(device.compatibilityDescriptor());
        var platform = device.platforms().add();
        entry.targets.forEach(platform.targetDescriptors()::add);
        entry.operational.forEach(platform.operationalDescriptors()::add);
      }
      written.add(Arrays.copyOf(buffer, out.finish()));
    }
    return written;
  }

  private static int sizeOf(List<RawDescriptor> descriptors) {
    return descriptors.stream().mapToInt(RawDescriptor::size).sum();
  }
}
