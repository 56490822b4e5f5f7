package dev.bitloom.inspect;

import dev.bitloom.ipmac.Address;
import java.util.List;

/** The datagrams of one PID. */
public sealed interface MpeSummary permits Destinations.Summary {
  /** Returns the PID, or -1 for bare sections. */
  int pid();

  /** Returns the number of whole datagrams. */
  long datagrams();

  /** Returns their bytes. */
  long bytes();

  /** Returns the first 16 IP addresses that they went to. */
  List<Address> destinations();

  /** Returns whether they went to further addresses. */
  boolean hasMoreDestinations();
}
