package org.cutrank.cli;

import picocli.CommandLine.Command;

@Command(name = "sample")
final class SampleCommand {}
