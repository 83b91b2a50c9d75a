package org.earshot.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.earshot.command.catalogue.Catalogue;
import org.earshot.option.Arguments;
import org.earshot.problem.Numbers;
import org.earshot.statistics.Mean;
import org.earshot.table.Table;
import org.earshot.testing.Loop;
import org.earshot.testing.TestWorkspace;

/** The paper's recovery study, averaged over seeds. Arguments: a SOFA file, the number of seeds, and any option=value. */
public final class Recovery {
    private Recovery() {}

    public static void main(String[] words) {
        Arguments arguments = Arguments.NONE.withFiles("hrtf", TestWorkspace.SHARED.offer(Path.of(words[0])));
        for (String word : List.of(words).subList(2, words.length)) {
            int equals = word.indexOf('=');
            arguments = arguments.with(word.substring(0, equals), word.substring(equals + 1));
        }
        Arguments given = arguments;
        List<Table> seeds = IntStream.rangeClosed(1, Integer.parseInt(words[1]))
                .parallel()
                .mapToObj(seed -> given.with("seed", String.valueOf(seed)))
                .map(seeded -> Loop.run(Catalogue.find("recover").orElseThrow(), seeded, false)
                        .main())
                .toList();
        System.out.println("parameter,r,r_se,bias,bias_se,rmse,rmse_se");
        for (int row = 0; row < seeds.get(0).rows(); row++) {
            System.out.println(String.join(
                    ",",
                    seeds.get(0).text(row, "parameter"),
                    mean(seeds, row, "r"),
                    mean(seeds, row, "bias"),
                    mean(seeds, row, "rmse")));
        }
    }

    private static String mean(List<Table> seeds, int row, String column) {
        Mean mean = Mean.of(seeds, table -> table.number(row, column));
        return Numbers.fixed(mean.value(), 3) + "," + Numbers.fixed(mean.se(), 3);
    }
}
