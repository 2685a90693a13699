package org.moabench.benchmarks.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moabench.instances.maps.MapCatalogue;

class SimulationCheckTest {
  @Test
  void eachCheckHasARowForEachInstanceAndTheirTotal() {
    StringWriter out = new StringWriter();
    SimulationCheck.print(
        MapCatalogue.fromEnvironment().find("roads-300").load(3),
        new int[] {4, 7},
        new PrintWriter(out));
    List<String[]> rows = out.toString().lines().skip(1).map(line -> line.split(",")).toList();
    assertThat(rows.stream().map(row -> row[0]).distinct())
        .containsExactly("nwmoa/par-t2", "ltmoa/par-t2", "ltmoa/par-noub");
    assertThat(rows).hasSize(9);
    for (int at = 0; at < rows.size(); at += 3) {
      assertThat(rows.subList(at, at + 3)).map(row -> row[1]).containsExactly("4", "7", "total");
      for (int column : new int[] {2, 3}) {
        double first = Double.parseDouble(rows.get(at)[column]);
        double second = Double.parseDouble(rows.get(at + 1)[column]);
        assertThat(first).isPositive();
        assertThat(Double.parseDouble(rows.get(at + 2)[column]))
            .isCloseTo(first + second, within(2e-6));
      }
    }
  }
}
