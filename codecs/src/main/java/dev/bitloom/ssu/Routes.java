package dev.bitloom.ssu;

import static dev.bitloom.syntax.dvb.SystemSoftwareUpdateInfo.DVB_OUI;

import dev.bitloom.signalling.Component;
import dev.bitloom.signalling.DataBroadcast;
import dev.bitloom.signalling.Linkage;
import dev.bitloom.signalling.Network;
import dev.bitloom.signalling.Service;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.syntax.dvb.DataBroadcastId;
import dev.bitloom.syntax.dvb.LinkageType;
import dev.bitloom.syntax.dvb.LinkedTable;
import dev.bitloom.syntax.dvb.SsuScanLinkView;
import dev.bitloom.syntax.dvb.SystemSoftwareUpdateInfoView;
import dev.bitloom.syntax.dvb.SystemSoftwareUpdateLinkView;
import dev.bitloom.syntax.dvb.UpdateType;
import dev.bitloom.transport.SectionListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the NIT, the BAT and the PMTs say of updates at one moment: TS 102 006, 6 and 7. */
final class Routes {
  static final int UPDATE_BOUQUET = 0xFF00;

  final List<Route> all = new ArrayList<>();

  /** Whether there is no PMT at all, as in a recording of a few PIDs. */
  final boolean unsignalled;

  private final SignallingReceiver signalling;
  private final List<Linkage> linkages;
  private final Map<Integer, List<Route>> byPid = new HashMap<>();

  Routes(SignallingReceiver signalling) {
    this.signalling = signalling;
    linkages =
        signalling.networks().stream()
            .filter(
                network ->
                    network.kind() == Network.Kind.ACTUAL
                        || (network.kind() == Network.Kind.BOUQUET
                            && network.id() == UPDATE_BOUQUET))
            .flatMap(network -> network.linkages().stream())
            .toList();
    var linked = new HashMap<Integer, Set<Integer>>();
    for (Linkage linkage : linkages) {
      if (linkage.type() == LinkageType.SYSTEM_SOFTWARE_UPDATE.code() && isHere(linkage)) {
        linked.computeIfAbsent(linkage.serviceId(), id -> new HashSet<>()).addAll(ouis(linkage));
      }
    }
    for (Service service : signalling.services()) {
      service
          .components()
          .forEach(
              component ->
                  add(service.id(), component, linked.getOrDefault(service.id(), Set.of())));
    }
    all.forEach(route -> byPid.computeIfAbsent(route.pid(), pid -> new ArrayList<>()).add(route));
    unsignalled = signalling.services().stream().noneMatch(Service::hasProgramMap);
  }

  /** A descriptor with no list of OUIs is read as a standard carousel for anyone. */
  private void add(int serviceId, Component component, Set<Integer> linked) {
    for (DataBroadcast broadcast : component.dataBroadcasts()) {
      if (broadcast.id() != DataBroadcastId.SYSTEM_SOFTWARE_UPDATE.code()
          || broadcast.source() != DataBroadcast.Source.PMT) {
        continue;
      }
      var info = new SystemSoftwareUpdateInfoView();
      if (info.tryWrap(broadcast.selector())) {
        info.organizations()
            .forEach(
                each ->
                    all.add(
                        new Route(
                            serviceId, component.pid(), each.oui(), each.updateType(), linked)));
      } else if (broadcast.selector().isEmpty()) {
        all.add(
            new Route(serviceId, component.pid(), DVB_OUI, UpdateType.STANDARD_CAROUSEL, linked));
      }
    }
  }

  /** Returns the routes to a PID. A bare section may have come on any. */
  List<Route> to(int pid) {
    return pid == SectionListener.NO_PID ? all : byPid.getOrDefault(pid, List.of());
  }

  List<Referral> referrals(Set<Integer> ouis) {
    var referrals = new LinkedHashSet<Referral>();
    var scan = new SsuScanLinkView();
    for (Linkage linkage : linkages) {
      if (isHere(linkage)) {
        continue;
      }
      if (linkage.type() == LinkageType.SYSTEM_SOFTWARE_UPDATE.code()) {
        if (ouis(linkage).stream().anyMatch(oui -> oui == DVB_OUI || ouis.contains(oui))) {
          referrals.add(referral(Referral.Kind.SERVICE, linkage));
        }
      } else if (linkage.type() == LinkageType.SSU_SCAN.code()
          && scan.tryWrap(linkage.privateData())) {
        referrals.add(
            referral(
                scan.tableType() == LinkedTable.BAT ? Referral.Kind.BAT : Referral.Kind.NIT,
                linkage));
      }
    }
    return List.copyOf(referrals);
  }

  private static Referral referral(Referral.Kind kind, Linkage linkage) {
    return new Referral(
        kind, linkage.originalNetworkId(), linkage.transportStreamId(), linkage.serviceId());
  }

  private boolean isHere(Linkage linkage) {
    return signalling.isThisStream(linkage.originalNetworkId(), linkage.transportStreamId());
  }

  /** A linkage with no readable list rules nobody out. */
  private static Set<Integer> ouis(Linkage linkage) {
    var link = new SystemSoftwareUpdateLinkView();
    var ouis = new HashSet<Integer>();
    if (link.tryWrap(linkage.privateData())) {
      link.organizations().forEach(each -> ouis.add(each.oui()));
    }
    return ouis.isEmpty() ? Set.of(DVB_OUI) : ouis;
  }
}
