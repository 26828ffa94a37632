package paretoscope.problem.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paretoscope.core.Terms;
import paretoscope.problem.Definition;

class AnswersTest {
    private static final double TIMEOUT = 10;

    @TempDir
    Path folder;

    private static Answers answersIn(Path folder, int constraints) {
        Consent consent = new Consent() {
            @Override
            public boolean allows(String action) {
                return true;
            }

            @Override
            public Optional<Path> journalFolder() {
                return Optional.of(folder);
            }
        };
        return new Answers(
                new Definition.Program(List.of("simulate"), folder, constraints, 1, TIMEOUT, 0),
                new Terms(List.of("a", "b"), Set.of(), List.of("x")),
                consent);
    }

    /** Leaves a journal with an answer for each 'a' and a fault for each 'f', to the inputs 0, 1 and so on. */
    private static Path leave(Path folder, String calls) throws IOException {
        Answers answers = answersIn(folder, 0);
        for (int call = 0; call < calls.length(); call++) {
            double[] input = {call};
            answers.recall(input, TIMEOUT);
            if (calls.charAt(call) == 'a') {
                answers.add(input, new double[] {call, -call, 0});
            } else {
                answers.addFault(input, TIMEOUT);
            }
        }
        answers.leaveJournal();
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).findFirst().orElseThrow();
        }
    }

    private static List<Integer> recalled(Answers answers, double timeout) {
        return IntStream.range(0, 10)
                .filter(call -> answers.recall(new double[] {call}, timeout))
                .boxed()
                .toList();
    }

    @Property(seed = "13", tries = 100)
    void aDamagedJournalGivesItsFirstAnswersAndNoWrongOne(
            @ForAll @DoubleRange(min = 0, max = 0.99) double share, @ForAll boolean cut) throws IOException {
        Path own = Files.createTempDirectory("answers");
        Path journal = leave(own, "aaaaaaaaaa");
        byte[] bytes = Files.readAllBytes(journal);
        int place = (int) (share * bytes.length);
        bytes[place] ^= 0x10;
        Files.write(journal, cut ? Arrays.copyOf(bytes, place) : bytes);
        Answers answers = answersIn(own, 0);
        List<Integer> known = recalled(answers, TIMEOUT);
        assertThat(known.size()).isBetween((int) (share * 10) - 1, 9);
        for (int call = 0; call < known.size(); call++) {
            assertThat(answers.log().resultOf(new double[] {call}).orElseThrow())
                    .containsExactly(call, -call, 0);
        }
        try (Stream<Path> files = Files.walk(own)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    @Test
    void aRetriedAnswerOutlivesAKillUntilItIsSavedAndNoRunReadsIt() {
        double[] input = {0};
        Answers killed = answersIn(folder, 0);
        assertThat(killed.retries().recall(input, TIMEOUT)).isFalse();
        killed.retries().add(input, new double[] {3, 4, 0});
        killed.leaveJournal();
        Answers again = answersIn(folder, 0);
        assertThat(again.recall(input, TIMEOUT)).isFalse();
        assertThat(again.retries().recall(input, TIMEOUT)).isTrue();
        assertThat(again.late().resultOf(input).orElseThrow()).containsExactly(3, 4, 0);
        again.savedUpTo(again.count());
        assertThat(answersIn(folder, 0).retries().recall(input, TIMEOUT)).isFalse();
    }

    @Test
    void faultsCountUnlessTheyEndTheJournalInARowOrTheTimeoutHasGrown() throws IOException {
        leave(folder, "afffafff");
        assertThat(recalled(answersIn(folder, 0), TIMEOUT)).containsExactly(0, 1, 2, 3, 4);
        assertThat(recalled(answersIn(folder, 0), 2 * TIMEOUT)).containsExactly(0, 4);
    }

    @Test
    void answersWithAnotherMeaningAreNotUsed() throws IOException {
        leave(folder, "aaf");
        assertThat(recalled(answersIn(folder, 1), TIMEOUT)).isEmpty();
        assertThat(recalled(answersIn(folder, 0), TIMEOUT)).hasSize(3);
    }

    @Test
    void aJournalGoesOnlyOnceEveryAnswerIsSaved() throws IOException {
        Path journal = leave(folder, "aa");
        Answers answers = answersIn(folder, 0);
        recalled(answers, TIMEOUT);
        answers.savedUpTo(1);
        assertThat(answers.areUnsaved()).isTrue();
        assertThat(journal).exists();
        answers.savedUpTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aJournalThatNobodyCameBackForGoes() throws IOException {
        Files.setLastModifiedTime(leave(folder, "aa"), FileTime.fromMillis(1000));
        recalled(answersIn(folder, 1), TIMEOUT);
        assertThat(folder).isEmptyDirectory();
    }
}
