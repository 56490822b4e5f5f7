package dev.bitloom.inspect;

import dev.bitloom.syntax.dvb.ApplicationControlCode;
import java.util.List;

/** An application that an AIT lists: TS 102 809. */
public sealed interface Application permits ApplicationReader.Entry {
  /** Returns the PID of its AIT, or -1 for bare sections. */
  int pid();

  /** Returns its type; {@code ApplicationType} names some. */
  int applicationType();

  /** Returns the id of its publisher. */
  long organisationId();

  /** Returns its id among the publisher's. */
  int applicationId();

  /** Returns what receivers are to do with it. */
  ApplicationControlCode controlCode();

  /** Returns its first name, which is empty if it has none. */
  String name();

  /** Returns where it starts, for each of its transports that is a carousel or HTTP. */
  List<EntryPoint> entryPoints();
}
