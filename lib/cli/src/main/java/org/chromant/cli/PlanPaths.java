package org.chromant.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.chromant.internal.io.text.FileErrors;
import org.chromant.lab.internal.store.ResultsFolder;

/** Paths as a plan spells them: relative to its own folder, with folders and globs. */
record PlanPaths(Path plan) {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  /**
   * Hidden files, notes, plans, solutions, stored runs with their graphs, and the second half of
   * Toronto data.
   */
  private static final Pattern NO_GRAPH =
      Pattern.compile(
          "(?i)(.*/)?(\\..*|(readme|license)[^/]*|"
              + ResultsFolder.FILE_NAME
              + "|graph-\\p{XDigit}{16}\\.json|.*\\.(md|toml|sol|crs))(\\.gz)?");

  Path resolve(String name) {
    return plan.resolveSibling(name);
  }

  boolean isFile(String name) {
    return is(name, Files::isRegularFile);
  }

  /** Returns the files that a name stands for, in alphabetical order. */
  List<String> expand(String name) {
    if (is(name, Files::isDirectory)) {
      return matches(name.endsWith("/") ? name : name + "/", "*", name);
    }
    Matcher wildcard = WILDCARD.matcher(name);
    if (isFile(name) || !wildcard.find()) {
      return List.of(name);
    }
    int start = name.lastIndexOf('/', wildcard.start()) + 1;
    return matches(name.substring(0, start), name.substring(start), name);
  }

  private List<String> matches(String prefix, String glob, String name) {
    Path folder = resolve(prefix + ".");
    int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    try (Stream<Path> walk = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      // As in shells, **/ also stands for no folder at all.
      String pattern = glob.contains("{") ? glob : glob.replace("**/", "{,**/}");
      PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + pattern);
      List<String> files =
          walk.filter(Files::isRegularFile)
              .map(folder::relativize)
              .filter(matcher::matches)
              .map(file -> file.toString().replace(File.separatorChar, '/'))
              .filter(NO_GRAPH.asMatchPredicate().negate())
              .map(file -> prefix + file)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new IllegalArgumentException(name + " stands for no graph file");
      }
      return files;
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(name + " is not a glob: " + e.getDescription(), e);
    } catch (UncheckedIOException e) {
      throw unreadable(name, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private boolean is(String name, Predicate<Path> kind) {
    try {
      return kind.test(resolve(name));
    } catch (InvalidPathException e) {
      return false; // A glob is no path on Windows.
    }
  }

  private static IllegalArgumentException unreadable(String name, IOException e) {
    return new IllegalArgumentException("cannot list " + name + ": " + FileErrors.reason(e), e);
  }
}
