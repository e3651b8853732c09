package org.spindos.api;

/** Hears how far a job has come. Any thread may call it, and often. */
@FunctionalInterface
public interface Progress {
    /** Ignores every report. */
    Progress NONE = fraction -> {};

    /** Reports the share of the whole job's time that has passed, from 0 to 1. */
    void report(double fraction);

    /** Announces the next stage of a job whose length is unknown. The shares then begin at 0 again, and are the stage's. */
    default void stage(String description) {}

    /** Tells, before it starts, that a job which the user left to the defaults will take about this long. */
    default void expectLongRun(double seconds) {}
}
