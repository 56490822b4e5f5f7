package dev.bitloom.runtime.layout;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.layout.Field.Role;

/** Shows a structure on one line, as {@code name{field=1, loop=[{field=2}]}}. */
final class LineFormat implements FieldVisitor {
  private final StringBuilder line = new StringBuilder();
  private boolean first = true;

  @Override
  public void begin(Layout layout) {
    open(layout.name() + "{");
  }

  @Override
  public void end(int length) {
    close('}');
  }

  @Override
  public void beginStructure(Field field, Layout layout, int offset) {
    label(field);
    open(field.kind() == Field.Kind.BYTES ? layout.name() + "{" : "{");
  }

  @Override
  public void endStructure(Field field) {
    close('}');
  }

  @Override
  public void beginLoop(Field field, int offset) {
    separate();
    open(field.name() + "=[");
  }

  @Override
  public void endLoop(Field field) {
    close(']');
  }

  @Override
  public void number(Field field, long value, long bitOffset) {
    if (field.step.isNamed() && !field.step.implicit && field.role() != Role.PART) {
      label(field);
      line.append(Shown.number(field.step, value));
    }
  }

  @Override
  public void bytes(Field field, Bytes value, int offset) {
    if (field.step.isNamed()) {
      label(field);
      line.append(
          field
              .bytesNotation()
              .map(notation -> notation.format(value))
              .map(field.isText() ? Shown::quoted : Shown::escaped)
              .orElseGet(value::toString));
    }
  }

  @Override
  public String toString() {
    return line.toString();
  }

  private void label(Field field) {
    separate();
    if (field.kind() != Field.Kind.LOOP && field.kind() != Field.Kind.NUMBER_LOOP) {
      line.append(field.name()).append('=');
    }
  }

  private void separate() {
    line.append(first ? "" : ", ");
    first = false;
  }

  private void open(String text) {
    line.append(text);
    first = true;
  }

  private void close(char bracket) {
    line.append(bracket);
    first = false;
  }
}
