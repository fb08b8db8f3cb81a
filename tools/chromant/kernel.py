"""Starts the kernel on the JDK that is there at the time. kernel.json names this module."""

import sys

from chromant import UserError, java

MAIN = "org.chromant.cli.kernel.ChromantIJava"
# KernelSpec.java gives the reasons, and a test holds the two lists equal.
OPTIONS = [
    "--add-opens",
    "jdk.jshell/jdk.jshell=ALL-UNNAMED",
    "-Djava.awt.headless=true",
    "-Dfile.encoding=UTF-8",
    "-XX:MaxRAMPercentage=50",
    "-XX:Tier4InvocationThreshold=50000",
    "-XX:Tier4MinInvocationThreshold=6000",
    "-XX:Tier4CompileThreshold=150000",
]

if __name__ == "__main__":
    try:
        sys.exit(java.become(java.command(java.find(for_kernel=True), OPTIONS, MAIN, sys.argv[1:])))
    except UserError as error:
        sys.exit(f"chromant: {error}")
