package dev.bitloom.check;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.TransportPacket;
import dev.bitloom.syntax.mpeg.TransportPacketView;
import dev.bitloom.transport.DemuxDiscard;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.PacketListener;
import dev.bitloom.transport.SectionDemux;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads each packet's header once for all rules, and notes where the stream has holes. */
final class PacketTrack {
  static final int PID_COUNT = 0x2000;
  private static final int NULL_PID = TransportPacket.NULL_PID;

  /** Causes that are no damage, or that are counted here for all PIDs. */
  private static final Set<DemuxDiscard> NOT_FROM_DEMUX =
      Set.of(
          DemuxDiscard.DUPLICATE_PACKET,
          DemuxDiscard.SCRAMBLED_PACKET,
          DemuxDiscard.CUT_BY_END,
          DemuxDiscard.ERRORED_PACKET,
          DemuxDiscard.CONTINUITY_GAP);

  private final TransportPacketView packet = new TransportPacketView();
  private final Discards<DemuxDiscard> damage = new Discards<>(DemuxDiscard.values());
  private final int[] counters = new int[PID_COUNT];
  private final @Nullable Bytes[] payloads = new Bytes[PID_COUNT];
  private final long[] holes = new long[PID_COUNT];
  private final List<Consumer<TransportPacketView>> listeners = new ArrayList<>();
  private final SectionDemux demux;
  private final StreamClock clock;
  private long breaks;
  private long untimed;
  private boolean duplicate;

  PacketTrack(SectionDemux demux, StreamClock clock) {
    this.demux = demux;
    this.clock = clock;
    Arrays.fill(counters, -1);
  }

  /** Asks for the packets that are not damaged, each before the sections that it ends. */
  void listen(Consumer<TransportPacketView> listener) {
    listeners.add(listener);
  }

  void accept(byte[] bytes, int offset) {
    if (!clock.isRunning()) {
      untimed++;
    }
    if (!packet.tryWrap(bytes, offset, PacketListener.PACKET_SIZE)) {
      breaks++;
    } else if (packet.transportErrorIndicator()) {
      damage.add(DemuxDiscard.ERRORED_PACKET);
      breaks++;
    } else if (packet.pid() != NULL_PID) {
      count(packet.pid());
      for (int i = 0; i < listeners.size(); i++) {
        listeners.get(i).accept(packet);
      }
    }
  }

  /** Returns the last packet, which in a section listener is the one that ends the section. */
  TransportPacketView current() {
    return packet;
  }

  /** Returns whether the packet at hand repeats the one before it. */
  boolean isDuplicate() {
    return duplicate;
  }

  /** Returns a number that changes whenever any packet is lost or has no time. */
  long breaks() {
    return breaks + untimed;
  }

  /** Returns a number that changes whenever a PID's counter jumps. */
  long holes(int pid) {
    return holes[pid];
  }

  /** Returns a number that changes whenever a section on a PID may have gone unseen or untimed. */
  long doubts(int pid) {
    Discards<DemuxDiscard> counted = demux.discards(pid);
    return untimed
        + holes[pid]
        + counted.count(DemuxDiscard.INCOMPLETE_SECTION)
        + counted.count(DemuxDiscard.SCRAMBLED_PACKET)
        + counted.count(DemuxDiscard.BAD_CRC)
        + counted.count(DemuxDiscard.BAD_CHECKSUM);
  }

  Map<DemuxDiscard, Long> transmissionErrors() {
    var all = new TreeMap<>(demux.discards().toMap());
    all.keySet().removeAll(NOT_FROM_DEMUX);
    all.putAll(damage.toMap());
    return Collections.unmodifiableMap(all);
  }

  private void count(int pid) {
    int last = counters[pid];
    int counter = packet.continuityCounter();
    boolean announced =
        packet.hasAdaptationField() && packet.adaptationField().discontinuityIndicator();
    duplicate = counter == last && packet.hasPayload() && repeatsPayload(pid);
    if (!packet.hasPayload() && !announced) {
      return;
    }
    counters[pid] = counter;
    rememberPayload(pid);
    if (last < 0 || duplicate || (packet.hasPayload() ? (last + 1) % 16 : last) == counter) {
      return;
    }

    holes[pid]++;
    if (!announced) {
      damage.add(DemuxDiscard.CONTINUITY_GAP);
      breaks++;
    }
  }

  private boolean repeatsPayload(int pid) {
    return packet.payload().equals(payloads[pid]);
  }

  private void rememberPayload(int pid) {
    Bytes kept = payloads[pid];
    if (kept == null) {
      kept = Bytes.of(new byte[PacketListener.PACKET_SIZE]);
      payloads[pid] = kept;
    }
    packet.payload().copyTo(kept.array(), 0);
    kept.wrap(kept.array(), 0, packet.payload().length());
  }
}
