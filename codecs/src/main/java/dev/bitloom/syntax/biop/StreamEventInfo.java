package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;

/** The objectInfo of a stream event object: TR 101 202, table 4.13. */
@Structure
public interface StreamEventInfo {
  StreamInfo info();
  @Count(16) Loop<EventName> eventNames();
  @Default Bytes objectInfo();

  /** The name of one event. */
  @Structure
  interface EventName {
    @Length(8) @Text(terminated = true) Bytes eventName();
  }
}
