package org.cutrank.rank.input;

import static org.cutrank.support.InputException.refuseIf;
import static org.cutrank.support.io.TextInput.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutrank.rank.input.WideRows.Slot;
import org.cutrank.support.Words;
import org.cutrank.support.io.Column;
import org.cutrank.support.io.CsvReader;

/** Which column of a table of runs plays which role: by its usual headings, or as told. */
final class TableColumns {
  static final Column RUN = Column.optional("run");
  static final Column REASON = Column.optional("reason");
  static final Column SEED = Column.optional("seed", "trial", "repetition", "rep");

  private static final Pattern JOINED = Pattern.compile("[^+]+(\\+[^+]+)+");
  private static final String TIME_STEMS =
      "cpu cpu_time total_partition_time partition_time time runtime run_time running_time"
          + " solve_time solving_time execution_time exec_time total_time elapsed elapsed_time"
          + " duration wall wall_time wall_clock";

  /** In the order in which a table with several is read. */
  private static final List<TimeUnitName> UNITS =
      List.of(
          new TimeUnitName(1, "seconds second secs sec s"),
          new TimeUnitName(1e-3, "milliseconds millis msec ms"),
          new TimeUnitName(1e-6, "microseconds micros usec us µs μs"),
          new TimeUnitName(1e-9, "nanoseconds nanos nsec ns"),
          new TimeUnitName(60, "minutes mins min"),
          new TimeUnitName(3600, "hours hrs h"));

  private record TimeUnitName(double seconds, String spellings) {}

  /** The earlier of two headings is taken where a table has both. */
  enum Role {
    ALGORITHM("algorithm solver heuristic algo alg method partitioner tool program approach"),
    INSTANCE(
        "instance graph hypergraph problem instance_name graph_name problem_name instance_id"
            + " benchmark dataset file filename input name"),
    SIZE("size n vertices nodes num_vertices num_nodes n_vertices n_nodes dimension cities"),
    COST(
        "cost cut objective score value edge_cut cut_size km1 obj objective_value best_cost"
            + " makespan tour_length length energy"),
    SECONDS(timeHeadings()),
    STATUS("status outcome exit_code return_code exit_status");

    private final String headings;

    Role(String headings) {
      this.headings = headings;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<Role, List<String>> told = new EnumMap<>(Role.class);
  private final Map<Role, List<Column>> qualifiers = new EnumMap<>(Role.class);
  private final Map<Role, Column> columns = new EnumMap<>(Role.class);

  /** Each heading in a list of costs or times. */
  private final Map<String, Column> listed = new HashMap<>();

  private final boolean namedByFile;

  TableColumns(TableRequest request) {
    request.columns().forEach(this::assign);
    namedByFile =
        request.files().size() > 1
            || told(Role.ALGORITHM).stream().anyMatch(names -> names.contains(","));
    List<String> taken = told.values().stream().flatMap(List::stream).map(Column::key).toList();
    for (Role role : Role.values()) {
      Stream<String> usual =
          words(role.headings).stream()
              .filter(h -> role == Role.SECONDS || !taken.contains(Column.key(h)));

      boolean optional =
          role == Role.SIZE || role == Role.STATUS || (role == Role.ALGORITHM && namedByFile);
      Stream<String> firsts =
          told(role).stream().map(text -> role == Role.ALGORITHM ? text : parts(text).get(0));
      var all = Stream.of(told(role).stream(), firsts, usual).flatMap(each -> each);
      List<String> headings = isUnused(role) ? List.of() : all.toList();
      String remedy = "name it with --column " + role.id() + "=HEADING";
      columns.put(role, new Column(role.id(), headings, !optional, remedy));
    }
  }

  private void assign(String flag) {
    String[] parts = flag.split("=", 2);
    List<String> roles = Stream.of(Role.values()).map(Role::id).toList();
    int place = roles.indexOf(parts[0].strip().toLowerCase(Locale.ROOT));
    String usage = "--column takes ROLE=HEADING, not %s; the roles are %s";
    refuseIf(place < 0 || parts.length < 2 || parts[1].isBlank(), usage, quote(flag), roles);
    Role role = Role.values()[place];
    boolean isName = role == Role.ALGORITHM || role == Role.INSTANCE;
    boolean joined = isName && JOINED.matcher(parts[1]).matches();
    List<String> headings = joined ? List.of(parts[1].split("\\+")) : List.of(parts[1]);
    if (role == Role.COST || role == Role.SECONDS) {
      parts(parts[1]).forEach(heading -> listed.put(heading, Column.optional(heading)));
    }
    told.computeIfAbsent(role, r -> new ArrayList<>()).add(headings.get(0));
    for (String heading : headings.subList(1, headings.size())) {
      qualifiers.computeIfAbsent(role, r -> new ArrayList<>()).add(Column.required(heading));
    }
  }

  private static List<String> parts(String list) {
    return Stream.of(list.split(",", -1)).map(String::strip).toList();
  }

  /** Returns a flag's list for a role, if it is meant for this file and is no one heading. */
  private List<String> listFor(Role role, CsvReader csv) {
    Predicate<String> applies =
        text ->
            role == Role.ALGORITHM
                || Column.key(parts(text).get(0)).equals(Column.key(csv.heading(of(role))));
    var lists = told(role).stream().filter(text -> text.contains(",") && applies.test(text));
    var noHeadings = lists.filter(text -> Column.optional(text).indexIn(csv.headings()) < 0);
    return noHeadings.findFirst().map(TableColumns::parts).orElse(List.of());
  }

  private List<Column> columnsFor(Role role, CsvReader csv) {
    List<String> headings = listFor(role, csv);
    headings.forEach(heading -> require(heading, csv.headings(), "--column"));
    return headings.isEmpty()
        ? List.of(of(role))
        : headings.stream().map(heading -> Objects.requireNonNull(listed.get(heading))).toList();
  }

  /** Returns where a file's rows hold their runs: one, unless the flags list several columns. */
  List<Slot> slots(CsvReader csv) {
    List<Column> costs = columnsFor(Role.COST, csv);
    List<Column> times = columnsFor(Role.SECONDS, csv);
    boolean named = costs.size() > 1 || !csv.has(of(Role.ALGORITHM));
    List<String> names = named ? listFor(Role.ALGORITHM, csv) : List.of();
    String uneven =
        "--column lists %s for " + Words.count(costs.size(), "cost") + "; list as many of each";
    refuseIf(
        times.size() > 1 && times.size() != costs.size(),
        uneven,
        Words.count(times.size(), "time"));
    refuseIf(
        !names.isEmpty() && names.size() != costs.size(),
        uneven,
        Words.count(names.size(), "algorithm"));
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < costs.size(); i++) {
      Column time = times.get(i % times.size());
      String name = names.isEmpty() ? "" : names.get(i);
      slots.add(new Slot(costs.get(i), time, unitSeconds(csv.heading(time)), name));
    }
    return slots;
  }

