package dev.bitloom.streaming;

import dev.bitloom.runtime.Bytes;

/**
 * The data of one PES packet, or of one transport packet of a pipe. The object and its bytes are
 * valid during the listener's call only. A field that the stream does not have is 0 or empty.
 */
public final class StreamData {
  /** The {@link #pts} and {@link #time} of data with no time stamp. */
  public static final long NO_TIME = -1;

  private final int pid;
  Bytes data = new Bytes();
  Bytes privateData = new Bytes();
  boolean unitStart;
  boolean priority;
  boolean afterLoss;
  long pts = NO_TIME;
  int ptsExtension;
  int dataIdentifier;
  int subStreamId;
  int outputDataRate;

  StreamData(int pid) {
    this.pid = pid;
  }

  /** Returns the PID. */
  public int pid() {
    return pid;
  }

  /** Returns the data, with no header or stuffing. */
  public Bytes data() {
    return data;
  }

  /** Returns whether data was lost just before this. */
  public boolean isAfterLoss() {
    return afterLoss;
  }

  /**
   * Returns a pipe's {@code payload_unit_start_indicator}. In a timed stream, returns whether there
   * is a PTS or {@code data_alignment_indicator} is set. In an asynchronous one it is always true.
   */
  public boolean isUnitStart() {
    return unitStart;
  }

  /** Returns a pipe's {@code transport_priority}, or a timed stream's {@code PES_priority}. */
  public boolean hasPriority() {
    return priority;
  }

  /** Returns the PTS in ticks of 90 kHz, or {@link #NO_TIME}. */
  public long pts() {
    return pts;
  }

  /** Returns {@code PTS_extension}: the ticks of 27 MHz to add to the PTS. */
  public int ptsExtension() {
    return ptsExtension;
  }

  /** Returns the PTS with its extension, in ticks of 27 MHz as a PCR is, or {@link #NO_TIME}. */
  public long time() {
    return pts == NO_TIME ? NO_TIME : pts * Ticks.PER_PTS + ptsExtension;
  }

  /** Returns {@code data_identifier}. */
  public int dataIdentifier() {
    return dataIdentifier;
  }

  /** Returns {@code sub_stream_id}. */
  public int subStreamId() {
    return subStreamId;
  }

  /**
   * Returns {@code output_data_rate}, or else the PES header's {@code ES_rate} in bits a second.
   */
  public int outputDataRate() {
    return outputDataRate;
  }

  /** Returns the private bytes in the header of the {@code PES_data_packet}. */
  public Bytes privateData() {
    return privateData;
  }
}
