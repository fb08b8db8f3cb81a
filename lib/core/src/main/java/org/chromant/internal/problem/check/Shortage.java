package org.chromant.internal.problem.check;

import java.util.Arrays;
import java.util.Optional;
import org.chromant.internal.graph.Colors;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.text.Phrases;

/**
 * A proof by arithmetic that some vertices cannot all be colored.
 *
 * @param leastLoss a price that any coloring must leave out
 * @param explanation the arithmetic, in the user's own names and numbers
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Shortage(int[] vertices, long leastLoss, String explanation) {
  public static Optional<Shortage> in(Model model) {
    return SeatCount.shortageIn(model).or(() -> ofDays(model));
  }

  /**
   * Looks for a student with more exams than the days allow. Files get the words, so they name
   * nobody.
   */
  private static Optional<Shortage> ofDays(Model model) {
    int perDay = model.asked.perDay();
    if (perDay == 0) {
      return Optional.empty();
    }
    int[] slotsByDay = Colors.classSizes(model.spacing().days());
    int most = Arrays.stream(slotsByDay).map(slots -> Math.min(slots, perDay)).sum();
    int[][] examsOf = model.sittings().examsOf;
    for (int student = 0; student < examsOf.length; student++) {
      if (examsOf[student].length > most) {
        String words =
            "a student sits %d exams (%s), but at %d a day these slots have room for %d"
                .formatted(
                    examsOf[student].length,
                    Phrases.list(model.groups.names(model.verticesInWhole(examsOf[student]))),
                    perDay,
                    most);
        return Optional.of(new Shortage(examsOf[student], 1, words));
      }
    }
    return Optional.empty();
  }
}
