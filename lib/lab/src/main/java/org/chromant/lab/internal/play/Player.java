package org.chromant.lab.internal.play;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.chromant.lab.internal.Svg;
import org.chromant.lab.internal.draw.Pheromone;

/** A film as the HTML of player.js, which describes the data that is written here. */
public final class Player {
  private static final int WHOLE_FILM_MILLISECONDS = 20_000;
  private static final Set<String> FOR_THE_SCRIPT =
      Set.of("data-vertex", "data-label", "data-below", "data-clumps");

  private Player() {}

  public static String html(Film film) {
    List<List<Object>> moving = new ArrayList<>();
    List<List<Integer>> glides = new ArrayList<>();
    Map<String, Integer> values = new LinkedHashMap<>();
    String first =
        film.print(
            new Film.Printer() {
              private int element;

              @Override
              public Map<String, String> attributes(Part part, Map<String, Track> tracks) {
                Map<String, String> fixed = Film.at(0, tracks);
                fixed
                    .keySet()
                    .removeIf(name -> name.startsWith("data-") && !FOR_THE_SCRIPT.contains(name));
                tracks.forEach(
                    (name, track) -> {
                      if (track.moves() && name.equals("transform")) {
                        fixed.remove(name);
                        glides.add(glide(element, track, film));
                      } else if (track.moves()) {
                        fixed.remove(name);
                        List<Object> row = new ArrayList<>(List.of(element, index(name)));
                        track.changes.forEach(
                            (frame, value) -> row.addAll(List.of(frame, index(value))));
                        moving.add(row);
                      }
                    });
                element++;
                return fixed;
              }

              private int index(String word) {
                return values.computeIfAbsent(word, key -> values.size());
              }
            });
    Map<String, Object> data = new TreeMap<>();
    data.put("title", film.title);
    data.put("note", film.note);
    data.put("svg", new Svg().markup(first).document(film.width(), film.height(), film.title));
    data.put("labels", film.shots.stream().map(Shot::label).toList());
    data.put("captions", film.shots.stream().map(Shot::caption).toList());
    data.put("words", values.keySet());
    data.put("tracks", moving);
    data.put("glides", glides);
    data.put("trails", film.shots.stream().map(Shot::trails).toList());
    data.put("shades", Pheromone.SHADES);
    data.put("pause", millisecondsPerFrame(film));
    return Widget.html("player", data, Strip.of(film), "Key frames of: " + film.title);
  }

  private static List<Integer> glide(int element, Track track, Film film) {
    List<Integer> row = new ArrayList<>(List.of(element));
    for (int frame = 0; frame <= film.last(); frame++) {
      Arrays.stream(track.placeAt(frame).split(" ", -1)).map(Integer::valueOf).forEach(row::add);
    }
    return row;
  }

  /** A short film leaves time to read each caption, and a long one does not drag. */
  static int millisecondsPerFrame(Film film) {
    return Math.max(150, Math.min(1400, WHOLE_FILM_MILLISECONDS / film.shots.size()));
  }
}
