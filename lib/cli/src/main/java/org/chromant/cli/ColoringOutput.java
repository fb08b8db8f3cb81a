package org.chromant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chromant.Problem;
import org.chromant.Result;
import org.chromant.internal.io.text.FileNames;
import org.chromant.internal.io.write.Assignment;
import org.chromant.internal.io.write.ColoringFile;
import org.chromant.internal.io.write.GeoJsonWriter;
import org.chromant.internal.io.write.JsonWriter;
import org.chromant.internal.io.write.OutputFile;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.text.Phrases;
import org.chromant.lab.Picture;
import org.chromant.lab.internal.PictureFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a coloring goes: to a file, to standard output as JSON, or to a person. */
final class ColoringOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the coloring, by extension: csv, tsv, xlsx, json, sol (DIMACS), graphml, gexf, gml,"
              + " cyjs, dot or geojson; a picture as svg, png or pdf; or html, a page to explore.")
  private @Nullable Path file;

  @Option(
      names = "--json",
      description = "Print one JSON object, and nothing else, on standard output.")
  private boolean json;

  @Option(
      names = "--list-students",
      description = "Add a sheet with each student's id and exams to the workbook.")
  private boolean listsStudents;

  /** Refuses, before any search, a file that cannot be written or that is one of the inputs. */
  void check(List<Path> inputs) throws IOException {
    if (file != null) {
      OutputPath.check(file, inputs, styles(() -> () -> ""));
    }
  }

  /** Refuses, before any search, to write as a map what is none, or to list nobody. */
  void check(Problem problem) {
    if (file != null && FileNames.extension(file.toString()).equals("geojson")) {
      GeoJsonWriter.check(problem.graph());
    }
    if (listsStudents) {
      ColoringFile.checkListsStudents(
          file == null ? Path.of("") : file, Requirements.access().of(problem).hasStudents());
    }
  }

  /** Delivers the coloring. If the file fails after all, the coloring is printed and not lost. */
  void deliver(
      Result result,
      Supplier<Picture> picture,
      List<String> notes,
      String summary,
      PrintWriter out,
      PrintWriter err)
      throws IOException {
    Assignment colors = Assignment.of(result);
    boolean saved = false;
    try {
      Optional<String> objection =
          file == null ? Optional.empty() : ColoringFile.objection(colors, file);
      objection.ifPresent(err::println);
      if (file != null && objection.isEmpty()) {
        var styles = styles(picture);
        OutputFile.write(
            colors,
            file,
            listsStudents ? ColoringFile.listingStudents(colors, file, styles) : styles);
        saved = true;
        err.println("Wrote " + file);
      }
    } finally {
      if (json) {
        notes.forEach(err::println);
        JsonWriter.write(colors, out);
      } else {
        if (!saved) {
          printClasses(colors, out);
        }
        notes.forEach(out::println);
        out.println(summary);
      }
    }
  }

  private static void printClasses(Assignment colors, PrintWriter out) {
    List<StringJoiner> classes =
        Stream.generate(() -> new StringJoiner(", ")).limit(colors.labels().size()).toList();
    for (int v = 0; v < colors.graph().vertexCount(); v++) {
      if (colors.colors()[v] >= 0) {
        classes.get(colors.colors()[v]).add(NameList.item(colors.graph().name(v)));
      }
    }
    for (int color = 0; color < classes.size(); color++) {
      out.println(Phrases.printable(colors.labels().get(color) + ": " + classes.get(color)));
    }
  }

  private static Map<String, OutputFile.Style<Assignment>> styles(Supplier<Picture> picture) {
    Map<String, OutputFile.Style<Assignment>> styles = new HashMap<>(OutputFile.COLORINGS);
    styles.putAll(PictureFiles.styles(colors -> picture.get()));
    return styles;
  }
}
