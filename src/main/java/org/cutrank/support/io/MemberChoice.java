package org.cutrank.support.io;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cutrank.support.InputException;
import org.cutrank.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * Picks the member of an archive to read.
 *
 * @param wanted the path or file name that the user gave, if any
 * @param usual tells the data from the notes and labels that are named like the archive too
 * @param remedy how to choose one, for the message that lists the members
 */
public record MemberChoice(@Nullable String wanted, FileSuffixes usual, String remedy) {
  static final MemberChoice TABLE =
      new MemberChoice(null, FileSuffixes.TABLE, "unpack the one to read");

  private static final int MAX_LISTED = 20;

  private static final Pattern NOTES =
      Pattern.compile(
          "(?s)(readme|licen[cs]e|copying)\\b.*|(meta|ent)\\..*|.*\\.(md|html?|pdf|bib|clu|vec|per)");

  /** Returns a path's file name, in lower case and without endings such as {@code .tar.gz}. */
  static String plainName(String path) {
    return FileSuffixes.strip(fileName(path).toLowerCase(Locale.ROOT), FileSuffixes.PACKED);
  }

  String choose(String archive, List<String> members) {
    if (members.contains("[Content_Types].xml") || members.contains("META-INF/manifest.xml")) {
      throw InputException.in(archive, "is a workbook or a document; save it as CSV");
    }
    // macOS adds a hidden file of attributes for each member.
    List<String> files = where(members, member -> !fileName(member).startsWith("."));
    List<String> found =
        wanted == null ? likeliest(plainName(archive), files) : named(wanted, files);
    if (found.size() == 1) {
      return found.get(0);
    } else if (files.isEmpty()) {
      throw InputException.in(archive, "is an archive without files");
    }
    String named = found.isEmpty() ? "no file " : "several files named ";
    String fault = wanted == null ? "several files" : named + TextInput.quote(wanted);
    String listed = Words.firstOf(files, MAX_LISTED).replaceAll("\\p{Cc}", "?");
    throw InputException.in(archive, "holds %s; %s: %s", fault, remedy, listed);
  }

  private List<String> likeliest(String archive, List<String> files) {
    List<String> data = where(files, member -> !NOTES.matcher(plainName(member)).matches());
    List<Predicate<String>> rules =
        List.of(
            member -> plainName(member).equals(archive),
            member -> stem(member).equals(archive) || stem(member).equals(stem(archive)),
            // KONECT's graph is out.NAME, and SuiteSparse's is NAME/NAME.mtx.
            member -> plainName(member).startsWith("out."),
            member -> stem(member).equals(plainName(folder(member))));
    for (Predicate<String> rule : rules) {
      List<String> found = where(data, rule);
      if (!found.isEmpty()) {
        return found.size() == 1 ? found : where(found, member -> usual.ends(plainName(member)));
      }
    }
    return data.isEmpty() ? files : data;
  }

  private static List<String> where(List<String> members, Predicate<String> test) {
    return members.stream().filter(test).toList();
  }

  private static String fileName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private static String stem(String path) {
    return plainName(path).replaceFirst("\\.[a-z]\\w*$", "");
  }

  private static List<String> named(String wanted, List<String> files) {
    return where(
        files, files.contains(wanted) ? wanted::equals : name -> name.endsWith("/" + wanted));
  }

  private static String folder(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }
}
