package dev.bitloom.streaming;

import dev.bitloom.signalling.Component;
import dev.bitloom.signalling.Service;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.streaming.DataStream.Evidence;
import dev.bitloom.syntax.mpeg.StreamType;
import dev.bitloom.syntax.mpeg.TransportPacket;
import dev.bitloom.syntax.mpeg.TransportPacketHeaderView;
import dev.bitloom.syntax.mpeg.TransportPacketView;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.Subscription;
import dev.bitloom.transport.internal.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pipes and data streams of a transport stream, with or without signalling, and reads
 * them.
 *
 * <pre>{@code
 * var receiver = new StreamReceiver(demux, data -> use(data.pid(), data.data()));
 * demux.feed(chunk, 0, count); // again and again
 * receiver.finish();
 * }</pre>
 *
 * <p>The latest packets of unknown PIDs are held, so data that comes before its announcement is
 * delivered too. A pipe has no mark of its own: if no stream has shown itself when the backlog is
 * full or the input ends, a PID that never began a unit is taken for one.
 *
 * <p>A receiver is for one thread at a time, and allocates nothing in steady state.
 */
public final class StreamReceiver implements AutoCloseable {
  private static final int ANY_PID = -1;
  private static final int FIRST_FREE_PID = 0x0020;
  private static final int NULL_PID = TransportPacket.NULL_PID;
  private static final int FIRST_PRIVATE_TYPE = 0x80;

  /** More packets than can follow the start of a section. */
  private static final int LONGER_THAN_A_SECTION = 24;

  private final DataListener listener;
  private final int onlyPid;
  private final @Nullable StreamKind onlyKind;
  private final int maxStreams;
  private final SignallingReceiver signalling;
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final Backlog backlog;
  private final KindDetector detector;
  private final TransportPacketHeaderView header = new TransportPacketHeaderView();
  private final TransportPacketView packet = new TransportPacketView();
  private final Discards<StreamDiscard> discards = new Discards<>(StreamDiscard.values());
  private final Map<Integer, DataStream> streams = new LinkedHashMap<>();
  private final @Nullable StreamDecoder[] decoders = new StreamDecoder[NULL_PID + 1];
  private final @Nullable Candidate[] candidates = new Candidate[NULL_PID + 1];

  /** Makes a receiver of every stream, which subscribes to the demux. */
  public StreamReceiver(SectionDemux demux, DataListener listener) {
    this(builder(), demux, listener);
  }

  private StreamReceiver(Builder builder, SectionDemux demux, DataListener listener) {
    this.listener = Objects.requireNonNull(listener);
    onlyPid = builder.pid;
    onlyKind = builder.kind;
    maxStreams = builder.maxStreams;
    backlog = new Backlog(builder.backlog);
    detector = new KindDetector(onlyPid != ANY_PID);
    signalling = builder.signalling == null ? new SignallingReceiver(demux) : builder.signalling;
    if (builder.signalling == null) {
      subscriptions.add(signalling::close);
    }
    if (onlyPid == ANY_PID) {
      subscriptions.add(demux.subscribeAllPackets(this::onPacket));
    } else {
      subscriptions.add(demux.subscribePackets(onlyPid, this::onPacket));
    }
    if (onlyPid != ANY_PID && onlyKind != null) {
      found(new DataStream(onlyPid, onlyKind, Evidence.GIVEN));
    } else {
      subscriptions.add(signalling.addListener(this::onService));
      signalling.services().forEach(this::onService);
    }
  }

  /** Returns a builder with the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the streams, in the order in which they were found. */
  public List<DataStream> streams() {
    return List.copyOf(streams.values());
  }

  /** Returns the decoder of a stream, with its counts since its kind last changed. */
  public Optional<StreamDecoder> decoder(int pid) {
    return streams.containsKey(pid) ? Optional.ofNullable(decoders[pid]) : Optional.empty();
  }

  /** Returns the live counts of what was dropped outside any decoder. */
  public Discards<StreamDiscard> discards() {
    return discards;
  }

  /** Ends the input: delivers a pipe that can only be guessed, and counts what was under way. */
  public void finish() {
    guess();
    streams.keySet().forEach(pid -> decoder(pid).ifPresent(StreamDecoder::finish));
  }

  /** Stops listening to the demux. The streams and counts can still be read. */
  @Override
  public void close() {
    subscriptions.forEach(Subscription::cancel);
    subscriptions.clear();
  }

  private void onPacket(byte[] bytes, int offset) {
    int pid = header.wrap(bytes, offset, SectionDemux.PACKET_SIZE).pid();
    StreamDecoder decoder = decoders[pid];
    if (decoder != null) {
      decoder.onPacket(bytes, offset);
    } else if (pid == onlyPid || (pid >= FIRST_FREE_PID && pid != NULL_PID)) {
      examine(candidate(pid), bytes, offset);
    }
  }

