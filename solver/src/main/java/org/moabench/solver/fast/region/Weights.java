package org.moabench.solver.fast.region;

/**
 * Weight vectors that are spread evenly over the simplex, its corners and faces included.
 *
 * <p>Layout: {@link #COSTS} values for each vector, of which those beyond k are 0, so that a sum
 * needs no loop. Under each vector, the front's spread in all objectives weighs {@link #SPREAD}.
 */
final class Weights {
  static final int COSTS = 5;
  static final int SPREAD = 1 << 20;

  /** More than the rounding errors of all floats and doubles on the way can change a sum by. */
  static final double MARGIN = 1 + 0x1p-19;

  /** A spread counts as at least this share of the lower bound, so that no sum grows huge. */
  private static final double LEAST_SPREAD = 1.0 / 256;

  final float[] values;
  final int count;

  private final double[] units;
  private int filled;

  /** As near to so many vectors as an even spread allows. */
  Weights(long[] lowerBounds, long[] spreads, int wanted) {
    int parts = 1;
    long vectors = spreads.length;
    for (long next = vectors * (vectors + 1) / 2; next - wanted < wanted - vectors; ) {
      vectors = next;
      next = vectors * (spreads.length + ++parts) / (parts + 1);
    }
    units = new double[spreads.length];
    for (int i = 0; i < units.length; i++) {
      double spread = Math.max(1, Math.max((double) spreads[i], LEAST_SPREAD * lowerBounds[i]));
      units[i] = SPREAD / spread / parts;
    }
    count = (int) vectors;
    values = new float[count * COSTS];
    share(parts, 0, new float[COSTS]);
  }

  private void share(int parts, int objective, float[] vector) {
    if (objective == units.length - 1) {
      vector[objective] = (float) (parts * units[objective]);
      System.arraycopy(vector, 0, values, COSTS * filled++, COSTS);
      return;
    }
    for (int own = 0; own <= parts; own++) {
      vector[objective] = (float) (own * units[objective]);
      share(parts - own, objective + 1, vector);
    }
  }

  /** The sum of {@link #COSTS} costs under one of the vectors. */
  double weigh(int vector, float[] costs) {
    double sum = 0;
    for (int i = 0; i < COSTS; i++) {
      sum += (double) values[vector * COSTS + i] * costs[i];
    }
    return sum;
  }
}
