package org.cutrank.cli;

import picocli.CommandLine.Command;

@Command(name = "validate")
final class ValidateCommand {}
