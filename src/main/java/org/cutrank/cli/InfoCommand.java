package org.cutrank.cli;

import picocli.CommandLine.Command;

@Command(name = "info")
final class InfoCommand {}
