package org.earshot.command.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.earshot.command.options.Variant;
import org.earshot.problem.Numbers;
import org.earshot.study.Comparison;
import org.earshot.study.Comparison.Differences;

/** Which variant is best on average, and whether it still is once all are fitted jointly with a lapse rate. */
final class Verdict {
    private final List<Variant> variants;
    private final Comparison plain;

    /** The first of each group of variants that differ in nothing but the joint fit and the lapse rate. */
    private final List<Integer> distinct;

    private final Comparison robust;

    /** @param robustAmong compares some of the variants by the BIC of their joint fits with a lapse rate */
    Verdict(List<Variant> variants, Comparison plain, Function<List<Integer>, Comparison> robustAmong) {
        this.variants = variants;
        this.plain = plain;
        distinct = IntStream.range(0, variants.size())
                .map(this::firstTwin)
                .distinct()
                .boxed()
                .toList();
        robust = robustAmong.apply(distinct);
    }

    /** The ΔBIC to each listener's best, among the joint fits with a lapse rate; none if those are all one model. */
    Differences robustDifferences(int variant) {
        return distinct.size() < 2 ? new Differences(List.of()) : robust.toBest(place(variant));
    }

    String words() {
        if (plain.scores().isEmpty()) {
            return "No listener was fitted under every variant.";
        }
        Differences lead = plain.to(plain.winner(), plain.runnerUp());
        String runnerUp = variants.get(plain.runnerUp()).name();
        return variants.get(plain.winner()).name()
                + (lead.average().isDecided()
                        ? " is best on average, ahead of " + runnerUp + " by " + margin(lead) + "."
                        : " and " + runnerUp + " are best on average, and undecided within the Monte Carlo error.")
                + survival();
    }

    private String survival() {
        if (distinct.size() < 2) {
            return "";
        }
        if (robust.scores().isEmpty()) {
            return " The joint fits with a lapse rate failed.";
        }
        int own = place(plain.winner());
        boolean survives = robust.winner() == own;
        int rival = survives ? robust.runnerUp() : robust.winner();
        Differences lead = survives ? robust.to(own, rival) : robust.to(rival, own);
        String name = variants.get(distinct.get(rival)).name();
        if (!lead.average().isDecided()) {
            return " After a joint fit with a lapse rate it is undecided against " + name + ".";
        }
        return survives
                ? " It survives a joint fit with a lapse rate, ahead of " + name + " by " + margin(lead) + "."
                : " It does not survive a joint fit with a lapse rate: " + name + " is then ahead by " + margin(lead)
                        + ".";
    }

    private int place(int variant) {
        return distinct.indexOf(firstTwin(variant));
    }

    private int firstTwin(int variant) {
        return IntStream.rangeClosed(0, variant)
                .filter(other -> variants.get(other)
                        .robust()
                        .isSameModel(variants.get(variant).robust()))
                .findFirst()
                .orElseThrow();
    }

    private static String margin(Differences lead) {
        return Numbers.fixed(lead.mean().value(), 1)
                + (lead.each().size() < 2
                        ? ""
                        : " (SE " + Numbers.fixed(lead.mean().se(), 1) + " over listeners)");
    }
}
