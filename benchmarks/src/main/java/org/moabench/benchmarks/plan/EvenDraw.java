package org.moabench.benchmarks.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Random;

/** Draws cases evenly over the ranks of their difficulty: each fills the widest gap, by lot. */
final class EvenDraw {
  private final Map<Integer, Integer> ranks = new HashMap<>();

  /** By rank, a factor from 1 to 2 for the gap around an instance. */
  private final double[] lots;

  EvenDraw(Difficulty difficulty, long seed) {
    difficulty.ranked().forEach(instance -> ranks.put(instance, ranks.size()));
    lots = new Random(seed).doubles(ranks.size(), 1, 2).toArray();
  }

  int rank(Case problem) {
    return Objects.requireNonNull(ranks.get(problem.instance()));
  }

  /**
   * So many of the candidates, or all of them.
   *
   * @param taken the ranks that the sample has already
   * @param withLast whether the last candidate is drawn in any case
   */
  List<Case> of(List<Case> candidates, int count, NavigableSet<Integer> taken, boolean withLast) {
    int[] own = candidates.stream().mapToInt(this::rank).toArray();
    int[] gaps = new int[own.length];
    for (int i = 0; i < own.length; i++) {
      int below = Objects.requireNonNullElse(taken.floor(own[i]), own[i] - lots.length);
      int above = Objects.requireNonNullElse(taken.ceiling(own[i]), own[i] + lots.length);
      gaps[i] = Math.min(own[i] - below, above - own[i]);
    }
    List<Case> drawn = new ArrayList<>();
    while (drawn.size() < Math.min(count, own.length)) {
      int next = withLast && drawn.isEmpty() ? own.length - 1 : widest(own, gaps);
      drawn.add(candidates.get(next));
      for (int i = 0; i < own.length; i++) {
        gaps[i] = Math.min(gaps[i], Math.abs(own[i] - own[next]));
      }
    }
    return drawn;
  }

  private int widest(int[] own, int[] gaps) {
    int widest = 0;
    for (int i = 1; i < own.length; i++) {
      widest = gaps[i] * lots[own[i]] > gaps[widest] * lots[own[widest]] ? i : widest;
    }
    return widest;
  }
}
