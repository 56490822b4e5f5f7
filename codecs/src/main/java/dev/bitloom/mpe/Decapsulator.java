package dev.bitloom.mpe;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.dvb.DatagramSectionView;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.SectionListener;
import org.jspecify.annotations.Nullable;

/** Turns checked sections into datagrams. A datagram in one clear section is not copied. */
final class Decapsulator implements SectionListener {
  private final DatagramSectionView section = new DatagramSectionView();
  private final MpeDatagram datagram = new MpeDatagram();
  private final byte[] scratch = new byte[MpeFormat.MAX_PAYLOAD];
  private final Bytes clear = new Bytes();
  private final Discards<MpeDiscard> discards;
  private final PidStates states;
  private final AddressFilter filter;
  private final Reassembly reassembly;
  private final Descrambler descrambler;
  private final DatagramListener listener;

  Decapsulator(
      Discards<MpeDiscard> discards,
      PidStates states,
      AddressFilter filter,
      Reassembly reassembly,
      Descrambler descrambler,
      DatagramListener listener) {
    this.discards = discards;
    this.states = states;
    this.filter = filter;
    this.reassembly = reassembly;
    this.descrambler = descrambler;
    this.listener = listener;
  }

  @Override
  public void onSection(int pid, byte[] bytes, int offset, int length) {
    MpeDiscard fault;
    if (!section.tryWrap(bytes, offset, length)
        || section.sectionNumber() > section.lastSectionNumber()) {
      fault = MpeDiscard.MALFORMED_SECTION;
    } else {
      fault = section.currentNextIndicator() ? readSection(pid) : MpeDiscard.NOT_CURRENT;
    }
    if (fault != null) {
      discards.add(fault);
    }
  }

  private @Nullable MpeDiscard readSection(int pid) {
    long mac = section.macAddress();
    if (section.addressScramblingControl() != 0) {
      mac = descrambler.descrambleAddress(pid, section.addressScramblingControl(), mac);
      if (mac == Descrambler.UNKNOWN_ADDRESS) {
        return MpeDiscard.SCRAMBLED_ADDRESS;
      }
    }
    PidStates.State state = states.of(pid);
    boolean wanted = filter.passes(mac, state.macAddressRange);
    if (!wanted && !filter.hasIp()) {
      return MpeDiscard.OTHER_ADDRESS;
    }
    Bytes payload = clearPayload(pid, mac);
    if (payload == null) {
      return MpeDiscard.SCRAMBLED_PAYLOAD;
    }
    if (section.lastSectionNumber() > 0) {
      payload =
          reassembly.add(pid, AddressFilter.valid(mac, state.macAddressRange), section, payload);
      if (payload == null) {
        return null;
      }
    }
    MpeDiscard fault = datagram.wrap(pid, mac, section.llcSnapFlag(), payload);
    return fault != null ? fault : deliver(state, wanted);
  }

  private @Nullable Bytes clearPayload(int pid, long mac) {
    Bytes payload = section.payload();
    int control = section.payloadScramblingControl();
    if (control == 0) {
      return payload;
    }
    payload.copyTo(scratch, 0);
    return descrambler.descramblePayload(pid, control, mac, scratch, 0, payload.length())
        ? clear.wrap(scratch, 0, payload.length())
        : null;
  }

  private @Nullable MpeDiscard deliver(PidStates.State state, boolean wanted) {
    if (!wanted && !filter.passesIp(datagram)) {
      return MpeDiscard.OTHER_ADDRESS;
    }
    if (state.mapsGroups && state.macAddressRange < MpeFormat.MAC_SIZE) {
      datagram.restoreGroupMac();
    }
    state.datagrams++;
    state.bytes += datagram.bytes().length();
    listener.onDatagram(datagram);
    return null;
  }
}
