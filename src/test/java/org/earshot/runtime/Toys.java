package org.earshot.runtime;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.earshot.work.Algorithm;
import org.earshot.work.Plan;
import org.earshot.work.Task;
import org.earshot.work.Workspace;

/** Tasks and algorithms whose behaviour a test writes in place. */
public final class Toys {
    private static final Map<Integer, Supplier<Plan<String>>> SCRIPTS = new ConcurrentHashMap<>();
    private static final AtomicInteger NEXT_SCRIPT = new AtomicInteger();

    private Toys() {}

    public record Code(Supplier<String> code) implements Task<String> {
        @Override
        public String run(Workspace workspace) {
            return code.get();
        }

        @Override
        public Class<String> resultType() {
            return String.class;
        }

        @Override
        public long samplesDrawn() {
            return 10;
        }
    }

    /** An algorithm's key is its encoding, so it holds a number in place of its code. */
    public record Scripted(String participant, String variant, int script) implements Algorithm<String> {
        @Override
        public Plan<String> plan() {
            return SCRIPTS.get(script).get();
        }

        @Override
        public Class<String> resultType() {
            return String.class;
        }
    }

    public static Plan<String> task(Supplier<String> code) {
        return Plan.run(new Code(code));
    }

    public static Plan<String> fit(String participant, Supplier<Plan<String>> plan) {
        return Plan.child(algorithm(participant, plan));
    }

    public static Algorithm<String> algorithm(String participant, Supplier<Plan<String>> plan) {
        int script = NEXT_SCRIPT.getAndIncrement();
        SCRIPTS.put(script, plan);
        return new Scripted(participant, "toy", script);
    }

    /** All at once, with each failure's kind in place of its result. */
    public static Plan<List<String>> allOrWhyNot(List<Plan<String>> parts) {
        return Plan.each(parts, part -> part.recover(failure -> failure.kind().name()));
    }
}
