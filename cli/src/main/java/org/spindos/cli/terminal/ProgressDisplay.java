package org.spindos.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;
import org.spindos.analysis.internal.NumberText;
import org.spindos.api.Progress;

/** Shows how far a job has come: a bar on a terminal, and ever rarer plain lines in a log. Quick jobs show nothing. */
public final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int STEPS = 1_000_000;
    private static final int REFRESH_MILLIS = 200;
    private static final double FIRST_BAR_SECONDS = 0.3;
    private static final double FIRST_LINE_SECONDS = 5;
    private static final double MAX_LINE_GAP_SECONDS = 600;
    private static final int MAX_BAR_LENGTH = 40;

    private final Terminal terminal;
    private final String job;
    private volatile String task;
    private final LongSupplier nanoTime;
    private final long start;
    private double nextLineSeconds = FIRST_LINE_SECONDS;
    private double fraction;
    private @Nullable ProgressBar bar;
    private ProgressPoint latest = new ProgressPoint(0, 0);
    /** Time left is judged from here on, about half-way back, which forgets the slow start of compiled code. */
    private volatile ProgressPoint reference = latest;

    private record ProgressPoint(double seconds, double fraction) {}

    public ProgressDisplay(Terminal terminal, String task) {
        this(terminal, task, System::nanoTime);
    }

    ProgressDisplay(Terminal terminal, String task, LongSupplier nanoTime) {
        this.terminal = terminal;
        job = task;
        this.task = task;
        this.nanoTime = nanoTime;
        start = nanoTime.getAsLong();
    }

    @Override
    public synchronized void report(double share) {
        // Reports from several threads may arrive out of order.
        if (share > fraction) {
            fraction = Math.min(share, 1);
        }
        double seconds = elapsed();
        if (seconds >= 1.5 * latest.seconds() && fraction > latest.fraction()) {
            reference = latest;
            latest = new ProgressPoint(seconds, fraction);
        }
        if (terminal.columns() > 0) {
            if (bar == null && seconds >= FIRST_BAR_SECONDS) {
                bar = openBar();
            }
            if (bar != null) {
                bar.stepTo((long) (fraction * STEPS));
            }
        } else if (seconds >= nextLineSeconds && fraction < 1) {
            nextLineSeconds = seconds + Math.min(seconds, MAX_LINE_GAP_SECONDS);
            terminal.note(task + ": " + describe(fraction));
        }
    }

    @Override
    public synchronized void stage(String description) {
        task = job + ", " + description;
        fraction = 0;
        latest = new ProgressPoint(elapsed(), 0);
        reference = latest;
    }

    @Override
    public void expectLongRun(double seconds) {
        terminal.note("The least run for an instance of this size takes roughly "
                + NumberText.duration(
                        new BigDecimal(seconds).round(new MathContext(1)).doubleValue())
                + "; Ctrl-C keeps what is known by then.");
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            terminal.status("");
        }
    }

    private ProgressBar openBar() {
        return ProgressBar.builder()
                .setInitialMax(STEPS)
                .setUpdateIntervalMillis(REFRESH_MILLIS)
                .continuousUpdate()
                .setRenderer(this::render)
                .setConsumer(new DelegatingProgressBarConsumer(terminal::status, Math.max(1, terminal.columns() - 1)))
                .build();
    }

    /** The library's own layout would show the count of steps, which means nothing here. */
    private String render(ProgressState state, int width) {
        double share = state.getNormalizedProgress();
        int length = Math.max(0, Math.min(MAX_BAR_LENGTH, width - task.length() - 45));
        int filled = (int) (share * length);
        String line = task + " [" + "=".repeat(filled) + " ".repeat(length - filled) + "] " + describe(share);
        return line.substring(0, Math.min(width, line.length()));
    }

    private String describe(double share) {
        double seconds = elapsed();
        String done = (int) (100 * share) + "% after " + NumberText.clock(seconds);
        ProgressPoint since = reference;
        double rate = (share - since.fraction()) / (seconds - since.seconds());
        return rate > 0 ? done + ", about " + NumberText.clock((1 - share) / rate) + " left" : done;
    }

    private double elapsed() {
        return (nanoTime.getAsLong() - start) / 1e9;
    }
}
