package dev.bitloom.carousel;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.StructureView;
import dev.bitloom.syntax.dsmcc.DownloadInfoIndicationView;
import dev.bitloom.syntax.dsmcc.DownloadSectionView;
import dev.bitloom.syntax.dsmcc.GroupInfo;
import dev.bitloom.syntax.dsmcc.GroupInfoIndicationView;
import dev.bitloom.syntax.dsmcc.SsuGroupInfoIndicationView;
import java.util.ArrayList;
import java.util.List;

/** One group as a DSI lists it, or as a DII that no DSI lists implies it. */
record GroupDescription(
    long id, long size, Bytes compatibility, Attributes attributes, Bytes privateData) {

  /** Reads the groups of a DSI. */
  static final class Reader {
    private final GroupInfoIndicationView dvb = new GroupInfoIndicationView();
    private final SsuGroupInfoIndicationView ssu = new SsuGroupInfoIndicationView();
    private final DownloadSectionView section = new DownloadSectionView();
    private final DownloadInfoIndicationView dii = new DownloadInfoIndicationView();
    private final Attributes.Reader attributes = new Attributes.Reader();

    /** Returns whether a DSI's private data has either layout. Allocates nothing. */
    boolean fits(Bytes privateData) {
      return dvb.tryWrap(privateData) || ssu.tryWrap(privateData);
    }

    /** Prefers the layout that uses up the bytes. With one group the two are the same. */
    List<GroupDescription> read(Bytes privateData) {
      boolean fitsDvb = dvb.tryWrap(privateData);
      boolean exactDvb = fitsDvb && dvb.encodedLength() == privateData.length();
      boolean fitsSsu = ssu.tryWrap(privateData);
      boolean exactSsu = fitsSsu && ssu.encodedLength() == privateData.length();
      var groups = new ArrayList<GroupDescription>();
      if (exactSsu || (fitsSsu && !exactDvb)) {
        ssu.groups().forEach(g -> groups.add(read(g, g.privateData())));
      } else if (fitsDvb) {
        Bytes shared = dvb.privateData();
        dvb.groups().forEach(g -> groups.add(read(g, shared)));
      }
      return groups;
    }

    private GroupDescription read(GroupInfo group, Bytes data) {
      return new GroupDescription(
          group.groupId(),
          group.groupSize(),
          bytesOf((StructureView) group.groupCompatibility()),
          attributes.read(group.groupInfo()),
          Names.window(data));
    }

    GroupDescription impliedBy(Download download) {
      dii.wrap(section.wrap(Bytes.of(download.section)).message());
      return new GroupDescription(
          download.transactionId,
          download.listings().stream().mapToLong(listing -> listing.assembly().form.size()).sum(),
          bytesOf(dii.compatibilityDescriptor()),
          attributes.read(new Bytes()),
          Names.window(dii.privateData()));
    }

    private static Bytes bytesOf(StructureView view) {
      return Bytes.of(view.encodedArray(), view.encodedOffset(), view.encodedLength());
    }
  }
}
