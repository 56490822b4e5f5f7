import org.jspecify.annotations.NullMarked;

/** What generated code calls, and what its users see of it. Needs nothing but the JDK. */
@NullMarked
module dev.bitloom.runtime {
  requires static org.jspecify;

  exports dev.bitloom.runtime;
  exports dev.bitloom.runtime.layout;
  exports dev.bitloom.runtime.notation;

  uses dev.bitloom.runtime.layout.LayoutProvider;
}
