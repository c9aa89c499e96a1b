package org.cutrank.support;

/** This release's version, which the build writes into a resource. */
public final class Release {
  private Release() {}

  public static String version() {
    return Markup.resource(Release.class, "version.txt").strip();
  }
}
