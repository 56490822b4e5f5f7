package dev.bitloom.testkit;

import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** A method with the class that declares it. */
record Code(ClassNode owner, MethodNode method) {
  static Stream<Code> declaredIn(ClassNode type) {
    return type.methods.stream().map(method -> new Code(type, method));
  }

  String name() {
    return method.name;
  }

  boolean isInitializer() {
    return method.name.startsWith("<");
  }

  boolean isAbstract() {
    return (method.access & Opcodes.ACC_ABSTRACT) != 0;
  }

  boolean isNative() {
    return (method.access & Opcodes.ACC_NATIVE) != 0;
  }

  boolean isPublic() {
    return (method.access & Opcodes.ACC_PUBLIC) != 0;
  }

  boolean isPrivate() {
    return (method.access & Opcodes.ACC_PRIVATE) != 0;
  }

  /** Names one of the instructions as a stack trace would, so that an IDE links to it. */
  String at(AbstractInsnNode instruction) {
    for (var each = instruction; each != null; each = each.getPrevious()) {
      if (each instanceof LineNumberNode line && owner.sourceFile != null) {
        return this + "(" + owner.sourceFile + ":" + line.line + ")";
      }
    }
    return toString();
  }

  @Override
  public String toString() {
    return ClassFiles.simpleName(owner.name) + "." + method.name;
  }
}
