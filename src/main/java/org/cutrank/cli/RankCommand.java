package org.cutrank.cli;

import picocli.CommandLine.Command;

@Command(name = "rank")
final class RankCommand {}