  private void examine(Candidate candidate, byte[] bytes, int offset) {
    if (candidate.refused || candidate.hasOtherType) {
      return;
    }
    candidate.packets++;
    boolean full = backlog.add(candidate.pid, bytes, offset);
    if (packet.tryWrap(bytes, offset, SectionDemux.PACKET_SIZE) && candidate.add(packet)) {
      StreamKind kind = detector.kindOf(candidate.head, candidate.headLength);
      if (kind == StreamKind.ASYNCHRONOUS && onlyKind == StreamKind.HIGHER_PROTOCOL) {
        kind = onlyKind;
      }
      if (kind != null && isWanted(kind)) {
        found(new DataStream(candidate.pid, kind, Evidence.CONTENT));
      }
    }
    if (full) {
      guess();
    }
  }

  private void onService(Service service) {
    service.pmtPid().ifPresent(pid -> candidate(pid).hasOtherType = true);
    for (Component component : service.components()) {
      if (onlyPid != ANY_PID && component.pid() != onlyPid) {
        continue;
      }
      Optional<DataStream> stream = DataStream.of(service, component);
      if (stream.isEmpty()) {
        int type = component.streamType();
        candidate(component.pid()).hasOtherType =
            onlyPid == ANY_PID
                && type < FIRST_PRIVATE_TYPE
                && type != StreamType.PRIVATE_PES.code();
      } else if (isWanted(stream.get().kind())) {
        found(stream.get());
      }
    }
  }

  private void guess() {
    if (streams.isEmpty() && isWanted(StreamKind.PIPE)) {
      Arrays.stream(candidates)
          .filter(Objects::nonNull)
          .filter(this::mayBePipe)
          .forEach(
              candidate -> found(new DataStream(candidate.pid, StreamKind.PIPE, Evidence.GUESS)));
    }
  }

  private boolean mayBePipe(Candidate candidate) {
    int enough = onlyPid == ANY_PID && signalling.hasAllProgramMaps() ? LONGER_THAN_A_SECTION : 1;
    return !candidate.hasUnits && !candidate.hasOtherType && candidate.payloads >= enough;
  }

  private boolean isWanted(StreamKind kind) {
    return onlyKind == null
        || kind == onlyKind
        || (kind == StreamKind.HIGHER_PROTOCOL && onlyKind == StreamKind.ASYNCHRONOUS);
  }

  private void found(DataStream stream) {
    DataStream known = streams.get(stream.pid());
    if (known == null && streams.size() == maxStreams) {
      Candidate candidate = candidate(stream.pid());
      discards.add(StreamDiscard.TOO_MANY_STREAMS, candidate.refused ? 0 : 1);
      candidate.refused = true;
    } else if (!stream.equals(known)) {
      streams.put(stream.pid(), stream);
      listener.onStream(stream);
      if (known == null || !readsAlike(known.kind(), stream.kind())) {
        open(stream);
      }
    }
  }

  private static boolean readsAlike(StreamKind one, StreamKind other) {
    return (one == StreamKind.PIPE) == (other == StreamKind.PIPE)
        && one.isTimed() == other.isTimed();
  }

  private void open(DataStream stream) {
    int pid = stream.pid();
    var decoder = new StreamDecoder(pid, stream.kind(), listener);
    decoders[pid] = decoder;
    Candidate candidate = candidate(pid);
    if (candidate.packets > 0) {
      decoder.drop(StreamDiscard.BEFORE_STREAM_WAS_FOUND, candidate.packets - backlog.count(pid));
      candidate.packets = 0;
      backlog.take(pid, decoder);
    }
  }

  private Candidate candidate(int pid) {
    Candidate candidate = candidates[pid];
    if (candidate == null) {
      candidate = new Candidate(pid);
      candidates[pid] = candidate;
    }
    return candidate;
  }

  /** The settings of a receiver. With both a PID and a kind, it searches for nothing. */
  public static final class Builder {
    private int pid = ANY_PID;
    private @Nullable StreamKind kind;
    private @Nullable SignallingReceiver signalling;
    private int backlog = 1 << 15;
    private int maxStreams = 256;

    private Builder() {}

    /** Reads this PID only. */
    public Builder pid(int pid) {
      this.pid = Ranges.check("a stream's PID", pid, 0, NULL_PID - 1);
      return this;
    }

    /** Reads streams of this kind only. */
    public Builder kind(StreamKind kind) {
      this.kind = Objects.requireNonNull(kind);
      return this;
    }

    /** Shares a receiver of the same demux's signalling, in place of one of its own. */
    public Builder signalling(SignallingReceiver signalling) {
      this.signalling = Objects.requireNonNull(signalling);
      return this;
    }

    /** Sets how many packets of unknown PIDs are held. The default is 32768, or 6 MB. */
    public Builder backlog(int packets) {
      backlog = Ranges.check("a backlog", packets, 64, 1 << 23);
      return this;
    }

    /** Sets how many streams are read, of up to 66 KB each. The default is 256. */
    public Builder maxStreams(int count) {
      maxStreams = Ranges.check("the number of streams", count, 1, NULL_PID);
      return this;
    }

    /** Makes the receiver, which subscribes to the demux. */
    public StreamReceiver build(SectionDemux demux, DataListener listener) {
      return new StreamReceiver(this, demux, listener);
    }
  }
}
