package org.cutrank.report;

import java.nio.file.Path;

final class ValidationPart {
  static String html(Path study) {
    return "";
  }
}
