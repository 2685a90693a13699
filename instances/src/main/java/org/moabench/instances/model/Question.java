package org.moabench.instances.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;

/**
 * What a user asks beyond the whole front, by the names and in the units of their costs.
 *
 * <p>As text it is two strings, the {@code limits} and {@code asked} columns of {@code runs.csv}.
 * Questions are equal if their texts are.
 *
 * @param limits the most that a path may cost, by the name of the cost or its number from 1
 * @param minimize the cost in which one best path is wanted
 * @param epsilon the tolerance of the cover that is wanted
 * @param pick the most routes to pick
 * @param anytime whether the best cover within the time limit will do
 */
public record Question(
    Map<String, BigDecimal> limits,
    Optional<String> minimize,
    OptionalDouble epsilon,
    OptionalInt pick,
    boolean anytime) {
  /** The whole front, without limits. */
  public static final Question WHOLE_FRONT =
      new Question(Map.of(), Optional.empty(), OptionalDouble.empty(), OptionalInt.empty(), false);

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");
  // A cost's name may hold blanks and equals signs.
  private static final Pattern LIMIT_TEXT = Pattern.compile("(?s)(.+?)=(-?\\d*\\.?\\d+)(?: |\\z)");
  private static final Pattern ASKED_TEXT =
      Pattern.compile(
          "(?s)minimize=(?<minimize>.+)"
              + "|(?:epsilon=(?<epsilon>\\d*\\.?\\d+)|pick=(?<pick>\\d{1,10}))? ?(?<anytime>anytime)?");

  /** Sorts the limits by name, and refuses values that are bad or do not go together. */
  public Question {
    Map<String, BigDecimal> sorted = new TreeMap<>(limits);
    sorted.replaceAll((name, most) -> new BigDecimal(text(most)));
    limits = Collections.unmodifiableMap(sorted);
    if (!(epsilon.orElse(0) >= 0 && Double.isFinite(epsilon.orElse(0)))) {
      throw new InputException("epsilon must be a number from 0 up, such as 0.05 for 5%");
    } else if (pick.orElse(1) < 1) {
      throw new InputException("pick must be at least 1, not " + pick.getAsInt());
    } else if (pick.isPresent() && epsilon.isPresent()) {
      throw new InputException("pick finds its own epsilon, so give only one of the two");
    } else if (minimize.isPresent() && (epsilon.isPresent() || pick.isPresent() || anytime)) {
      throw new InputException(
          "minimize gives one exact route, so it does not go with epsilon, pick or anytime");
    }
    epsilon = epsilon.stream().map(Math::abs).findAny();
  }

  /**
   * The question whose {@link #limitsText} and {@link #askedText} these are.
   *
   * @throws InputException if there is none
   */
  public static Question parse(String limits, String asked) {
    Map<String, BigDecimal> most = new TreeMap<>();
    Matcher limit = LIMIT_TEXT.matcher(limits);
    for (int from = 0; from < limits.length(); from = limit.end()) {
      if (!limit.region(from, limits.length()).lookingAt()) {
        throw new InputException(
            "limits look like climb=120 time=7.5, not " + InputException.quote(limits));
      }
      most.merge(limit.group(1), new BigDecimal(limit.group(2)), BigDecimal::min);
    }
    Matcher kind = ASKED_TEXT.matcher(asked);
    if (!kind.matches()) {
      throw new InputException(
          "what is asked looks like epsilon=0.1, pick=5, anytime or minimize=time, not "
              + InputException.quote(asked));
    }
    return new Question(
        most,
        Optional.ofNullable(kind.group("minimize")),
        Stream.ofNullable(kind.group("epsilon")).mapToDouble(Double::parseDouble).findAny(),
        Stream.ofNullable(kind.group("pick")).mapToInt(Question::count).findAny(),
        kind.group("anytime") != null);
  }

  private static int count(String digits) {
    return (int) Math.min(Long.parseLong(digits), Integer.MAX_VALUE);
  }

  /** The limits by name, such as {@code climb=120 time=7.5}; empty for none. */
  public String limitsText() {
    List<String> words = new ArrayList<>();
    limits.forEach((name, most) -> words.add(name + "=" + text(most)));
    return String.join(" ", words);
  }

  /**
   * The kind of answer, such as {@code minimize=time}, {@code pick=5} or {@code epsilon=0.1
   * anytime}; empty for the whole front.
   */
  public String askedText() {
    List<String> words = new ArrayList<>();
    minimize.ifPresent(cost -> words.add("minimize=" + cost));
    epsilon.ifPresent(tolerance -> words.add("epsilon=" + text(BigDecimal.valueOf(tolerance))));
    pick.ifPresent(most -> words.add("pick=" + most));
    if (anytime) {
      words.add("anytime");
    }
    return String.join(" ", words);
  }

  private static String text(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** Reads limits written as NAME=VALUE. Of two on one name, the tighter holds. */
  public static Map<String, BigDecimal> parseLimits(List<String> texts) {
    Map<String, BigDecimal> limits = new TreeMap<>();
    for (String text : texts) {
      int equals = text.lastIndexOf('=');
      String value = text.substring(equals + 1).strip();
      if (equals < 1 || !NUMBER.matcher(value).matches()) {
        throw new InputException(
            "a limit is a cost's name and a number, as in time=600 or toll=2.5, not "
                + InputException.quote(text));
      }
      limits.merge(text.substring(0, equals).strip(), new BigDecimal(value), BigDecimal::min);
    }
    return limits;
  }

  /** Whether this is {@link #WHOLE_FRONT}. Not by equals, which a new JVM takes 20 ms to make. */
  public boolean isWholeFront() {
    return limits.isEmpty() && minimize.isEmpty() && !asksForCover();
  }

  /** Whether the answer is a cover, which comes with the epsilon that is proved of it. */
  public boolean asksForCover() {
    return epsilon.isPresent() || pick.isPresent() || anytime;
  }

  /** Whether the answer may leave out part of the front, so that two right ones may differ. */
  public boolean isApproximate() {
    return epsilon.orElse(0) > 0 || pick.isPresent() || anytime;
  }

  /** The whole front within the same limits. */
  public Question limitsOnly() {
    return WHOLE_FRONT.withLimits(limits);
  }

  /** The same question under further limits. Of two on one cost, the tighter holds. */
  public Question withLimits(Map<String, BigDecimal> further) {
    Map<String, BigDecimal> all = new TreeMap<>(limits);
    further.forEach((name, most) -> all.merge(name, most, BigDecimal::min));
    return new Question(all, minimize, epsilon, pick, anytime);
  }

  /**
   * The question in full, as a network is asked it: each limit under its cost's name, and with what
   * the network's own file asks, where this question does not say otherwise.
   *
   * @throws InputException if a limit's name is unknown
   */
  public Question on(Network network) {
    Question stated = network.problem().map(StatedProblem::question).orElse(WHOLE_FRONT);
    Map<String, BigDecimal> own = new TreeMap<>();
    limits.forEach(
        (cost, most) ->
            own.merge(
                network.objectives().get(network.objective(cost)).name(), most, BigDecimal::min));
    Map<String, BigDecimal> all = new TreeMap<>(stated.limits);
    all.putAll(own);
    return new Question(
        all, asksForCover() ? minimize : minimize.or(stated::minimize), epsilon, pick, anytime);
  }

  /**
   * Adds the question, as it is asked {@link #on} a network, to a solver's options.
   *
   * @throws InputException if a name is unknown, or a cover is asked of negative costs
   */
  public Options applyTo(Options base, Network network) {
    Options options = applyLimitsTo(base, network);
    Optional<String> best = on(network).minimize;
    options = best.isPresent() ? options.withMinimize(network.objective(best.get())) : options;
    options = epsilon.isPresent() ? options.withEpsilon(epsilon.getAsDouble()) : options;
    options = pick.isPresent() ? options.withPick(pick.getAsInt()) : options;
    if (isApproximate()) {
      refuseNegativeCosts(network);
    }
    return anytime && options.anytime().isEmpty() ? options.withAnytime() : options;
  }

  /**
   * Adds only the limits. Each replaces one that the options have on that cost. The graph's costs
   * are whole, so a limit between two of them is rounded down.
   */
  public Options applyLimitsTo(Options base, Network network) {
    Options options = base;
    for (Map.Entry<String, BigDecimal> limit : on(network).limits.entrySet()) {
      int cost = network.objective(limit.getKey());
      options = options.withLimit(cost, network.objectives().get(cost).floor(limit.getValue()));
    }
    return options;
  }

  private static void refuseNegativeCosts(Network network) {
    Graph graph = network.graph();
    for (int i = 0; i < graph.objectives(); i++) {
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        if (graph.cost(arc, i) < 0) {
          throw new InputException(
              "epsilon, pick and anytime need costs that are not negative, but %s is %s from %s to %s"
                  .formatted(
                      InputException.quote(network.objectives().get(i).name()),
                      network.objectives().get(i).format(graph.cost(arc, i)),
                      InputException.quote(network.ids().id(graph.tail(arc))),
                      InputException.quote(network.ids().id(graph.head(arc)))));
        }
      }
    }
  }
}
