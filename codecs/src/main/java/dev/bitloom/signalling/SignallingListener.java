package dev.bitloom.signalling;

/** Hears of changes in a stream's signalling. The receiver's getters already show each of them. */
@FunctionalInterface
public interface SignallingListener {
  /**
   * A service is new or has changed. Its PAT entry, PMT and SDT entry arrive apart, so expect a
   * call for each; {@link Service#hasProgramMap} says whether its components are known.
   */
  void onService(Service service);

  /** No table lists a service any more. It is given as it last was. */
  default void onServiceRemoved(Service service) {}

  /** A NIT or BAT sub-table is new or has changed. */
  default void onNetwork(Network network) {}

  /** A NIT or BAT sub-table no longer holds, since the stream is another. */
  default void onNetworkRemoved(Network network) {}
}
