package org.spindos.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindos.model.InputException;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExecutionTest {
    @ParameterizedTest
    @CsvSource({"1, 100", "4, 0", "4, 3", "4, 5000"})
    void runsEachTaskOnceAndEachWorkersInOrder(int threads, int count) {
        AtomicIntegerArray runs = new AtomicIntegerArray(count);
        List<List<Integer>> byWorker =
                Stream.<List<Integer>>generate(ArrayList::new).limit(threads).toList();
        Execution.standard().withThreads(threads).forEach(count, (worker, index) -> {
            runs.incrementAndGet(index);
            byWorker.get(worker).add(index);
        });
        assertThat(IntStream.range(0, count).filter(i -> runs.get(i) != 1)).isEmpty();
        assertThat(byWorker).allSatisfy(tasks -> assertThat(tasks).isSorted());
        assertThat(byWorker.stream().mapToInt(List::size).sum()).isEqualTo(count);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aFailureOnAnyThreadIsThrownOnceTheOthersHaveFinished(int failing) {
        Phaser allStarted = new Phaser(3);
        AtomicInteger finished = new AtomicInteger();
        Error failure = new OutOfMemoryError("pretended");
        Execution.Task task = (worker, index) -> {
            allStarted.arriveAndAwaitAdvance();
            if (worker == failing) {
                throw failure;
            }
            LockSupport.parkNanos(50_000_000);
            finished.incrementAndGet();
        };
        assertThatThrownBy(() -> Execution.standard().withThreads(3).forEach(3, task))
                .isSameAs(failure);
        assertThat(finished).hasValue(2);
    }

    @Test
    void aFailureStopsTheHandingOut() {
        RuntimeException failure = new InputException("bad");
        AtomicInteger started = new AtomicInteger();
        Execution.Task task = (worker, index) -> {
            started.incrementAndGet();
            if (index == 0) {
                throw failure;
            }
            LockSupport.parkNanos(1_000_000);
        };
        assertThatThrownBy(() -> Execution.standard().withThreads(2).forEach(20_000, task))
                .isSameAs(failure);
        assertThat(started).hasValueLessThan(20_000);
    }

    @Test
    void aCancellationStopsEveryThreadAfterItsTask() {
        Execution execution = Execution.standard().withThreads(3);
        AtomicInteger started = new AtomicInteger();
        Execution.Task task = (worker, index) -> {
            started.incrementAndGet();
            execution.cancellation().cancel();
        };
        assertThatThrownBy(() -> execution.forEach(1000, task)).isInstanceOf(CancellationException.class);
        assertThat(started).hasValueBetween(1, 3);
    }

    @Test
    void tasksMayRunTasks() {
        Execution execution = Execution.standard().withThreads(3);
        AtomicInteger sum = new AtomicInteger();
        execution.forEach(10, (outer, i) -> execution.forEach(10, (inner, j) -> sum.addAndGet(10 * i + j)));
        assertThat(sum).hasValue(99 * 100 / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, 4097})
    void refusesSenselessThreadCounts(int threads) {
        assertThatThrownBy(() -> Execution.standard().withThreads(threads))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("not " + threads);
    }
}
