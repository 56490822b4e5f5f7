package dev.bitloom.runtime.layout;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.MalformedException;
import dev.bitloom.runtime.StructureView;
import dev.bitloom.runtime.StructureWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The generated metadata of one declaration, as {@code XLayout.INSTANCE}. It drives everything that
 * must work for any declared type. Layouts are immutable and safe to share between threads.
 *
 * <p>The protected members are for generated code only.
 */
public abstract class Layout {
  private final String name;
  private volatile @Nullable List<Step> steps;

  /** Makes a layout with the name that dumps show. */
  protected Layout(String name) {
    this.name = name;
  }

  /** Returns the name in lower snake case. */
  public final String name() {
    return name;
  }

  /** Returns whether this is a section with that table id. */
  public boolean hasTableId(int tableId) {
    return false;
  }

  /** Returns the unions of which this is a variant. */
  public List<Membership> memberships() {
    return List.of();
  }

  /** Returns the tag that sets this union's private data specifier, or -1. */
  public long specifierTag() {
    return -1;
  }

  /** Returns a new view of the declaration. */
  public abstract StructureView newView();

  /** Returns a new writer of the declaration. */
  public abstract StructureWriter newWriter();

  /** Shows the fields of the structure in a range on one line, given its {@code @Outer} values. */
  public final String format(byte[] bytes, int offset, int length, long... outer) {
    return name + " " + Bytes.of(bytes, offset, length);
  }

  /** Explains why a view refuses a range, given its {@code @Outer} values. */
  public final MalformedException diagnose(byte[] bytes, int offset, int length, long... outer) {
    return new MalformedException(name, 0, "a whole structure", length + " bytes");
  }

  @Override
  public final String toString() {
    return name;
  }

  /** Lists the steps in wire order. Called when they are first needed. */
  protected abstract void describe(LayoutBuilder steps);

  /** Evaluates one of the declaration's expressions. A boolean is 1 or 0. */
  protected long evaluate(int expression, Environment environment) {
    throw new IllegalArgumentException(name + " has no expression " + expression);
  }

  final List<Step> steps() {
    List<Step> known = steps;
    if (known == null) {
      var builder = new LayoutBuilder();
      describe(builder);
      known = builder.build();
      steps = known;
    }
    return known;
  }
}
