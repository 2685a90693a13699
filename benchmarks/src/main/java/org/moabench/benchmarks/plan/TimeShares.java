package org.moabench.benchmarks.plan;

import java.util.HashMap;
import java.util.Map;

/** Divides a time budget among the values of k. */
final class TimeShares {
  private static final double PRECISION = 1e-4;

  private final double budget;
  private final Map<Integer, Double> spent = new HashMap<>();

  TimeShares(double budget) {
    this.budget = budget;
  }

  void spend(int k, double seconds) {
    spent.merge(k, seconds, Double::sum);
  }

  double spent(int k) {
    return spent.getOrDefault(k, 0.0);
  }

  /**
   * The seconds that each k may spend in all: equal, but for what one has overspent or has no use
   * for.
   *
   * @param needs by k, the seconds of all its open cases
   */
  double share(Map<Integer, Double> needs, double left) {
    double low = 0;
    double high = budget;
    while (high - low > PRECISION * budget) {
      double share = (low + high) / 2;
      if (yetToSpend(needs, share) <= left) {
        low = share;
      } else {
        high = share;
      }
    }
    return low;
  }

  private double yetToSpend(Map<Integer, Double> needs, double share) {
    return needs.entrySet().stream()
        .mapToDouble(atK -> Math.min(atK.getValue(), Math.max(0, share - spent(atK.getKey()))))
        .sum();
  }
}
