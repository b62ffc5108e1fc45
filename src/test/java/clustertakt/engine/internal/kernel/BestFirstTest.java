package clustertakt.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.junit.jupiter.api.Test;

class BestFirstTest {
    /** Picks different digits from 1 to 3. A later place weighs more, and every guess is 0, so only trying tells. */
    private static final class Digits implements BestFirst.Subject<Integer>, BestFirst.Judge<Integer> {
        final List<Integer> picked = new ArrayList<>();
        double toBeat = Double.POSITIVE_INFINITY;
        boolean tired;

        @Override
        public Runnable mark() {
            int size = picked.size();
            return () -> picked.subList(size, picked.size()).clear();
        }

        @Override
        public boolean take(Integer digit) {
            boolean isNew = !picked.contains(digit);
            picked.add(digit);
            return isNew;
        }

        @Override
        public double score() {
            double sum = 0;
            for (int place = 0; place < picked.size(); place++) {
                sum += picked.get(place) * Math.pow(10, place);
            }
            return sum;
        }

        @Override
        public void offer(int decided, ObjDoubleConsumer<Integer> ways) {
            List.of(3, 1, 2).forEach(digit -> ways.accept(digit, 0));
        }

        @Override
        public boolean isHopeless() {
            return score() >= toBeat;
        }

        @Override
        public boolean givesUp() {
            return tired;
        }
    }

    private final Digits digits = new Digits();
    private final BestFirst<Integer> steps = new BestFirst<>(digits);

    private List<Double> scores(int cap) {
        BestFirst<Integer>.Search search = steps.search(steps.start(), 2, cap, digits);
        List<Double> scores = new ArrayList<>();
        while (search.next().isPresent()) {
            scores.add(digits.score());
        }
        return scores;
    }

    @Test
    void everyPossibleResultComesInTheOrderOfItsScore() {
        assertThat(scores(99)).containsExactly(12.0, 13.0, 21.0, 23.0, 31.0, 32.0);
    }

    @Test
    void aCapOfOneIsGreedy() {
        assertThat(scores(1)).containsExactly(21.0);
    }

    @Test
    void aHopelessBranchIsDroppedAndAJudgeCanGiveUp() {
        digits.toBeat = 21;
        assertThat(scores(99)).containsExactly(12.0, 13.0);
        digits.tired = true;
        assertThat(scores(99)).isEmpty();
    }

    @Test
    void theSubjectGoesBackToAnyStepAndAnImpossibleOneLeavesNoTrace() {
        BestFirst.Step<Integer> best =
                steps.search(steps.start(), 2, 9, digits).next().orElseThrow();
        assertThat(steps.moveTo(steps.start().then(3))).isTrue();
        assertThat(digits.picked).containsExactly(3);
        assertThat(steps.moveTo(best.then(2))).isFalse();
        assertThat(digits.picked).containsExactly(2, 1);
    }
}
