package org.cutrank.contestant.outside;

import static org.cutrank.contestant.outside.Executables.fileNamed;
import static org.cutrank.support.io.TextInput.quote;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.cutrank.kernel.metis.WeightRange;
import org.cutrank.support.Durations;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;
import org.cutrank.support.io.Json;
import org.cutrank.support.io.TextInput;

/** Reads the file of {@code --solvers}. Whatever can be refused before a run is refused here. */
record SolversFile(Path file, Map<JsonPointer, Integer> lines, JsonPointer place, JsonNode value) {
  private static final List<String> FIELDS =
      List.of(
          "command seconds timeout parameters environment maxTotalWeight files version".split(" "));
  private static final List<String> PLACEHOLDERS =
      List.of(
          "graph partition partitionFolder seed imbalance imbalancePercent maxWeight".split(" "));
  private static final Pattern LONE_PLACEHOLDER = Pattern.compile("(?:-[\\w-]+=?)?\\{(\\w+)}");
  private static final String EXAMPLE = "[\"./mine\", \"{graph}\", \"{partition}\"]";

  /** Names and values become part of a contestant's name, which CSV must not have to quote. */
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_.-]+");

  static List<Solver> read(Path file) throws IOException {
    String text = TextInput.readString(file);
    Map<JsonPointer, Integer> lines = TypedJson.linesOfNames(text, file);
    JsonNode root = Json.parse(text, file);
    if (!root.isObject() || root.isEmpty() || root.path("command").isArray()) {
      throw InputException.in(
          file, "names no solver; write {\"mine\": {\"command\": " + EXAMPLE + "}}");
    }
    SolversFile whole = new SolversFile(file, lines, JsonPointer.empty(), root);
    return whole.names().stream().map(name -> whole.at(name).solver(name)).toList();
  }

  private Solver solver(String name) {
    boolean isWord = WORD.matcher(name).matches() && Character.isLetterOrDigit(name.codePointAt(0));
    require(isWord, "needs another name: a letter or digit, then letters, digits, '.', - and _");
    require(value.isObject(), "needs an object, such as {\"command\": %s}", EXAMPLE);
    for (String field : names()) {
      String cause = "has the unknown field %s; the fields are %s";
      at(field).require(FIELDS.contains(field), cause, quote(field), String.join(", ", FIELDS));
    }
    SolversFile command = at("command");
    boolean isList = command.value.isArray() && !command.value.isEmpty();
    command.require(
        isList, "needs a \"command\" that is a list, such as %s; no shell splits it", EXAMPLE);
    List<String> words = command.texts();
    List<String> arguments = words.subList(1, words.size());
    Map<String, List<String>> choices = new LinkedHashMap<>();
    SolversFile parameters = at("parameters");
    parameters.names().forEach(key -> choices.put(key, parameters.at(key).choices(key)));
    command.checkPlaceholders(arguments, choices.keySet());
    Map<String, String> environment = new TreeMap<>();
    SolversFile variables = at("environment");
    variables.names().forEach(key -> environment.put(key, variables.at(key).text()));
    Path folder = folder(words);
    List<String> files = optional("files", SolversFile::texts).orElse(List.of());
    return new Solver(
        name,
        "Declared in " + file.getFileName(),
        command.executable(words.get(0), folder),
        arguments,
        folder,
        environment,
        choices,
        optional("seconds", SolversFile::pattern).orElse(null),
        optional("timeout", SolversFile::duration).orElse(null),
        optional("maxTotalWeight", SolversFile::weightRange).orElse(WeightRange.INT),
        files.stream().map(word -> at("files").listedFile(word, folder)).toList(),
        optional("version", SolversFile::label).orElse(""),
        Solver.Origin.FILE);
  }

  private void checkPlaceholders(List<String> arguments, Set<String> parameters) {
    List<String> known = Stream.concat(PLACEHOLDERS.stream(), parameters.stream()).toList();
    for (String argument : arguments) {
      // Within a longer text, such as an inline script, braces may be the program's own.
      Matcher alone = LONE_PLACEHOLDER.matcher(argument);
      if (alone.matches() && !known.contains(alone.group(1))) {
        String all = String.join("}, {", known);
        throw error("has the unknown placeholder in '%s'; choose from {%s}", argument, all);
      }
    }
    Predicate<String> isUsed = key -> String.join(" ", arguments).contains("{" + key + "}");
    boolean writes = isUsed.test("partition") || isUsed.test("partitionFolder");
    require(writes, "has no {partition} in its command, so it cannot know which file to write");
    for (String key : parameters) {
      require(isUsed.test(key), "has the parameter %s, but no {%1$s} in its command", key);
    }
  }

  /** Relative paths start at the solvers file, unless they exist only from the current folder. */
  private Path folder(List<String> command) {
    Path beside = file.toAbsolutePath().resolveSibling("");
    Path current = Path.of("").toAbsolutePath();
    boolean fitsCurrent = filesNamed(command, current) > filesNamed(command, beside);
    return fitsCurrent || !Files.isRegularFile(file) ? current : beside;
  }

  private static long filesNamed(List<String> command, Path folder) {
    return command.stream().filter(word -> fileNamed(word, folder).isPresent()).count();
  }

  private Path executable(String word, Path folder) {
    boolean bare = !word.contains("/") && !word.contains("\\");
    String places = (bare ? "on the PATH, " : "") + "beside this file or in the current folder";
    Optional<Path> onPath = bare ? Executables.onPath(word) : Optional.empty();
    var named = Stream.of(word, word + ".exe").flatMap(name -> fileNamed(name, folder).stream());
    Optional<Path> first = onPath.or(named::findFirst);
    Path found = first.orElseThrow(() -> error("runs '%s', which is not %s", word, places));
    require(Files.isExecutable(found), "runs '%s', which is not executable; try chmod +x", word);
    return found;
  }

  private Path listedFile(String word, Path folder) {
    return fileNamed(word, file.toAbsolutePath().resolveSibling(""))
        .or(() -> fileNamed(word, folder))
        .orElseThrow(() -> error("has '%s' in \"files\", which is no file beside this one", word));
  }

  private String label() {
    require(
        !value.isFloatingPointNumber(), "needs its \"version\" in quotes, or 1.10 would be 1.1");
    return text().replaceAll("[\\p{Z}\\p{Cc}]+", " ").strip();
  }

  private List<String> choices(String key) {
    boolean isFree = !key.equalsIgnoreCase("ladder") && !PLACEHOLDERS.contains(key);
    require(key.matches("[a-zA-Z]\\w*") && isFree, "cannot have a parameter named %s", quote(key));
    boolean areWords = !texts().isEmpty() && texts().stream().allMatch(WORD.asMatchPredicate());
    String need = "needs a list of plain words or numbers for %s, such as [\"fast\", \"strong\"]";
    require(areWords, need, key);
    return texts();
  }

  private Pattern pattern() {
    try {
      Pattern pattern = Pattern.compile(text(), Pattern.MULTILINE);
      boolean grouped = pattern.matcher("").groupCount() > 0;
      require(grouped, "needs brackets round the number in \"seconds\", as in \"took (\\\\S+) s\"");
      return pattern;
    } catch (PatternSyntaxException broken) {
      throw error("has a \"seconds\" that is no regular expression: " + broken.getDescription());
    }
  }

  private double duration() {
    String text = text();
    try {
      return Durations.seconds(text);
    } catch (InputException bad) {
      throw error("has a bad \"timeout\": " + bad.getMessage());
    }
  }

  private WeightRange weightRange() {
    double total = value.doubleValue();
    require(total >= 1, "needs a number of 1 or more for \"maxTotalWeight\", such as 1e18");
    return new WeightRange((long) total);
  }

  private SolversFile at(String name) {
    return new SolversFile(file, lines, place.appendProperty(name), value.path(name));
  }

  private <T> Optional<T> optional(String field, Function<SolversFile, T> read) {
    return value.hasNonNull(field) ? Optional.of(read.apply(at(field))) : Optional.empty();
  }

  private List<String> names() {
    if (!value.isObject() && !value.isNull() && !value.isMissingNode()) {
      throw error("needs an object, {...}, for \"%s\"", place.last().getMatchingProperty());
    }
    return value.propertyStream().map(Map.Entry::getKey).toList();
  }

  private List<String> texts() {
    Stream<JsonNode> items = value.isArray() ? value.valueStream() : Stream.of(value);
    return items.map(item -> new SolversFile(file, lines, place, item).text()).toList();
  }

  private String text() {
    boolean isText = value.isValueNode() && !value.isNull() && !value.asText().contains("\0");
    require(
        isText, "has %s in \"%s\", where text belongs", value, place.tail().getMatchingProperty());
    return value.asText();
  }

  private void require(boolean holds, String cause, Object... values) {
    if (!holds) {
      throw error(cause, values);
    }
  }

  /** Each value knows its place, so that an error can name its solver and its line. */
  private InputException error(String cause, Object... values) {
    int line = lines.getOrDefault(place, lines.getOrDefault(place.head(), 1));
    String solver = quote(place.getMatchingProperty());
    return InputException.at(file, line, "the solver %s %s", solver, Words.format(cause, values));
  }
}
