package dev.bitloom.carousel;

import java.util.List;

/** A path that an object carousel names, and for which it has not given all. Immutable. */
public final class MissingObject {
  /** Why an object is missing. */
  public enum Reason {
    /** Its DSI, its DII or some of its blocks have not arrived. */
    NOT_RECEIVED,
    /** A new version has been announced and is not whole yet. The tree has the one before. */
    OUTDATED,
    /** Its module is corrupt, or it is malformed, absent from its module or ambiguous. */
    CORRUPT,
    /** It is over one of the {@link CarouselLimits}. */
    OVER_LIMIT,
    /** It is a directory that holds itself. */
    CYCLE,
    /** It is a link whose target is not in this stream. The carousel itself lacks nothing. */
    UNRESOLVED_LINK
  }

  private final ObjectPath path;
  private final Fault fault;

  MissingObject(ObjectPath path, Fault fault) {
    this.path = path;
    this.fault = fault;
  }

  /** A reason, and the words for it. */
  record Fault(Reason reason, String detail) {}

  /** Returns the path, as {@link CarouselObject#path} would. */
  public String path() {
    return path.toString();
  }

  /** Returns the path, one name for each level. */
  public List<String> names() {
    return path.names();
  }

  /** Returns why it is missing. */
  public Reason reason() {
    return fault.reason();
  }

  /** Returns the particulars, for people to read. */
  public String detail() {
    return fault.detail();
  }

  @Override
  public String toString() {
    return "/" + path + ": " + fault.detail();
  }
}
