package org.earshot.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Walks one {@link Plan} without threads and without waiting: it tells its driver what it needs, and goes on when the
 * answer is handed in. One thread at a time may use it. Late and repeated answers are ignored.
 */
public final class Execution<T> {
    /** What an execution asks of whoever drives it. Each request is answered by its id. */
    public interface Driver<T> {
        void run(long id, Task<?> task);

        void spawn(long id, Algorithm<?> algorithm);

        void report(PlanProgress progress);

        void finish(T result);

        void fail(Failure failure);
    }

    private record Waiting(Consumer<Object> success, Consumer<Failure> failure) {}

    private final Driver<T> driver;
    private final Map<Long, Waiting> waiting = new HashMap<>();
    /** Steps are queued rather than called, so that a long plan needs no deep stack. */
    private final Deque<Runnable> steps = new ArrayDeque<>();

    private long nextId;
    private boolean stepping;

    public Execution(Driver<T> driver) {
        this.driver = driver;
    }

    public void start(Plan<T> plan) {
        walk(plan, driver::finish, driver::fail);
        drain();
    }

    public void succeed(long id, Object result) {
        Waiting request = waiting.remove(id);
        if (request != null) {
            steps.add(() -> request.success.accept(result));
            drain();
        }
    }

    public void fail(long id, Failure failure) {
        Waiting request = waiting.remove(id);
        if (request != null) {
            steps.add(() -> request.failure.accept(failure));
            drain();
        }
    }

    /** Answers a request for a child by walking its plan as part of this one. */
    public <R> void walkInPlace(long id, Algorithm<R> child) {
        Waiting request = waiting.remove(id);
        if (request != null) {
            attempt(child::plan, request.success::accept, request.failure);
            drain();
        }
    }

    private void drain() {
        if (stepping) {
            return;
        }
        stepping = true;
        try {
            while (!steps.isEmpty()) {
                steps.remove().run();
            }
        } finally {
            stepping = false;
        }
    }

    private <V> void walk(Plan<V> plan, Consumer<V> success, Consumer<Failure> failure) {
        steps.add(() -> step(
                plan, value -> steps.add(() -> success.accept(value)), why -> steps.add(() -> failure.accept(why))));
    }

    /** Walks the plan that the algorithm's own code makes, and takes an exception there as a failure. */
    private <V> void attempt(Supplier<Plan<V>> code, Consumer<V> success, Consumer<Failure> failure) {
        Plan<V> plan;
        try {
            plan = code.get();
        } catch (RuntimeException e) {
            plan = Plan.fail(Failure.of(e));
        }
        walk(plan, success, failure);
    }

    @SuppressWarnings("unchecked") // A Report is a Plan<Progress>, so there V is Progress.
    private <V> void step(Plan<V> plan, Consumer<V> success, Consumer<Failure> failure) {
        if (plan instanceof Plan.Done<V> done) {
            success.accept(done.value());
        } else if (plan instanceof Plan.Failed<V> failed) {
            failure.accept(failed.failure());
        } else if (plan instanceof Plan.Run<V> run) {
            driver.run(await(run.task().resultType(), success, failure), run.task());
        } else if (plan instanceof Plan.Child<V> child) {
            driver.spawn(await(child.algorithm().resultType(), success, failure), child.algorithm());
        } else if (plan instanceof Plan.Then<?, V> then) {
            chain(then, success, failure);
        } else if (plan instanceof Plan.Recover<V> recover) {
            walk(recover.body(), success, why -> attempt(() -> recover.handler().apply(why), success, failure));
        } else if (plan instanceof Plan.Fold<?, V> fold) {
            new Folding<>(fold, success, failure).start();
        } else {
            PlanProgress progress = ((Plan.Report) plan).progress();
            driver.report(progress);
            success.accept((V) progress);
        }
    }

    private <S, V> void chain(Plan.Then<S, V> then, Consumer<V> success, Consumer<Failure> failure) {
        walk(then.first(), value -> attempt(() -> then.next().apply(value), success, failure), failure);
    }

    private <V> long await(Class<V> type, Consumer<V> success, Consumer<Failure> failure) {
        long id = nextId++;
        waiting.put(id, new Waiting(result -> success.accept(type.cast(result)), failure));
        return id;
    }

    /** Holds back the results of a fold's parts until it is their turn. */
    private final class Folding<P, V> {
        private final Plan.Fold<P, V> fold;
        private final Consumer<V> success;
        private final Consumer<Failure> failure;
        private final List<@Nullable Plan<P>> arrived;
        private int turn;
        /** The total so far; null while a step is under way and after the end. */
        private @Nullable V total;

        Folding(Plan.Fold<P, V> fold, Consumer<V> success, Consumer<Failure> failure) {
            this.fold = fold;
            this.success = success;
            this.failure = failure;
            this.arrived = new ArrayList<>(Collections.nCopies(fold.parts().size(), null));
        }

        void start() {
            for (int i = 0; i < arrived.size(); i++) {
                int index = i;
                walk(
                        fold.parts().get(i),
                        result -> arrive(index, Plan.done(result)),
                        why -> arrive(index, Plan.fail(why)));
            }
            attempt(() -> Plan.done(fold.start().get()), this::advance, failure);
        }

        private void arrive(int index, Plan<P> outcome) {
            arrived.set(index, outcome);
            if (total != null) {
                advance(total);
            }
        }

        private void advance(V sofar) {
            total = null;
            if (turn == arrived.size()) {
                success.accept(sofar);
                return;
            }
            Plan<P> outcome = arrived.get(turn);
            if (outcome == null) {
                total = sofar;
                return;
            }
            arrived.set(turn++, null);
            walk(outcome.then(result -> fold.step().apply(sofar, result)), this::advance, failure);
        }
    }
}
