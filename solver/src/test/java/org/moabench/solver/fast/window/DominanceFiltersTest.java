package org.moabench.solver.fast.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moabench.solver.jit.ObjectiveCount.K;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moabench.solver.jit.ObjectiveCount;

/** The filters of dominated labels against a plain list of all vectors. */
class DominanceFiltersTest {
  private static final int VECTORS = 6000;
  private static final int MOST_LATENESS = 40;

  private final IntArrayList all = new IntArrayList();

  @ParameterizedTest
  @ValueSource(ints = {40, 300, 1 << 28})
  void theIndexIsExact(int range) {
    SplittableRandom random = new SplittableRandom(range);
    FrontIndex index = new FrontIndex(new int[0], 0);
    int covered = 0;
    for (int floor = 0; floor < VECTORS; floor++) {
      int[] vector = nearAPlane(random, floor, range);
      boolean expected = listDominates(vector);
      assertThat(index.dominates(vector, 0, new Probe()))
          .as("vector %d", floor)
          .isEqualTo(expected);
      covered += expected ? 1 : 0;
      if (!expected) {
        index.endBatch(null);
        index.mark(floor);
        assertThat(index.newcomerDominates(vector, 0, new Probe())).isFalse();
        index.add(vector, 0, null);
        assertThat(index.newcomerDominates(vector, 0, new Probe())).isTrue();
        all.addElements(all.size(), vector);
      }
    }
    assertThat(covered).isBetween(VECTORS / 20, VECTORS - VECTORS / 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 300, 1 << 28})
  void theTableStopsMostDominatedVectorsAndNoOthers(int range) {
    SplittableRandom random = new SplittableRandom(range);
    DominanceTable table = DominanceTable.fine();
    int dominated = 0;
    int stopped = 0;
    for (int floor = 0; floor < VECTORS; floor++) {
      int[] vector = nearAPlane(random, floor, range);
      if (listDominates(vector)) {
        dominated++;
        stopped += 1 - table.passes(vector, 0, new int[K], 0);
      } else {
        assertThat(table.passes(vector, 0, new int[K], 0)).as("vector %d", floor).isOne();
        all.addElements(all.size(), vector);
      }
      if (floor % 25 == 0) {
        table.update(all.elements(), all.size() / K);
      }
    }
    assertThat(stopped).isGreaterThan(dominated / 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 300, 1 << 28})
  void lateSolutionsRemoveThoseThatTheyDominateAndNoOthers(int range) {
    SplittableRandom random = new SplittableRandom(range);
    for (int floor = 0; floor < VECTORS; floor++) {
      int[] vector = nearAPlane(random, floor / 8, range);
      if (!listDominates(vector)) {
        all.addElements(all.size(), vector);
      }
    }
    int[] vectors = all.toIntArray();
    int count = vectors.length / K;
    BitSet dominated = LateSolutions.dominatedAmong(vectors, count);

    for (int i = 0; i < count; i++) {
      boolean byAny = false;
      for (int j = i + 1; j < count; j++) {
        if (ObjectiveCount.atMost(vectors, j * K, vectors, i * K)) {
          byAny = true;
        }
      }
      assertThat(dominated.get(i)).as("solution %d", i).isEqualTo(byAny);
    }
    assertThat(dominated.cardinality()).isPositive();
  }

  /** Batches so large that their members move into trees, which are then merged. */
  @ParameterizedTest
  @ValueSource(ints = {40, 1 << 28})
  void theIndexMissesNoMemberOfItsTrees(int range) {
    SplittableRandom random = new SplittableRandom(range);
    FrontIndex index = new FrontIndex(new int[0], 0);
    for (int batch = 0; batch < 6; batch++) {
      index.endBatch(null);
      index.mark(0);
      for (int i = 0; i < VECTORS; i++) {
        int[] vector = nearAPlane(random, i, range);
        if (i % 40 == 0) {
          assertThat(index.dominates(vector, 0, new Probe())).isEqualTo(listDominates(vector));
        }
        index.add(vector, 0, null);
        all.addElements(all.size(), vector);
      }
    }
    assertThat(index.trees()).hasSizeBetween(2, 8);
  }

