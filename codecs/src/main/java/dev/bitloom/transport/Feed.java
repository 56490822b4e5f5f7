package dev.bitloom.transport;

/** What a multiplexer has to send on one PID. Times are nanoseconds from the stream's start. */
interface Feed {
  long NEVER = Long.MAX_VALUE;

  /** How pressing a feed's next packet is, most pressing first. */
  enum Urgency {
    SIGNALLING,

    /** A first round, which can be long, and so must not hold up the repeats of earlier tables. */
    FIRST_SIGNALLING,
    PAYLOAD
  }

  /** Returns when there is a packet to send, or {@link #NEVER}. */
  long dueNanos();

  Urgency urgency(long now);

  /** Writes the packet that is due. Its PID and counter are left to the caller. */
  void next(long now, byte[] bytes, int offset);

  /** Returns whether something is left that the stream must not end without. */
  boolean holdsStreamOpen();

  /** Begins no more repeats, and sends what is needed for the PID's counter to come round. */
  void close();
}
