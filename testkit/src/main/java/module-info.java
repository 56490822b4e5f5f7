import org.jspecify.annotations.NullMarked;

/** Ready-made checks for declared tables. They need no test framework. */
@NullMarked
module dev.bitloom.testkit {
  requires static org.jspecify;
  requires transitive dev.bitloom.runtime;
  requires org.objectweb.asm.tree;

  exports dev.bitloom.testkit;
}
