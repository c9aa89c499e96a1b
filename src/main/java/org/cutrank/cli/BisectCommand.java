package org.cutrank.cli;

import picocli.CommandLine.Command;

@Command(name = "bisect")
final class BisectCommand {}
