package org.chromant.cli.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.chromant.lab.internal.Stop;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Puts {@link Stop}'s checks into a cell's class. There is one after each call, so that a solver
 * which returns early, because it was interrupted, hands its result to nobody.
 */
final class StopChecks extends ClassVisitor {
  StopChecks(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new Checks(super.visitMethod(access, name, descriptor, signature, exceptions));
  }

  private static final class Checks extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();
    private final Map<Label, String> checkByHandler = new HashMap<>();
    private @Nullable String afterFrame;

    Checks(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      call("check");
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
      super.visitTryCatchBlock(start, end, handler, type);
      // A try with resources closes them in a block that catches Throwable.
      boolean cleansUp = type == null || type.equals("java/lang/Throwable");
      checkByHandler.put(handler, cleansUp ? "allowCleanup" : "check");
    }

    @Override
    public void visitLabel(Label label) {
      super.visitLabel(label);
      passed.add(label);
      afterFrame = checkByHandler.get(label);
    }

    /** A handler's code starts after its frame. */
    @Override
    public void visitFrame(int type, int locals, Object[] local, int stacked, Object[] stack) {
      super.visitFrame(type, locals, local, stacked, stack);
      if (afterFrame != null) {
        call(afterFrame);
      }
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      checkIfBackTo(target);
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
      checkIfBackTo(otherwise, cases);
      super.visitTableSwitchInsn(min, max, otherwise, cases);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
      checkIfBackTo(otherwise, cases);
      super.visitLookupSwitchInsn(otherwise, keys, cases);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      call("check");
    }

    private void checkIfBackTo(Label target, Label... others) {
      if (passed.contains(target) || Arrays.stream(others).anyMatch(passed::contains)) {
        call("checkLoop");
      }
    }

    private void call(String check) {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(Stop.class), check, "()V", false);
    }
  }
}
