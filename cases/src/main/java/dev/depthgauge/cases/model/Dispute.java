package dev.depthgauge.cases.model;

import dev.depthgauge.cases.model.file.Model;
import dev.depthgauge.measure.Cause;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The fights in one view between two parts, with causes that call for the same kind of remedy. */
record Dispute(Key key, List<Contest> fights, Cause cause) {
  private static final String BACKGROUND = "(background)";

  /**
   * What makes disputes in different views the same.
   *
   * @param low the lower of the two parts' numbers; {@link Layers#NONE} for the background
   * @param kind the cause, with both kinds of too little precision as {@link Cause#SHARED_CODE}
   */
  record Key(int low, int high, Cause kind) {}

  static List<Dispute> in(Inspection inspection) {
    int[] owners = inspection.view().model().owners();
    Map<Key, List<Contest>> groups = new LinkedHashMap<>();
    for (Contest fight : inspection.fights()) {
      int front = owners[fight.front];
      int back = fight.back == Layers.NONE ? Layers.NONE : owners[fight.back];
      Cause kind = fight.cause() == Cause.ARITHMETIC ? Cause.SHARED_CODE : fight.cause();
      groups
          .computeIfAbsent(
              new Key(Math.min(front, back), Math.max(front, back), kind), key -> new ArrayList<>())
          .add(fight);
    }
    List<Dispute> disputes = new ArrayList<>();
    groups.forEach(
        (key, fights) ->
            disputes.add(
                new Dispute(
                    key,
                    fights,
                    most(fights, fight -> fight.cause() == key.kind)
                        ? key.kind
                        : Cause.ARITHMETIC)));
    return disputes;
  }

  private static boolean most(List<Contest> fights, Predicate<Contest> test) {
    return 2 * fights.stream().filter(test).count() >= fights.size();
  }

  double gap() {
    return Inspection.median(fights, fight -> fight.gap);
  }

  FightingPair pair(Model model, String remedy) {
    boolean highInFront = most(fights, fight -> model.owners()[fight.front] == key.high);
    long flickering = fights.stream().filter(fight -> fight.flickers).count();
    return new FightingPair(
        name(model, highInFront ? key.high : key.low),
        name(model, highInFront ? key.low : key.high),
        fights.size(),
        gap(),
        Inspection.median(fights, fight -> fight.distance),
        cause.description()
            + (flickering == 0
                ? " (stable)"
                : " (" + Numbers.percent((double) flickering / fights.size()) + " flicker)"),
        remedy);
  }

  private static String name(Model model, int part) {
    return part == Layers.NONE ? BACKGROUND : model.parts().get(part).name();
  }
}