  @ParameterizedTest
  @CsvSource({"300, 100", "300, 20000", "268435456, 20000"})
  void aTreeKeepsExactlyTheUndominatedVectorsOfABatch(int range, int members) {
    SplittableRandom random = new SplittableRandom(range);
    for (int i = 0; i < members; i++) {
      all.addElements(all.size(), nearAPlane(random, i % VECTORS, range));
    }
    int[] rows = new int[2000 * K];
    int[] places = IntStream.range(0, 2000).map(i -> i * K).toArray();
    IntArrayList expected = IntArrayList.of(places[0]);
    for (int at : places) {
      int[] vector = nearAPlane(random, random.nextInt(Math.min(members, VECTORS)), range);
      System.arraycopy(vector, 0, rows, at, K);
      if (at > 0 && !listDominates(vector)) {
        expected.add(at);
      }
    }

    int end =
        new FrontTree(all.elements(), members)
            .retainUndominated(rows, places, 1, places.length, new Probe());

    assertThat(Arrays.copyOf(places, end)).isEqualTo(expected.toIntArray());
    assertThat(end).isBetween(20, places.length - 20);
  }

  /** The axes that its first members suggest would put all later ones on one level. */
  @Test
  void theIndexFollowsAFrontThatLeavesItsAxes() {
    SplittableRandom random = new SplittableRandom(1);
    FrontIndex index = new FrontIndex(new int[VECTORS / 6 * K], VECTORS / 6);
    for (int i = 0; i < VECTORS / 6; i++) {
      index.add(nearAPlane(random, 0, 1 << 20), 0, null);
    }
    Probe probe = new Probe();
    for (int i = 0; i < 100; i++) {
      assertThat(index.dominates(nearAPlane(random, MOST_LATENESS, 1 << 20), 0, probe)).isTrue();
    }
    assertThat(probe.comparisons).isLessThan(100 * 20);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 300, 1 << 28})
  void rejectedLabelsStopMostThatTheyDominateAndNoOthers(int range) {
    SplittableRandom random = new SplittableRandom(range);
    RejectedLabels rejected = new RejectedLabels();
    int dominated = 0;
    int stopped = 0;
    for (int floor = 0; floor < VECTORS; floor++) {
      int[] vector = nearAPlane(random, 8 * floor, range / 2);
      vector[1] = Math.max(0, vector[1]) + random.nextInt(range / 2);
      DominanceTable table = rejected.table();
      boolean isDominated = listDominates(vector);
      dominated += isDominated ? 1 : 0;
      if (table != null && table.passes(vector, 0, new int[K], 0) == 0) {
        assertThat(isDominated).as("vector %d", floor).isTrue();
        stopped++;
      } else {
        rejected.add(vector, 0);
        all.addElements(all.size(), vector);
      }
      if (floor % 25 == 0 && rejected.isBehind()) {
        rejected.update();
      }
    }
    assertThat(stopped).isGreaterThan(dominated / 2);
  }

  @ParameterizedTest
  @CsvSource({"3, 1000, 1000", "1000000, 10, 40"})
  void aTestGoesOnOnlyWhileItStopsEnough(int onePer, int least, int most) {
    TestCredit credit = new TestCredit(4);
    int tests = 0;
    for (int candidate = 0; candidate < 1000; candidate++) {
      if (credit.allows(1)) {
        credit.tested(tests++ % onePer == 0);
      }
    }
    assertThat(tests).isBetween(least, most);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 17, 5000})
  void bucketsSortNumbersOfAnySpread(int count) {
    SplittableRandom random = new SplittableRandom(count);
    long[] keys = random.longs(count).map(key -> key >>> random.nextInt(1, 64)).toArray();
    long[] expected = LongStream.of(keys).sorted().toArray();
    new BucketSort().sort(keys, count);
    assertThat(keys).isEqualTo(expected);
  }

  private static int[] nearAPlane(SplittableRandom random, int floor, int range) {
    int[] vector = random.ints(K, 0, range).toArray();
    vector[0] = floor + random.nextInt(MOST_LATENESS);
    vector[1] = vector[1] / 4 + (VECTORS - floor) * (range / VECTORS / 8);
    for (int column = 2; column < K; column++) {
      vector[1] += (range - vector[column]) / 2;
    }
    return vector;
  }

  private boolean listDominates(int[] vector) {
    for (int at = 0; at < all.size(); at += K) {
      int column = 0;
      while (column < K && all.getInt(at + column) <= vector[column]) {
        column++;
      }
      if (column == K) {
        return true;
      }
    }
    return false;
  }
}
