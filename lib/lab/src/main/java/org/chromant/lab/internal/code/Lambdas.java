package org.chromant.lab.internal.code;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells which method a lambda runs, and what it captured. Java has no API for either. So this reads
 * the lambda class's constant pool and fields, with the access that the JDK gives to serialization
 * libraries. It only reads. On a JDK that withdraws the access, no stored run of a lambda is
 * reused.
 */
final class Lambdas {
  private static final MethodHandles.@Nullable Lookup LOOKUP = fullAccess();

  private Lambdas() {}

  /** Returns the methods that a lambda's class calls: its body, and any that box its arguments. */
  static List<Member> calls(Class<?> lambda) {
    try {
      Object pool = call(lambda, "getConstantPool");
      List<Member> calls = new ArrayList<>();
      for (int index = 1; index < (int) call(pool, "getSize"); index++) {
        if (call(pool, "getTagAt", index).toString().endsWith("METHODREF")) {
          String[] parts = (String[]) call(pool, "getMemberRefInfoAt", index);
          // The class has a number in its name, which differs from one start to the next.
          if (!parts[0].contains("$$Lambda")) {
            calls.add(new Member(parts[0], parts[1], parts[2]));
          }
        }
      }
      return calls;
    } catch (Throwable e) {
      throw hidden(e);
    }
  }

  static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      if (field.trySetAccessible()) {
        return field.get(owner);
      }
      return lookup().unreflectGetter(field).invokeWithArguments(owner);
    } catch (Throwable e) {
      throw hidden(e);
    }
  }

  private static Object call(Object target, String name, Object... indexes) throws Throwable {
    Class<?>[] types = Arrays.stream(indexes).map(index -> int.class).toArray(Class<?>[]::new);
    Method method = target.getClass().getDeclaredMethod(name, types);
    return lookup().unreflect(method).bindTo(target).invokeWithArguments(indexes);
  }

  private static MethodHandles.Lookup lookup() throws IllegalAccessException {
    if (LOOKUP == null) {
      throw new IllegalAccessException();
    }
    return LOOKUP;
  }

  private static UnknowableCode hidden(Throwable cause) {
    return new UnknowableCode("Java does not show all of it (" + cause + ")");
  }

  private static MethodHandles.@Nullable Lookup fullAccess() {
    try {
      Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
      Constructor<?> own =
          MethodHandles.Lookup.class.getDeclaredConstructor(Class.class, Class.class, int.class);
      var open =
          (Constructor<?>)
              factory
                  .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                  .invoke(
                      factory.getMethod("getReflectionFactory").invoke(null),
                      MethodHandles.Lookup.class,
                      own);
      int allModes = -1;
      return (MethodHandles.Lookup) open.newInstance(Object.class, null, allModes);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }
}
