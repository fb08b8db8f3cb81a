package org.chromant.internal.problem.check;

import static org.chromant.internal.text.Phrases.count;
import static org.chromant.internal.text.Phrases.plain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chromant.internal.problem.model.Model;
import org.chromant.internal.problem.model.Requirements;
import org.chromant.internal.problem.model.Seats;
import org.chromant.internal.text.Phrases;

/**
 * Counts seats, to show that some vertices do not fit in the colors that they may take. It looks at
 * the vertices of each size and up, and at the colors large enough for them.
 */
public final class SeatCount {
  /** These keep a count short on a large problem, at the price of some proofs. */
  private static final int MOST_LISTS = 200;

  private static final int MOST_STEPS = 2_000_000;

  private final Model model;
  private final Seats seats;

  /** The vertices that cannot all be colored, or none; and the colors. Both are largest first. */
  private final int[] vertices;

  private final int[] colors;

  /** Prefers the plainest reasons: a vertex that fits nowhere, and then the grand total. */
  private SeatCount(Model model, Seats seats, int[] bySize, int[] colors) {
    this.model = model;
    this.seats = seats;
    this.colors = colors;
    int misfits = 0;
    int found = 0;
    int open = 0;
    long room = 0;
    long total = 0;
    long steps = 0;
    for (int count = 1; count <= bySize.length && seats.sizes[bySize[count - 1]] > 0; count++) {
      long size = seats.sizes[bySize[count - 1]];
      total += size;
      if (count < bySize.length && seats.sizes[bySize[count]] == size) {
        continue;
      }
      for (; open < colors.length && seats.limits[colors[open]] >= size; open++) {
        room = Math.min(Seats.UNLIMITED, room + seats.limits[colors[open]]);
      }
      misfits = open == 0 ? count : misfits;
      // Each color wastes less than one place, so the places are counted only where that matters.
      boolean isTight = found == 0 && count > room / size - open && steps < MOST_STEPS;
      steps += isTight ? open : 0;
      found = total > room || (isTight && count > places(size)) ? count : found;
    }
    vertices = Arrays.copyOf(bySize, misfits > 0 ? misfits : found);
  }

  /** Tries all the colors, and then each list with the vertices that are confined to it. */
  static Optional<Shortage> shortageIn(Model model) {
    Seats seats = model.seats;
    if (seats == null || !seats.isExact) {
      return Optional.empty();
    }
    int[] bySize = model.hardestFirst();
    int[] roomiest = model.roomiestFirst();
    Set<BitSet> choices = new LinkedHashSet<>(List.of(range(model.k), range(model.namedColors)));
    int most = Math.min(MOST_LISTS, MOST_STEPS / (1 + bySize.length));
    for (int i = 0; i < bySize.length && choices.size() < most; i++) {
      Optional.ofNullable(model.list(bySize[i])).ifPresent(choices::add);
    }
    for (BitSet choice : choices) {
      BitSet others = range(model.k);
      others.andNot(choice);
      int[] confined = Arrays.stream(bySize).filter(v -> !mayTakeAny(model, v, others)).toArray();
      SeatCount count =
          new SeatCount(
              model, seats, confined, Arrays.stream(roomiest).filter(choice::get).toArray());
      if (count.vertices.length > 0) {
        return Optional.of(new Shortage(count.vertices, count.leastLoss(), count.explain()));
      }
    }
    return Optional.empty();
  }

  private static boolean mayTakeAny(Model model, int v, BitSet colors) {
    BitSet list = model.list(v);
    return model.fixed[v] >= 0
        ? colors.get(model.fixed[v])
        : list == null ? !colors.isEmpty() : list.intersects(colors);
  }

  private static BitSet range(int count) {
    BitSet all = new BitSet();
    all.set(0, count);
    return all;
  }

  /** Returns a number of colors that the vertices need for their sizes alone. */
  public static int fewestColors(Model model) {
    Seats seats = model.seats;
    if (seats == null || !seats.isExact) {
      return 0;
    }
    int[] roomiest = model.roomiestFirst();
    int tooFew = -1;
    int enough = model.k;
    while (tooFew + 1 < enough) {
      int middle = (tooFew + enough) >>> 1;
      if (new SeatCount(model, seats, model.hardestFirst(), Arrays.copyOf(roomiest, middle))
              .vertices
              .length
          > 0) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    return enough;
  }

  /** Returns how many vertices of a size the colors hold. */
  private long places(long size) {
    return holding(size).mapToLong(color -> seats.limits[color] / size).reduce(0, SeatCount::plus);
  }

  private static long plus(long a, long b) {
    return Math.min(Seats.UNLIMITED, a + b);
  }

  private IntStream holding(long size) {
    return Arrays.stream(colors).takeWhile(color -> seats.limits[color] >= size);
  }

  private long smallest() {
    return seats.sizes[vertices[vertices.length - 1]];
  }

  private long total() {
    return Arrays.stream(vertices).mapToLong(v -> seats.sizes[v]).sum();
  }

  private long room() {
    return holding(smallest()).mapToLong(color -> seats.limits[color]).reduce(0, SeatCount::plus);
  }

  private long leastLoss() {
    double cheapest =
        Arrays.stream(vertices)
            .mapToDouble(v -> (double) model.prices[v] / (double) seats.sizes[v])
            .min()
            .orElse(0);
    return Math.max(1, (long) Math.ceil(cheapest * (double) (total() - room()) * (1 - 1e-12)));
  }

  private String explain() {
    Requirements asked = model.asked;
    List<String> names = model.groups.names(model.verticesInWhole(vertices));
    boolean all = names.size() == asked.graph().vertexCount() && names.size() > 1;
    String unit = !asked.hasStudents() ? "" : asked.isWeighted() ? " seats" : " places";
    String need =
        (all ? "all " + names.size() + (unit.isEmpty() ? "" : " exams") : Phrases.list(names))
            + (unit.isEmpty() ? " weigh" : " need")
            + (names.size() == 1 ? "s " : " ");
    boolean grouped = names.size() > vertices.length;
    String each =
        plain(seats.weight(smallest()))
            + unit
            + (vertices.length > 1 ? " or more each" : "")
            + (!grouped ? "" : vertices.length > 1 ? ", with their groups" : " together");
    List<String> open = holding(smallest()).sorted().mapToObj(model.names::get).toList();
    if (open.isEmpty()) {
      String which = (colors.length == model.colorsOfWhole() ? "" : "allowed ") + asked.colorWord();
      BigDecimal most = colors.length == 0 ? BigDecimal.ZERO : capacity(model.names.get(colors[0]));
      return "%s%s, but no %s holds more than %s".formatted(need, each, which, plain(most));
    }
    String hold =
        open.size() == model.colorsOfWhole()
            ? ", but " + count(open.size(), asked.colorWord()) + " can hold only "
            : " and must go in " + Phrases.list(open) + ", which can hold only ";
    String total = plain(seats.weight(total())) + unit + " in total";
    BigDecimal room = open.stream().map(this::capacity).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (seats.weight(total()).compareTo(room) > 0) {
      return need + total + hold + plain(room);
    }
    return places(smallest()) < vertices.length
        ? need + each + hold + places(smallest()) + " of that size"
        : "%s%s%s%s in multiples of %s"
            .formatted(need, total, hold, plain(seats.weight(room())), plain(seats.weight(1)));
  }

  private BigDecimal capacity(String color) {
    return BigDecimal.valueOf(model.asked.slots.slot(color).capacity());
  }
}
