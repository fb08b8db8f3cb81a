package org.chromant.cli.kernel;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import jdk.jshell.spi.SPIResolutionException;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class that JShell has compiled, and the form in which the kernel loads it. */
final class Bytecode {
  private static final int VERSION_PLACE = 6;

  private final byte[] compiled;
  private byte[] rewritten;
  private List<LateBinding.Member> members = List.of();

  Bytecode(byte[] compiled) {
    this.compiled = compiled;
    try {
      rewritten = rewrite(true);
    } catch (MethodTooLargeException e) {
      // Thousands of calls in one statement are data that was pasted in, and hold no long loop.
      rewritten = rewrite(false);
    }
  }

  byte[] rewritten() {
    return rewritten;
  }

  List<LateBinding.Member> members() {
    return members;
  }

  /** Tells whether this is JShell's stand-in for code that names something unknown. */
  boolean isUnresolved() {
    return new String(compiled, StandardCharsets.ISO_8859_1)
        .contains(Type.getInternalName(SPIResolutionException.class));
  }

  /** Returns what is the same for two classes that differ only in the wrappers that they call. */
  ByteBuffer meaning() {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor withoutWrappers =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
            return new MethodVisitor(Opcodes.ASM9, next) {
              @Override
              public void visitMethodInsn(
                  int opcode, String owner, String method, String type, boolean isInterface) {
                String any = LateBinding.isWrapper(owner) ? "REPL" : owner;
                super.visitMethodInsn(opcode, any, method, type, isInterface);
              }
            };
          }
        };
    reader().accept(new LateBinding(withoutWrappers), 0);
    return ByteBuffer.wrap(writer.toByteArray());
  }

  private byte[] rewrite(boolean stoppable) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    LateBinding binding = new LateBinding(writer);
    reader().accept(stoppable ? new StopChecks(binding) : binding, 0);
    members = binding.members();
    return withVersion(writer.toByteArray(), ByteBuffer.wrap(compiled).getShort(VERSION_PLACE));
  }

  /** ASM refuses the classes of a JDK that is newer than itself, by their version alone. */
  private ClassReader reader() {
    return new ClassReader(withVersion(compiled, Opcodes.V17));
  }

  private static byte[] withVersion(byte[] bytes, int version) {
    return ByteBuffer.wrap(bytes.clone()).putShort(VERSION_PLACE, (short) version).array();
  }
}
