package org.earshot.command.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.earshot.command.options.Variant;
import org.earshot.formats.Phrases;
import org.earshot.model.Parameter;
import org.earshot.problem.Numbers;
import org.earshot.study.Comparison;
import org.earshot.study.Comparison.Differences;
import org.earshot.study.Guessing;
import org.earshot.study.Lead;

/**
 * A comparison in plain words: whether the HRTFs explain more than the mixture, which variant is best, and whether it
 * still is once all are fitted jointly with a lapse rate. Only a {@link Lead} that is evidence makes a winner.
 */
final class Verdict {
    private static final String ROBUST = "a joint fit with a lapse rate";

    /** One variant ahead of another, with the margin in words. */
    private record Claim(Variant leader, Variant rival, Lead lead, String margin) {
        String words() {
            return leader.name() + " is ahead of " + rival.name() + " by " + margin
                    + switch (lead.strength()) {
                        case SMALL -> ", which is too small to be evidence.";
                        case UNEVEN -> ", which differs too much between listeners to be evidence.";
                        case EVIDENCE -> ".";
                    };
        }
    }

    private final VariantRows<Assessment> rows;
    private final List<Variant> variants;
    private final Comparison plain;
    private final HeldOutScores heldOut;

    /** The first of each group of variants that differ in nothing but the joint fit and the lapse rate. */
    private final List<Integer> distinct;

    private final Comparison robust;

    /** @param robustAmong compares some of the variants by the BIC of their joint fits with a lapse rate */
    Verdict(
            VariantRows<Assessment> rows,
            Comparison plain,
            HeldOutScores heldOut,
            Function<List<Integer>, Comparison> robustAmong) {
        this.rows = rows;
        this.variants = rows.variants();
        this.plain = plain;
        this.heldOut = heldOut;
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
        List<Integer> complete = rows.complete();
        if (complete.isEmpty()) {
            return "No listener was fitted under every variant.";
        }
        if (Guessing.explains(complete.stream()
                .map(listener -> rows.listener(listener).pointings())
                .toList())) {
            return "The responses follow the targets no better than guesses might, so no variant's lead is evidence."
                    + " Check the table's columns and angles.";
        }
        boolean bothModels = rows.hasBothModels();
        boolean onlyThose = bothModels && variants.size() == 2;
        List<String> sentences = new ArrayList<>();
        if (bothModels) {
            sentences.add(onHrtfs());
        }
        if (!onlyThose || heldOut.listeners() > 0) {
            sentences.add(byBic());
        }
        if (!onlyThose && distinct.size() > 1 && !variants.stream().allMatch(Variant::isRobust)) {
            sentences.add(survival());
        }
        if (!onlyThose && heldOut.listeners() > 0) {
            Comparison scores = heldOut.perTrial();
            sentences.add("On held-out trials "
                    + heldOutClaim(scores.winner(), scores.runnerUp()).words());
        }
        int left = rows.rows().get(0).size() - complete.size();
        if (left > 0) {
            sentences.add("That leaves out " + Phrases.counted(left, "listener") + " for whom a fit failed.");
        }
        return String.join(" ", sentences);
    }

    /** Sets the best variant of each model against that of the other: on held-out trials if there are any. */
    private String onHrtfs() {
        boolean held = heldOut.listeners() > 0;
        if (!held && robust.scores().isEmpty()) {
            return "The joint fits with a lapse rate failed, so the HRTFs cannot be set against the mixture.";
        }
        Comparison scores = held ? heldOut.perTrial() : robust;
        IntPredicate mixture = at -> variants.get(held ? at : distinct.get(at)).isMixture();
        int leader = scores.winner();
        int rival = scores.best(at -> mixture.test(at) != mixture.test(leader));
        Claim claim = held ? heldOutClaim(leader, rival) : robustClaim(leader, rival);
        String answer = !claim.lead.isEvidence()
                ? "There is no evidence that the HRTFs explain more"
                : claim.leader.isMixture() ? "The HRTFs explain less" : "The HRTFs explain more";
        boolean robustAlready = claim.leader.isRobust() && claim.rival.isRobust();
        String basis = held ? "on held-out trials " : robustAlready ? "by BIC " : "by BIC after " + ROBUST + ", ";
        return answer + " than the mixture, which uses none: " + basis + claim.words()
                + (robustAlready && claim.leader.fits(Parameter.GAIN_LATERAL)
                        ? ""
                        : " Pointing habits and stray responses can decide this; --preset full allows for both.");
    }

    private String byBic() {
        Claim claim = bicClaim();
        return claim.lead.isEvidence()
                ? claim.leader.name() + " is best on average, ahead of " + claim.rival.name() + " in BIC by "
                        + claim.margin + "."
                : "No variant is clearly best by BIC: " + claim.words();
    }

    private String survival() {
        if (robust.scores().isEmpty()) {
            return "The joint fits with a lapse rate failed.";
        }
        int own = place(plain.winner());
        boolean survives = robust.winner() == own;
        boolean led = bicClaim().lead.isEvidence();
        Claim claim = robustClaim(robust.winner(), survives || !led ? robust.runnerUp() : own);
        if (!led || !claim.lead.isEvidence()) {
            return "After " + ROBUST + " " + claim.words();
        }
        return survives
                ? "It survives " + ROBUST + ", ahead of " + claim.rival.name() + " by " + claim.margin + "."
                : "It does not survive " + ROBUST + ": " + claim.leader.name() + " is then ahead by " + claim.margin
                        + ".";
    }

    private Claim bicClaim() {
        int leader = plain.winner();
        int rival = plain.runnerUp();
        return claim(leader, rival, Lead.inBic(plain.to(leader, rival)), 1, "");
    }

    /** Between two places in {@link #distinct}. */
    private Claim robustClaim(int leader, int rival) {
        return claim(named(leader), named(rival), Lead.inBic(robust.to(leader, rival)), 1, "");
    }

    private Claim heldOutClaim(int leader, int rival) {
        return claim(leader, rival, heldOut.lead(leader, rival), 3, " nats a trial");
    }

    private Claim claim(int leader, int rival, Lead lead, int decimals, String unit) {
        String spread = lead.mean().count() < 2
                ? ""
                : " (SE " + Numbers.fixed(lead.mean().se(), decimals) + " over "
                        + lead.mean().count() + " listeners)";
        return new Claim(
                variants.get(leader),
                variants.get(rival),
                lead,
                Numbers.fixed(lead.mean().value(), decimals) + unit + spread);
    }

    /** Of a group of twins, the one that is itself the joint fit with a lapse rate, or else the first. */
    private int named(int place) {
        return IntStream.range(0, variants.size())
                .filter(variant ->
                        place(variant) == place && variants.get(variant).isRobust())
                .findFirst()
                .orElse(distinct.get(place));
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
}
