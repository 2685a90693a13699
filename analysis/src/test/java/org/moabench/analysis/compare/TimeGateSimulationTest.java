package org.moabench.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.moabench.analysis.Samples;
import org.moabench.analysis.results.Measure;
import org.moabench.analysis.results.Run;

/**
 * The gate's error rates on synthetic times: at most 1 false alarm in 20, and a slowdown of 15%
 * caught 9 times in 10. A fork makes 4 runs. A wide comparison has the 3 methods, 3 values of k and
 * 5 repeats of the suite ci, and a narrow one the 5 forks of .ci/measure-gate. While they are too
 * noisy to tell, they are made up to six times, as by bench --against.
 */
class TimeGateSimulationTest {
  private static final int TRIALS = 200;
  private static final List<String> METHODS = List.of("a/x", "b/x", "c/x");

  /** Deviations of log time: of one run, of a fork, of a pair of forks, and of a whole side. */
  enum Machine {
    QUIET(0.02, 0, 0.03, 0, 0, 0),
    NOISY(0.08, 0.05, 0.03, 0, 0, 0),
    NOISY_AND_DRIFTING_BUT_INTERLEAVED(0.08, 0.05, 0.03, 0.3, 0, 0),
    SIDES_RUN_APART(0.04, 0.02, 0.03, 0, 0.015, 0),
    /** As measured on a virtual machine: the ratio of two forks has a deviation of 14%. */
    SHARED_HOST(0.13, 0, 0.073, 0, 0, 0),
    HOG_THAT_COMES_AND_GOES(0.1, 0, 0.12, 0, 0, 0.3),
    HOG_THAT_STAYS(0.2, 0, 0.15, 0, 0, 1);

    final double run;
    final double stalls;
    final double fork;
    final double pair;
    final double side;
    final double waitingForks;

    Machine(double run, double stalls, double fork, double pair, double side, double waitingForks) {
      this.run = run;
      this.stalls = stalls;
      this.fork = fork;
      this.pair = pair;
      this.side = side;
      this.waitingForks = waitingForks;
    }

    /** A run that stalls, and each run of a fork that waits, takes up to twice its CPU time. */
    List<Run> fork(String method, int k, int repeat, double seconds, Random random) {
      double luck = Math.exp(fork * random.nextGaussian());
      double load = random.nextDouble() < waitingForks ? 1 + random.nextDouble() : 1;
      List<Run> runs = new ArrayList<>();
      for (int instance = 1; instance <= 4; instance++) {
        double cpu = instance * seconds * luck * Math.exp(run * random.nextGaussian());
        double stall = random.nextDouble() < stalls ? 1 + random.nextDouble() : 1;
        runs.add(
            Samples.run(method, k, instance, repeat, cpu * load * stall)
                .with(Measure.CPU_S, cpu)
                .withFork(method + k + repeat));
      }
      return runs;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBuildRarelyLosesToItself(Machine machine) {
    assertThat(alarms(machine, true, List.of(), 1)).isLessThanOrEqualTo(TRIALS / 20);
    assertThat(alarms(machine, false, List.of(), 1)).isLessThanOrEqualTo(TRIALS / 20);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "HOG.*")
  void aSlowdownOfOneMethodIsCaught(Machine machine) {
    assertThat(alarms(machine, true, List.of("b/x"), 1.15)).isGreaterThanOrEqualTo(TRIALS * 9 / 10);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "HOG.*")
  void aSlowdownOfEverythingIsCaughtWithFewForks(Machine machine) {
    assertThat(alarms(machine, false, METHODS, 1.15)).isGreaterThanOrEqualTo(TRIALS * 9 / 10);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "HOG.*")
  void twiceTheTimeIsCaughtBesideAHog(Machine machine) {
    assertThat(alarms(machine, true, METHODS, 2)).isEqualTo(TRIALS);
  }

  private static long alarms(Machine machine, boolean wide, List<String> slowed, double factor) {
    Random random = new Random(1);
    return IntStream.range(0, TRIALS)
        .filter(trial -> fails(machine, wide, slowed, factor, random))
        .count();
  }

  private static boolean fails(
      Machine machine, boolean wide, List<String> slowed, double factor, Random random) {
    List<Run> before = new ArrayList<>();
    List<Run> after = new ArrayList<>();
    double drift = Math.exp(machine.side * (random.nextGaussian() - random.nextGaussian()));
    for (int round = 0; round < 6; round++) {
      for (String method : METHODS.subList(0, wide ? 3 : 1)) {
        double change = drift * (slowed.contains(method) ? factor : 1);
        for (int k = 3; k <= (wide ? 5 : 3); k++) {
          for (int repeat = 5 * round + 1; repeat <= 5 * round + 5; repeat++) {
            double seconds = Math.exp(machine.pair * random.nextGaussian());
            before.addAll(machine.fork(method, k, repeat, seconds, random));
            after.addAll(machine.fork(method, k, repeat, change * seconds, random));
          }
        }
      }
      double percent = Thresholds.DEFAULTS.timePercent();
      Check check =
          TimeGate.check(Match.of(before, after), percent, machine.side == 0, new ArrayList<>());
      if (check.certainty() != Check.Certainty.TOO_NOISY) {
        return !check.failures().isEmpty();
      }
    }
    return false;
  }
}
