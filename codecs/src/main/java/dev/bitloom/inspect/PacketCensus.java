package dev.bitloom.inspect;

import dev.bitloom.syntax.mpeg.TransportPacketHeaderView;
import dev.bitloom.transport.PacketListener;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows the packets of every PID, whatever they carry. */
final class PacketCensus implements PacketListener {
  private final TransportPacketHeaderView header = new TransportPacketHeaderView();
  private final @Nullable PidTally[] tallies = new PidTally[Pids.NULL_PID + 1];
  private long index;

  @Override
  public void onPacket(byte[] bytes, int offset) {
    int pid = header.wrap(bytes, offset, PACKET_SIZE).pid();
    PidTally tally = tallies[pid];
    if (tally == null) {
      tally = new PidTally(pid);
      tallies[pid] = tally;
    }
    tally.onPacket(index++, bytes, offset);
  }

  List<PidTally> tallies() {
    return Arrays.stream(tallies).filter(Objects::nonNull).toList();
  }

  /** Returns the rate by the clock that ran longest, or 0 if none ran. */
  double packetsPerSecond() {
    return tallies().stream()
        .filter(tally -> tally.clockTicks > 0)
        .max(Comparator.comparingLong(tally -> tally.clockTicks))
        .map(tally -> (double) tally.clockPackets * PidTally.TICKS_PER_SECOND / tally.clockTicks)
        .orElse(0.0);
  }
}
