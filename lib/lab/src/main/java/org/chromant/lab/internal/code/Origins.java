package org.chromant.lab.internal.code;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chromant.Graph;

/** Sorts classes and calls by whose they are, and by whether a digest can cover them. */
final class Origins {
  /** Libraries that come with Chromant, whose version stands for their code. */
  private static final Pattern BUNDLED =
      Pattern.compile(
          "(org\\.(jgrapht|jheaps|hipparchus|roaringbitmap|apache\\.commons)|tech\\.tablesaw|it\\.unimi|com\\.(fasterxml|google\\.common))\\..*");

  /** Calls that bring in something from outside the program, or reach code that is not named. */
  private static final Pattern OUTSIDE =
      Pattern.compile(
          String.join(
              "|",
              "java/nio/file/Files\\.(?!write|newBufferedWriter|newOutputStream|create).*",
              "java/io/(File(Reader|InputStream)?|RandomAccessFile|Console)\\..*",
              "java/util/(Scanner|ServiceLoader|ResourceBundle)\\..*",
              "java/(net|sql|nio/channels|lang/reflect)/.*",
              "java/lang/(System\\.(get(Propert.*|env)|in)|ProcessBuilder\\..*|Runtime\\.exec)",
              "java/lang/(Integer\\.getInteger|Long\\.getLong|Boolean\\.getBoolean)",
              "java/lang/(Class\\.(forName|getResource.*)|ClassLoader\\..*|invoke/MethodHandles\\..*)",
              "org/chromant/.*\\.read.*",
              "org/chromant/lab/(experiment/(Program\\.solver|Results\\.load)|Notebook\\.lastResult)",
              "tech/tablesaw/(api/Table\\.read|io/.*)"));

  /** Objects of the JDK whose state lies outside them. */
  private static final Pattern OPEN_ENDED =
      Pattern.compile(
          "(java\\.(io|net|sql|nio\\.channels|lang\\.(ref|reflect|invoke))|sun\\.nio|jdk\\.internal\\.loader)\\..*|java\\.lang\\.(Thread|Process|Module).*");

  private Origins() {}

  static boolean isOfJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  static boolean isUsers(Class<?> type) {
    if (isOfJdk(type) || type.isArray() || BUNDLED.matcher(type.getName()).matches()) {
      return false;
    }
    // One jar may hold both Chromant and a user's program, and a user may borrow our package.
    Object source = type.getProtectionDomain().getCodeSource();
    return !type.getName().startsWith("org.chromant.")
        || Stream.of(Graph.class, Origins.class)
            .noneMatch(ours -> Objects.equals(source, ours.getProtectionDomain().getCodeSource()));
  }

  static void requireSelfContained(Member member) {
    String name = member.owner() + "." + member.name();
    if (OUTSIDE.matcher(name).matches()) {
      throw new UnknowableCode(
          "it uses "
              + name.substring(name.lastIndexOf('/') + 1).replace(".<init>", "")
              + ", whose answer may change");
    }
  }

  static void requireSelfContained(Class<?> type) {
    if (OPEN_ENDED.matcher(type.getName()).matches()) {
      throw new UnknowableCode("it holds a " + type.getName());
    }
  }
}
