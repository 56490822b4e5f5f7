package com.example.scte35;

import java.util.HexFormat;

/** Writes a cue, and reads it back. */
public final class Demo {
  private Demo() {}

  public static void main(String[] args) {
    byte[] buffer = new byte[4096];

    var out = new SpliceInfoWriter();
    out.wrap(buffer, 0).spliceCommandType(SpliceInfo.TIME_SIGNAL);
    out.timeSignal().timeSpecifiedFlag(true).ptsTime(900_000);
    int size = out.finish();
    System.out.println(HexFormat.of().formatHex(buffer, 0, size));

    var cue = new SpliceInfoView();
    if (cue.tryWrap(buffer, 0, size) && cue.isIntact() && cue.hasTimeSignal()) {
      System.out.println("time signal at " + cue.timeSignal().ptsTime() / 90_000 + " s");
    }
  }
}
