package org.cutrank.rank.model;

import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.LEVEL;
import static org.cutrank.rank.model.RankVerdict.UNDECIDED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The rule behind every verdict. A contestant's regret is the most that it may lose to any rival,
 * and it is safe if that is within the margin. Contestants are numbered from 0, the best measured
 * first.
 */
public final class Regrets {
  /** A contestant that finishes less often has no result to speak of. */
  public static final double MIN_FINISH_PROBABILITY = 0.5;

  /** A rival that finishes this often may well be one that usually does. */
  private static final double MIN_RIVAL_PROBABILITY = 0.4;

  /** No cut makes up for none: to be safe takes this share of a rival's chance of a result. */
  private static final double MIN_FINISH_RATIO = 0.95;

  private static final double ROUNDING = 1e-12;

  private final Rivalry rivalry;
  private final double margin;
  private final double[][] limits;

  /** Compares contestants by their numbers. */
  public interface Rivalry {
    /** Returns one's chance of a result on the instances that it shares with another. */
    default double finishes(int own, int rival) {
      return 1;
    }

    /** Returns how much more one may cost than a rival where both have a result, as a share. */
    double upperLimit(int own, int rival);
  }

  public Regrets(int contestants, Rivalry rivalry, double margin) {
    this.rivalry = rivalry;
    this.margin = margin;
    limits = new double[contestants][contestants];
    Arrays.stream(limits).forEach(row -> Arrays.fill(row, Double.NaN));
  }

  /** Returns the most that one may lose to a rival. It is negative if it is surely better. */
  public double against(int own, int rival) {
    if (Double.isNaN(limits[own][rival])) {
      double limit;
      if (finishesTooSeldom(own, rival)) {
        limit = Double.POSITIVE_INFINITY;
      } else if (own == rival
          || rivalry.finishes(/* own= */ rival, /* rival= */ own) < MIN_RIVAL_PROBABILITY) {
        limit = Double.NEGATIVE_INFINITY;
      } else {
        limit = rivalry.upperLimit(own, rival);
      }
      limits[own][rival] =
          Math.abs(limit) < ROUNDING ? 0 : limit <= 1 / ROUNDING ? limit : Double.POSITIVE_INFINITY;
    }
    return limits[own][rival];
  }

  public boolean finishesTooSeldom(int own, int rival) {
    return !finishesEnough(
        rivalry.finishes(own, rival), rivalry.finishes(/* own= */ rival, /* rival= */ own));
  }

  /** Takes one's chance of a result, and a rival's. */
  public static boolean finishesEnough(double own, double rival) {
    return own >= Math.max(MIN_FINISH_PROBABILITY, MIN_FINISH_RATIO * rival) - ROUNDING;
  }

  /** Returns the regret, which is 0 for the best and infinite where the runs give none. */
  public double of(int own) {
    return Math.max(0, against(own, worstRival(own)));
  }

  /** Returns the rival to which one may lose most; itself if there is none. */
  public int worstRival(int own) {
    return all().reduce((a, b) -> against(own, b) > against(own, a) ? b : a).orElseThrow();
  }

  public boolean isSafe(int own) {
    return all().allMatch(rival -> against(own, rival) <= margin);
  }

  /** Returns the safe one with the least regret, or else the best that finishes often enough. */
  public int first() {
    var safe = all().filter(this::isSafe).boxed().min(Comparator.comparingDouble(this::of));
    IntPredicate finishes = own -> all().noneMatch(rival -> finishesTooSeldom(own, rival));
    return safe.orElseGet(() -> all().filter(finishes).findFirst().orElse(0));
  }

  public RankVerdict verdict(int first, int rival) {
    double limit = against(first, rival);
    return limit <= margin && against(rival, first) <= margin
        ? LEVEL
        : limit < 0 ? DECIDED : UNDECIDED;
  }

  /** Returns the verdict of one against all others. */
  public RankVerdict verdict(int first) {
    return teamVerdict(first, each -> each);
  }

  /** Returns the verdict of one's team, such as its family, against the other teams. */
  public RankVerdict teamVerdict(int first, IntUnaryOperator team) {
    if (teamLimit(first, team, margin) > margin) {
      return UNDECIDED;
    } else if (safeTeams(team).count() > 1) {
      return LEVEL;
    }
    return teamLimit(first, team, 0) < 0 ? DECIDED : UNDECIDED;
  }

  /** Returns the regret of one's team against the other teams. */
  public double teamRegret(int first, IntUnaryOperator team) {
    return Math.max(0, teamLimit(first, team, Double.POSITIVE_INFINITY));
  }

  /** Returns the teams that are safe against the others. */
  public IntStream safeTeams(IntUnaryOperator team) {
    return all()
        .filter(each -> team.applyAsInt(each) == each && teamLimit(each, team, margin) <= margin);
  }

  /**
   * Each rival meets the member that does best against it. It stops at the first limit above {@code
   * enough}.
   *
   * @param team gives each contestant the number of its team's first member
   */
  private double teamLimit(int own, IntUnaryOperator team, double enough) {
    IntPredicate member = each -> team.applyAsInt(each) == team.applyAsInt(own);
    double worst = against(own, own);
    for (int next = 0; next < limits.length && worst <= enough; next++) {
      int rival = next;
      if (!member.test(rival)) {
        var members = all().filter(member).mapToDouble(each -> against(each, rival));
        worst = Math.max(worst, members.min().orElseThrow());
      }
    }
    return worst;
  }

  private IntStream all() {
    return IntStream.range(0, limits.length);
  }
}
