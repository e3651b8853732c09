package org.spindos.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressDisplayTest {
    private final StringWriter err = new StringWriter();
    private final AtomicLong nanos = new AtomicLong();

    @Test
    void aLogGetsFewPlainLines() {
        try (ProgressDisplay progress = new ProgressDisplay(terminal(0), "sampling", nanos::get)) {
            for (int second = 0; second <= 40; second++) {
                nanos.set(second * 1_000_000_000L);
                progress.report(second / 40.0);
            }
        }
        assertThat(err.toString().lines())
                .containsExactly(
                        "sampling: 12% after 0:05, about 0:35 left",
                        "sampling: 25% after 0:10, about 0:30 left", "sampling: 50% after 0:20, about 0:20 left");
    }

    @Test
    void timeLeftForgetsASlowStart() {
        try (ProgressDisplay progress = new ProgressDisplay(terminal(0), "sampling", nanos::get)) {
            for (int second = 0; second <= 10; second++) {
                nanos.set(second * 1_000_000_000L);
                progress.report(second < 4 ? second / 1000.0 : (second - 3) / 16.0);
            }
        }
        assertThat(err.toString()).contains("43% after 0:10, about 0:09 left");
    }

    @Test
    void aStageHasItsOwnShareAndTimeLeft() {
        try (ProgressDisplay progress = new ProgressDisplay(terminal(0), "sampling", nanos::get)) {
            nanos.set(4_000_000_000L);
            progress.report(1);
            progress.stage("round 2");
            nanos.set(6_000_000_000L);
            progress.report(0.25);
        }
        assertThat(err.toString().lines()).containsExactly("sampling, round 2: 25% after 0:06, about 0:06 left");
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 80, 200})
    void aTerminalGetsABarThatFitsAndIsErased(int columns) {
        try (ProgressDisplay progress = new ProgressDisplay(terminal(columns), "sampling", nanos::get)) {
            nanos.set(10_000_000_000L);
            progress.report(0.25);
        }
        assertThat(err.toString())
                .contains("sampling [=", "] 25% after 0:10, about 0:30 left")
                .endsWith(" \r")
                .doesNotContain("\n");
        assertThat(err.toString().lines()).allMatch(line -> line.length() < columns);
    }

    private Terminal terminal(int columns) {
        return new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), columns);
    }
}
