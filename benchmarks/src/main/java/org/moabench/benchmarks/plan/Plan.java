package org.moabench.benchmarks.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.moabench.instances.data.DataFolder;
import org.moabench.instances.maps.BenchmarkMap;
import org.moabench.instances.maps.Instances;
import org.moabench.instances.maps.MapCatalogue;
import org.moabench.instances.model.Question;
import org.moabench.instances.suites.Entry;
import org.moabench.instances.suites.Limits;
import org.moabench.instances.suites.Scope;
import org.moabench.instances.suites.Source;
import org.moabench.instances.suites.Suite;

/**
 * Every run of a suite.
 *
 * @param configurations by k
 * @param builtIn the algorithms and variants that no plug-in supplies
 * @param profilers JMH's names for them, each with its options
 * @param workload loads the map when called, so that a plan can be shown without its files
 */
public record Plan(
    Suite suite,
    List<Case> cases,
    Map<Integer, List<Configuration>> configurations,
    AlgorithmCatalogue builtIn,
    List<Path> plugins,
    List<String> profilers,
    Supplier<Workload> workload) {
  private static final double FORK_SECONDS = 2;

  /**
   * Checks the suite against its map, and spells out what it leaves open.
   *
   * @param chosen replaces the suite's scope, and narrows that of a section which has its own
   */
  public static Plan of(
      Suite suite,
      Scope chosen,
      AlgorithmCatalogue builtIn,
      List<Path> plugins,
      List<String> profilers,
      Consumer<String> notes) {
    Configurations configurations = new Configurations(suite.entries(), builtIn, notes);
    CaseSelection selection = new CaseSelection(suite, chosen);
    Optional<Integer> largest = selection.largestK();
    Supplier<Workload> workload;
    Function<Entry, List<Case>> cases;
    BiFunction<Question, Case, Question> questions = (asked, problem) -> asked;
    if (suite.source() instanceof Source.Own own) {
      Workload loaded = Workload.of(own, largest, notes);
      workload = () -> loaded;
      questions = loaded::question;
      cases =
          entry ->
              selection.of(entry, loaded.network().graph().objectives(), loaded.queries().size());
    } else {
      Source.Catalogued named = (Source.Catalogued) suite.source();
      BenchmarkMap map =
          new MapCatalogue(DataFolder.fromEnvironment(), notes).find(named.name(), named.options());
      int k = largest.orElse(map.objectives());
      map.requireObjectives(k);
      workload = () -> Workload.of(map, k);
      cases = entry -> selection.of(entry, k, Instances.COUNT);
    }
    List<Case> all =
        suite.entries().stream()
            .flatMap(entry -> cases.apply(entry).stream())
            .distinct()
            .sorted(Comparator.comparingInt(Case::k).thenComparingInt(Case::instance))
            .toList();
    return new Plan(
        suite,
        all,
        configurations.byObjectives(cases, questions),
        builtIn,
        plugins,
        profilers,
        workload);
  }

  /** The plan for runs whose time does not count: under other limits, and with no profiler. */
  public Plan untimed(Limits limits) {
    Suite other =
        new Suite(
            suite.source(),
            suite.scope(),
            suite.entries(),
            limits,
            suite.seed(),
            suite.selection(),
            false,
            suite.retry(),
            suite.timeLimit());
    return new Plan(other, cases, configurations, builtIn, plugins, List.of(), workload);
  }

  /** The conditions of every run. */
  public Limits limits() {
    return suite.limits();
  }

  /**
   * The runs of some cases, in randomised blocks: all methods run on a few instances before any
   * runs on the next few. So the two times of a ratio are close together, and a drift in the
   * machine's speed favours nobody.
   */
  public List<Batch> batches(List<Case> chosen) {
    Random random = new Random(suite.seed());
    List<List<Batch>> blocks = new ArrayList<>();
    Set<Task> listed = new HashSet<>();
    for (Map.Entry<Integer, List<Case>> group : byObjectives(chosen).entrySet()) {
      List<Configuration> all = configurations.getOrDefault(group.getKey(), List.of());
      int repeats = all.stream().mapToInt(each -> each.entry().repeats()).max().orElse(0);
      for (int repeat = 1; repeat <= repeats; repeat++) {
        List<Case> shuffled = new ArrayList<>(group.getValue());
        Collections.shuffle(shuffled, random);
        // Some profilers report only when their JVM ends.
        for (List<Case> few : split(shuffled, profilers.isEmpty() ? limits().runsPerFork() : 1)) {
          List<Batch> block = block(all, few, repeat, listed);
          Collections.shuffle(block, random);
          blocks.add(block);
        }
      }
    }
    Collections.shuffle(blocks, random);
    return blocks.stream().flatMap(List::stream).toList();
  }

  /** One repeat of every configuration on cases of one k. Sections may overlap, hence the set. */
  private static List<Batch> block(
      List<Configuration> all, List<Case> cases, int repeat, Set<Task> listed) {
    List<Batch> block = new ArrayList<>();
    for (Configuration configuration : all) {
      List<Task> tasks = new ArrayList<>();
      if (repeat <= configuration.entry().repeats()) {
        for (Case problem : cases) {
          configuration.task(problem, repeat).filter(listed::add).ifPresent(tasks::add);
        }
      }
      for (List<Task> some : split(tasks, configuration.isProgram() ? 1 : cases.size())) {
        block.add(new Batch(configuration, cases.get(0).k(), some));
      }
    }
    return block;
  }

  private static <T> List<List<T>> split(List<T> items, int size) {
    List<List<T>> parts = new ArrayList<>();
    for (int from = 0; from < items.size(); from += size) {
      parts.add(List.copyOf(items.subList(from, Math.min(items.size(), from + size))));
    }
    return parts;
  }

  /** Cases by their k, in rising order. */
  public static Map<Integer, List<Case>> byObjectives(List<Case> cases) {
    return cases.stream()
        .collect(Collectors.groupingBy(Case::k, TreeMap::new, Collectors.toList()));
  }

  /** The most seconds that one run of a batch may take. */
  public double runSeconds(Batch batch) {
    return limits().timeout() * batch.configuration().searches(batch.k());
  }

  /** The seconds that batches take if every run meets its limit, leaving out preparation. */
  public double worstSeconds(List<Batch> batches) {
    return batches.stream()
        .mapToDouble(
            batch -> FORK_SECONDS + limits().warmup() + batch.tasks().size() * wallSeconds(batch))
        .sum();
  }

  /** Searches that take turns each have the whole limit. */
  private double wallSeconds(Batch batch) {
    Configuration configuration = batch.configuration();
    boolean inTurns =
        configuration.simulates(batch.k(), Runtime.getRuntime().availableProcessors());
    return runSeconds(batch) * (inTurns ? configuration.threads(batch.k()) : 1);
  }
}