  private List<String> told(Role role) {
    return told.getOrDefault(role, List.of());
  }

  /** Returns whether the user said {@code none} for a role that a table may lack. */
  boolean isUnused(Role role) {
    return (role == Role.SIZE || role == Role.STATUS) && told(role).equals(List.of("none"));
  }

  Column of(Role role) {
    return Objects.requireNonNull(columns.get(role));
  }

  /** Returns the columns whose values extend a name, as in {@code instance=graph+k}. */
  List<Column> qualifiers(Role role) {
    return qualifiers.getOrDefault(role, List.of());
  }

  List<Column> all() {
    List<Column> all = new ArrayList<>(columns.values());
    qualifiers.values().forEach(all::addAll);
    all.addAll(listed.values());
    all.addAll(List.of(RUN, SEED, REASON));
    return all;
  }

  /** A mistyped heading must not fall back on a usual one. */
  void requireToldHeadings(List<String> headings) {
    for (Role role : Role.values()) {
      for (String text : isUnused(role) ? List.<String>of() : told(role)) {
        // The file's name, or a list of names, stands in for a column of algorithms.
        boolean standsIn =
            role == Role.ALGORITHM && namedByFile && (text.contains(",") || text.equals(role.id()));
        if (!standsIn && Column.optional(text).indexIn(headings) < 0) {
          require(parts(text).get(0), headings, "--column");
        }
      }
    }
  }

  static void require(String heading, List<String> headings, String flag) {
    boolean lacking = Column.optional(heading).indexIn(headings) < 0;
    String cause = "%s names the column %s, but the headings are %s";
    refuseIf(lacking, cause, flag, quote(heading), Column.list(headings));
  }

  /** Returns the seconds in one unit of a column of times, which its heading may end with. */
  private static double unitSeconds(String heading) {
    String spaced = heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
    Matcher last = Pattern.compile("(\\p{L}+)\\P{L}*$").matcher(spaced);
    String lastWord = last.find() ? last.group(1) : "";
    String key = Column.key(heading);
    for (TimeUnitName unit : UNITS) {
      for (String spelling : words(unit.spellings())) {
        if (lastWord.equals(spelling)
            || words(TIME_STEMS).stream().anyMatch(s -> Column.key(s + spelling).equals(key))) {
          return unit.seconds();
        }
      }
    }
    return 1;
  }

  /** Says which columns were taken for roles of another name, since that is a guess. */
  String guesses(CsvReader csv) {
    List<String> guesses = new ArrayList<>();
    for (Role role : List.of(Role.ALGORITHM, Role.INSTANCE, Role.SIZE, Role.COST, Role.SECONDS)) {
      String heading = csv.has(of(role)) ? csv.heading(of(role)) : role.id();
      if (told(role).isEmpty() && !Column.key(heading).equals(role.id())) {
        guesses.add(role.id() + " from " + quote(heading));
      }
    }
    return String.join(", ", guesses);
  }

  private static String timeHeadings() {
    StringBuilder headings = new StringBuilder("seconds cpu_seconds secs");
    for (String stem : words(TIME_STEMS)) {
      headings.append(stem.equals("cpu") ? "" : " " + stem);
      for (TimeUnitName unit : UNITS) {
        // "cpus" counts processors.
        words(unit.spellings()).stream()
            .filter(spelling -> !(stem + spelling).equals("cpus"))
            .forEach(spelling -> headings.append(' ').append(stem).append(spelling));
      }
    }
    return headings + " milliseconds millis ms microseconds nanoseconds minutes hours cpu_s";
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
