package com.example.embedding;

import dev.bitloom.io.Input;
import dev.bitloom.syntax.mpeg.ProgramMapView;
import dev.bitloom.transport.RepeatFilter;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.SectionFilter;
import dev.bitloom.transport.SectionListener;
import java.io.IOException;

/**
 * Prints each new or changed PMT, in the call that feeds its last packet. Only printing allocates.
 */
public final class SectionTap implements SectionListener {
  private final ProgramMapView pmt = new ProgramMapView();
  private long malformed;

  public static void main(String[] args) throws IOException {
    Inputs.require(args, 1, "SectionTap FILE|udp://HOST:PORT");
    var tap = new SectionTap();
    var demux = new SectionDemux();
    var filter = SectionFilter.onEveryPid().withTableId(ProgramMapView.TABLE_ID);
    demux.subscribe(filter, new RepeatFilter(tap));

    try (Input input = Inputs.open(args[0])) {
      input.feed(demux);
    }
    System.out.printf(
        "%d packets, %d malformed PMTs, discards %s%n",
        demux.packetCount(), tap.malformed, demux.discards().toMap());
  }

  @Override
  public void onSection(int pid, byte[] bytes, int offset, int length) {
    if (!pmt.tryWrap(bytes, offset, length)) {
      malformed++;
      return;
    }
    for (var stream : pmt.streams()) {
      System.out.printf(
          "program %d version %d: stream type 0x%02X on PID 0x%04X%n",
          pmt.programNumber(), pmt.versionNumber(), stream.streamType(), stream.elementaryPid());
    }
  }
}
