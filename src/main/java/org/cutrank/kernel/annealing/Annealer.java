package org.cutrank.kernel.annealing;

import static org.cutrank.heuristic.Parameter.real;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;

/**
 * The paper's annealers. They share a random start, the chain, and λα sweeps a temperature. {@code
 * roughSteps} guesses the temperatures for N vertices; one that ends early is a fraction.
 */
public record Annealer(
    String name,
    String description,
    List<Parameter> parameters,
    ToDoubleBiFunction<Integer, Settings> roughSteps,
    Schedule schedule)
    implements Heuristic {
  private static final Parameter LAMBDA =
      real("lambda", 10, 0.1, 1e6, "sweeps a temperature, per unit of mean degree");
  private static final Parameter COOLING =
      real("cooling", 0.95, 0.01, 0.9999, "ratio of one temperature to the last");
  private static final Parameter START =
      real("start", 0.8, 0.01, 0.99, "share of moves accepted at the first temperature");
  private static final Parameter PATIENCE =
      Parameter.whole("patience", 5, 1, 1000, "temperatures without progress that end the run");
  private static final Parameter HOT =
      real("hot", 2, 1e-9, 1e9, "first temperature, in mean edge weights");
  private static final Parameter COLD =
      real("cold", 0.1, 1e-9, 1e9, "temperature that ends the run, in mean edge weights");
  private static final Parameter WATCH =
      real("watch", 0.4, 0, 1, "acceptance under which stalled temperatures count");
  private static final Parameter CUTOFF =
      real("cutoff", 0.05, 1e-6, 1, "accepted share of the most trials that ends a temperature");
  private static final Parameter FROZEN =
      real("frozen", 0.02, 1e-6, 1, "acceptance under which stalled temperatures count");
  private static final Parameter DELTA =
      real("delta", 1, 1e-4, 1e4, "distance between successive temperatures; lower is slower");

  private static final double HEATING = 1.1;
  private static final int FEWEST_TRIALS_WHILE_HEATING = 200;

  /** On a very sparse graph, level moves alone keep the acceptance high at any temperature. */
  private static final double KSA_FROZEN = 0.02;

  public static final Heuristic QUENCH =
      new Annealer(
          "quench", "Annealing at T = 0", List.of(LAMBDA), (n, settings) -> 1, Annealer::quench);

  public static final List<Heuristic> COOLED =
      List.of(
          new Annealer(
              "fsa",
              "Annealing between fixed temperatures",
              List.of(LAMBDA, HOT, COLD, COOLING),
              (n, settings) -> stepsBetween(settings.real(HOT), settings.real(COLD), settings),
              Annealer::fixed),
          new Annealer(
              "ksa",
              "Annealing that finds its own first and last temperatures",
              List.of(LAMBDA, START, COOLING, PATIENCE, WATCH),
              (n, settings) -> 1.5 * stepsBetween(4.5, 0.15, settings),
              Annealer::kirkpatrick),
          new Annealer(
              "jsa",
              "Annealing that leaves hot temperatures early",
              List.of(LAMBDA, START, COOLING, PATIENCE, CUTOFF, FROZEN),
              (n, settings) -> 0.5 * stepsBetween(4.5, 0.15, settings),
              Annealer::johnson),
          new Annealer(
              "asa",
              "Annealing that cools slowly where the cut fluctuates",
              List.of(LAMBDA, START, DELTA),
              (n, settings) -> 5 * Math.sqrt(n) / StrictMath.log1p(settings.real(DELTA)),
              Annealer::adaptive));

  /** Takes the chain from its random start to the last temperature. */
  interface Schedule {
    void cool(Chain chain, int sweeps, Settings settings);
  }

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    double sweep = 3.8e-9 * vertices + 0.6e-9 * edges;
    double steps = roughSteps.applyAsDouble(vertices, settings);
    return sweep * sweeps(vertices, edges, settings) * steps;
  }

  @Override
  public Bisector bind(Graph graph, Settings settings) {
    Chain chain = Chain.on(graph);
    int sweeps = sweeps(graph.vertices(), graph.edges(), settings);
    return (seed, sides) -> {
      chain.start(seed);
      schedule.cool(chain, sweeps, settings);
      return chain.finish(sides);
    };
  }

  /** Two sweeps are the fewest that give a variance; α counts as 1 on sparser graphs. */
  private static int sweeps(int vertices, double edges, Settings settings) {
    double meanDegree = Math.max(1, 2 * edges / vertices);
    return (int) Math.max(2, Math.rint(settings.real(LAMBDA) * meanDegree));
  }

  private static double stepsBetween(double hot, double cold, Settings settings) {
    return Math.max(1, StrictMath.log(cold / hot) / StrictMath.log(settings.real(COOLING)));
  }

  /** The paper's "SA T=0": λα sweeps that accept every move that does not raise the cut. */
  private static void quench(Chain chain, int sweeps, Settings settings) {
    chain.setTemperature(0);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      chain.sweep();
    }
  }

  /** FSA: geometric cooling between fixed temperatures (Kirkpatrick, Gelatt and Vecchi, 1983). */
  private static void fixed(Chain chain, int sweeps, Settings settings) {
    double cooling = settings.real(COOLING);
    double cold = settings.real(COLD);
    double temperature = settings.real(HOT);
    do {
      chain.setTemperature(temperature * chain.temperatureUnit());
      for (int sweep = 0; sweep < sweeps; sweep++) {
        chain.sweep();
      }
      temperature *= cooling;
    } while (temperature > cold);
  }

  /**
   * KSA, after Kirkpatrick, Gelatt and Vecchi (1983): starts where most moves are accepted, and
   * stops when the mean cut no longer falls.
   */
  private static void kirkpatrick(Chain chain, int sweeps, Settings settings) {
    double cooling = settings.real(COOLING);
    double watch = settings.real(WATCH);
    int patience = settings.whole(PATIENCE);
    double temperature = heat(chain, settings);
    double lowestMean = Double.POSITIVE_INFINITY;
    for (int stalled = 0; stalled < patience; ) {
      chain.measure(temperature, sweeps);
      // While hot, noise in the mean would pass for stalling and end a small graph too soon.
      if (chain.acceptance() < watch || chain.changeRate() < KSA_FROZEN) {
        stalled = chain.meanCut < lowestMean ? 0 : stalled + 1;
        lowestMean = Math.min(lowestMean, chain.meanCut);
      }
      temperature *= cooling;
    }
  }

  /**
   * JSA: the schedule of Johnson, Aragon, McGeoch and Schevon (1989). It leaves a temperature once
   * enough moves are accepted, and stops when few are. Only moves that change the cut count, since
   * level moves never die out.
   */
  private static void johnson(Chain chain, int sweeps, Settings settings) {
    double cooling = settings.real(COOLING);
    double frozen = settings.real(FROZEN);
    int patience = settings.whole(PATIENCE);
    double enough = settings.real(CUTOFF) * sweeps * chain.vertices;
    double temperature = heat(chain, settings);
    for (int stalled = 0; stalled < patience; ) {
      long bestBefore = chain.bestCut;
      chain.setTemperature(temperature);
      for (int sweep = 0; sweep < sweeps && chain.changes() < enough; sweep++) {
        chain.sweep();
      }
      if (chain.bestCut < bestBefore) {
        stalled = 0;
      } else if (chain.changeRate() < frozen) {
        stalled++;
      }
      temperature *= cooling;
    }
  }

  /**
   * ASA: the schedule of van Laarhoven and Aarts (1987), T' = T / (1 + T ln(1 + δ) / 3σ), where σ
   * is the deviation of the cut at T. It stops when the cut no longer moves, and costs O(N^1.5).
   */
  private static void adaptive(Chain chain, int sweeps, Settings settings) {
    double rate = StrictMath.log1p(settings.real(DELTA)) / 3;
    double temperature = heat(chain, settings);
    chain.measure(temperature, sweeps);
    while (chain.cutVariance > 0) {
      temperature /= 1 + temperature * rate / Math.sqrt(chain.cutVariance);
      chain.measure(temperature, sweeps);
    }
  }

  /** Heats the chain until the wanted share of moves is accepted, and returns that temperature. */
  private static double heat(Chain chain, Settings settings) {
    double wanted = settings.real(START);
    double temperature = chain.temperatureUnit() / 2;
    do {
      temperature *= HEATING;
      chain.setTemperature(temperature);
      while (chain.trials < FEWEST_TRIALS_WHILE_HEATING) {
        chain.sweep();
      }
    } while (chain.acceptance() < wanted);
    return temperature;
  }
}
