package org.moabench.solver.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToLongFunction;
import org.moabench.solver.spi.Meter;

/** The meters of a run's searches, read as one. Any thread may read, and may see stale counts. */
final class Meters {
  private final List<Meter> all = new CopyOnWriteArrayList<>();

  Meter add(Meter meter) {
    all.add(meter);
    return meter;
  }

  void clear() {
    all.clear();
  }

  long total(ToLongFunction<Meter> counter) {
    long sum = 0;
    for (Meter meter : all) {
      sum += counter.applyAsLong(meter);
    }
    return sum;
  }

  long mostExpansions() {
    return all.stream().mapToLong(Meter::expansions).max().orElse(0);
  }

  LabelCounts labelCounts() {
    return LabelCounts.of(all);
  }
}
