package org.cutrank.cli;

import picocli.CommandLine.Command;

@Command(name = "merge")
final class MergeCommand {}
