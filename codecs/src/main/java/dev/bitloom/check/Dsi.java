package dev.bitloom.check;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.biop.Ior;
import dev.bitloom.syntax.biop.ServiceGatewayInfoView;
import dev.bitloom.syntax.dsmcc.CompatibilityDescriptor;
import dev.bitloom.syntax.dsmcc.CompatibilityDescriptorView;
import dev.bitloom.syntax.dsmcc.DownloadMessage;
import dev.bitloom.syntax.dsmcc.DownloadSectionView;
import dev.bitloom.syntax.dsmcc.DownloadServerInitiateView;
import dev.bitloom.syntax.dsmcc.GroupInfo;
import dev.bitloom.syntax.dsmcc.GroupInfoIndicationView;
import dev.bitloom.syntax.dsmcc.SsuGroupInfoIndicationView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A well-formed DSI, with its private data told apart. */
final class Dsi {
  /** What a DSI says of one group. */
  record Group(long id, long size, Bytes compatibility, Bytes info) {}

  final long transactionId;
  final DownloadServerInitiateView body = new DownloadServerInitiateView();
  private final ServiceGatewayInfoView gateway = new ServiceGatewayInfoView();
  private final boolean hasGateway;

  Dsi(Sighting sighting) {
    this(new DownloadSectionView().wrap(sighting.bytes).message());
  }

  Dsi(DownloadMessage message) {
    transactionId = message.transactionId();
    body.wrap(message);
    hasGateway =
        gateway.tryWrap(body.privateData())
            && !gateway.objectRef().taggedProfiles().isEmpty()
            && groups().isEmpty();
  }

  boolean hasGateway() {
    return hasGateway;
  }

  Ior gateway() {
    return gateway.objectRef();
  }

  /** Returns the id in the gateway's reference, or -1. */
  long carouselId() {
    return hasGateway
        ? ObjectReference.of(gateway()).map(ObjectReference::carouselId).orElse(-1L)
        : -1;
  }

  /** Returns the groups, if the private data is exactly one of the two lists of groups. */
  Optional<List<Group>> groups() {
    Bytes data = body.privateData();
    var general = new GroupInfoIndicationView();
    if (general.tryWrap(data) && general.encodedLength() == data.length()) {
      return Optional.of(read(general.groups()));
    }
    var update = new SsuGroupInfoIndicationView();
    if (update.tryWrap(data) && update.encodedLength() == data.length()) {
      return Optional.of(read(update.groups()));
    }
    return Optional.empty();
  }

  /** Returns a copy of a compatibility descriptor's bytes. */
  private static Bytes bytesOf(CompatibilityDescriptor descriptor) {
    var view = (CompatibilityDescriptorView) descriptor;
    return Bytes.of(view.encodedArray(), view.encodedOffset(), view.encodedLength()).copy();
  }

  private static List<Group> read(Loop<? extends GroupInfo> loop) {
    var groups = new ArrayList<Group>();
    for (GroupInfo group : loop) {
      groups.add(
          new Group(
              group.groupId(),
              group.groupSize(),
              bytesOf(group.groupCompatibility()),
              group.groupInfo().copy()));
    }
    return groups;
  }
}
