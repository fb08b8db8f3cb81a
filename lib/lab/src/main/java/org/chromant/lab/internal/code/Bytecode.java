package org.chromant.lab.internal.code;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A class's methods, each as a list of its instructions' parts. Line numbers and the names of local
 * variables are left out, so comments and layout leave no trace.
 */
final class Bytecode extends ClassVisitor {
  private static final ClassValue<Bytecode> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected Bytecode computeValue(Class<?> type) {
          return new Bytecode(type);
        }
      };

  /** By name and descriptor. A part is a {@link Member}, or else counts by its text. */
  final Map<String, List<Object>> methods = new HashMap<>();

  /** Those of the methods that can be called on an object without being named by the caller. */
  final List<String> instanceMethods = new ArrayList<>();

  private Bytecode(Class<?> type) {
    super(Opcodes.ASM9);
    try (InputStream bytes =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (bytes == null) {
        throw new IOException("no class file");
      }
      new ClassReader(bytes).accept(this, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    } catch (IOException | IllegalArgumentException e) {
      throw new UnknowableCode(type.getName() + " cannot be read (" + e.getMessage() + ")");
    }
  }

  static Bytecode of(Class<?> type) {
    return OF_CLASS.get(type);
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] thrown) {
    if ((access & Opcodes.ACC_NATIVE) != 0) {
      throw new UnknowableCode("it has the native method " + name);
    }
    if ((access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0 && !name.equals("<init>")) {
      instanceMethods.add(name + descriptor);
    }
    Instructions body = new Instructions();
    methods.put(name + descriptor, body.parts);
    return body;
  }

  private static final class Instructions extends MethodVisitor {
    final List<Object> parts = new ArrayList<>();
    private final Map<Label, Integer> labels = new HashMap<>();

    Instructions() {
      super(Opcodes.ASM9);
    }

    private void add(Object... more) {
      for (Object part : more) {
        if (part instanceof Label label) {
          parts.add("label " + labels.computeIfAbsent(label, key -> labels.size()));
        } else if (part instanceof Handle handle) {
          add(handle.getTag(), new Member(handle.getOwner(), handle.getName(), handle.getDesc()));
        } else if (part instanceof Object[] list) {
          add(list.length);
          add(list);
        } else {
          parts.add(part);
        }
      }
    }

    @Override
    public void visitInsn(int opcode) {
      add(opcode);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      add(opcode, operand);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      add(opcode, variable);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      add(opcode, type);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      add(opcode, new Member(owner, name, descriptor));
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      add(opcode, new Member(owner, name, descriptor));
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      add(Opcodes.INVOKEDYNAMIC, name, descriptor, bootstrap, arguments);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      add(opcode, target);
    }

    @Override
    public void visitLabel(Label label) {
      add(label);
    }

    @Override
    public void visitLdcInsn(Object constant) {
      add(Opcodes.LDC, constant.getClass().getSimpleName(), constant);
    }

    @Override
    public void visitIincInsn(int variable, int increment) {
      add(Opcodes.IINC, variable, increment);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
      add(Opcodes.TABLESWITCH, min, otherwise, targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
      add(Opcodes.LOOKUPSWITCH, Arrays.toString(keys), otherwise, targets);
    }

    @Override
    public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
      add(Opcodes.MULTIANEWARRAY, descriptor, dimensions);
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
      add(start, end, handler, String.valueOf(type));
    }
  }
}
